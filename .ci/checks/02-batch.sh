# A batch killed outright at 20 random moments ends with the same files as an undisturbed one.
repo=$1; cd "$2"
cp "$repo/scenarios/compressor.yaml" .
{ echo name,failure.q; for i in $(seq 60); do echo "unit $i,0.$((30 + i))"; done; } > assets.csv
batch=(optimizer batch compressor.yaml --assets assets.csv)
"${batch[@]}" --out calm

RANDOM=7
kills=0 partial=0
for _ in $(seq 200); do
  code=0
  timeout --foreground --signal=KILL "$((100 + RANDOM % 1200))e-3" "${batch[@]}" --out killed > /dev/null || code=$?
  if [ "$code" = 137 ]; then
    kills=$((kills + 1))
    if compgen -G 'killed/*/front.csv' > /dev/null; then partial=$((partial + 1)); fi
  else
    test "$code" = 0
    diff -r calm killed
    rm -r killed
  fi
  [ "$kills" -lt 20 ] || break
done
test "$kills" = 20
test "$partial" -ge 5
"${batch[@]}" --out killed
diff -r calm killed
