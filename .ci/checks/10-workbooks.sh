# The workbooks open in LibreOffice with the JSON's figures, real dates, frozen headings, and text that stays text.
repo=$1; cd "$2"
quick=(--set simulation.horizons=64 --set search.max_evaluations=200)

optimizer run "$repo/scenarios/pump-fleet.yaml" "${quick[@]}" --set today=2030-01-01 --set "name='=1+1'" --xlsx --out run > /dev/null
optimizer fit "$repo/scenarios/data/fans.csv" --to 2030-01-01 --xlsx --out fit > /dev/null
optimizer init --assets > /dev/null

# The workbook to fill in must still be read once a spreadsheet has saved it.
office() { soffice "-env:UserInstallation=file://$PWD/profile" --headless "$@" > /dev/null; }
office --convert-to xlsx --outdir saved assets.xlsx
optimizer batch --assets saved/assets.xlsx "${quick[@]}" --xlsx --out batch --json > batch.json
optimizer budget run batch --limit 50000 --xlsx --out budget > /dev/null

office --convert-to fods run/result.xlsx fit/fit.xlsx batch/summary.xlsx budget/budget.xlsx
python3 "$repo/.ci/checks/workbooks.py"
python3 -m zipfile -e run/result.xlsx unpacked
grep -q 'ySplit="1".*state="frozen"' unpacked/xl/worksheets/sheet1.xml
