# run.ps1 runs the compressor by default, and passes arguments and exit codes through.
repo=$1; cd "$2"
dotnet tool install PowerShell --version 7.6.10 --tool-path tool
export POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off
tool/pwsh -NoProfile -File "$repo/run.ps1"
test -s results/compressor/front.csv

tool/pwsh -NoProfile -Command "& '$repo/run.ps1' evaluate '$repo/scenarios/compressor.yaml' --policy T=18,y=3,m=3 --set 'name=two words'" > evaluated.txt
grep -q 'T=18, y=3, m=3' evaluated.txt
grep -q 'two words' evaluated.txt

code=0
tool/pwsh -NoProfile -File "$repo/run.ps1" run "$repo/scenarios/compressor.yaml" --set limits.min_availability=1 2> infeasible.txt || code=$?
test "$code" = 3
