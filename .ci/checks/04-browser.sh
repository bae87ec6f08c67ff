# The reports in headless Chromium. Playwright is large, so this project stays out of Optimizer.sln.
project=$1/tests/Optimizer.BrowserTests
dotnet test "$project"
dotnet format style "$project" --verify-no-changes --no-restore
