# Plugins compiled against a released contract load and work without being rebuilt.
repo=$1; cd "$2"
cp -r "$repo/tests/stored/contract-1.0" .
dotnet build contract-1.0/Plugins -c Release -v quiet
plugins=(--plugins contract-1.0/Plugins/bin/Release/net10.0)

echo "-- they pass the checks of a model"
optimizer models --check "${plugins[@]}" > models.txt
grep stored_rayleigh models.txt
grep stored_age_reduction models.txt

echo "-- they give the front of the bundled models that they equal"
run=(optimizer run "$repo/tests/stored/format-1/sweep/scenario.yaml" "${plugins[@]}")
"${run[@]}" --set 'failure={model: stored_age_reduction, share: 0.5, life: {model: stored_rayleigh, scale: 6}}' --out stored > stored.txt
"${run[@]}" --set 'failure={model: grp, kijima: 2, q: 0.5, life: {model: weibull, scale: 6, shape: 2}}' --out bundled > /dev/null
grep Recommendation stored.txt
# The two invert the hazard differently, so the policies and cost rates are compared to six digits.
cost_rates() { LC_ALL=C awk -F, 'NR > 1 { printf "%s %s %s %.6g\n", $1, $2, $3, $4 }' "$1/front.csv"; }
diff <(cost_rates stored) <(cost_rates bundled)

echo "-- they are fitted"
optimizer fit "$repo/scenarios/data/compressor.csv" "${plugins[@]}" > fitted.txt
grep -E 'stored_rayleigh +scale' fitted.txt
grep -E 'stored_age_reduction.* share' fitted.txt
grep -E 'stored_renewal.* scale' fitted.txt
