#!/usr/bin/env bash
# Usage: tests/snapshots.sh OPTIMIZER FOLDER
# Writes what every shipped scenario and table gives. A change that must alter no result leaves `diff -r` of two such
# folders empty. They are not committed, because the last digits depend on the processor.
set -euo pipefail
optimizer=$(realpath "$1")
repo=$(cd "$(dirname "$0")/.." && pwd)
mkdir "$2"
cd "$2"
cp -r "$repo/scenarios" .

# Keeps a command's output, messages and exit code under a name.
take() {
  local name=$1 code=0
  shift
  "$optimizer" "$@" > "$name.out" 2> "$name.err" || code=$?
  echo "exit code $code" >> "$name.err"
}

for file in scenarios/*.yaml scenarios/study/*.yaml; do
  name=$(basename "$file" .yaml)
  take "check-$name" check "$file"
  take "run-$name" run "$file" --out "run-$name"
  take "choose-$name" choose "run-$name" --rule max-min --out "choose-$name"
done

for file in scenarios/systems/*.yaml; do
  name=$(basename "$file" .yaml)
  take "check-$name" check "$file" --json
  take "assess-$name" assess "$file" --out "assess-$name"
done

for file in scenarios/data/*.csv scenarios/*-from-*.yaml; do
  name=$(basename "${file%.*}")
  take "fit-$name" fit "$file" --out "fit-$name"
done

take fit-posterior fit scenarios/data/valve.csv --bayes --inspected --at 100,500 --out fit-posterior
take evaluate evaluate scenarios/compressor.yaml --policy T=18,y=3,m=3 --policy T=never,y=0,m=1 --out evaluate
take sweep run scenarios/compressor.yaml --sweep failure.q=0,1 --set search.max_evaluations=900 --out sweep
take infeasible run scenarios/compressor.yaml --set limits.min_availability=1 --json
take batch batch scenarios/study --out batch
take models models --check --json

# A fingerprint is meant to change with the build.
sed -i '/"fingerprint"/d' batch/*/entry.json
rm -r scenarios
