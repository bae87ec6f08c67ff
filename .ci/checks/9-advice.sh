# The whole grid of age replacements against their closed forms. The everyday tests run its first tenth.
GRID_CASES=240 dotnet test "$1/tests/Optimizer.Tests" --no-build --filter AgeGridTests --logger 'console;verbosity=detailed'
