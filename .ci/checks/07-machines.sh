# Another locale gives the same bytes. A processor without vectors gives the same figures within their errors.
repo=$1; cd "$2"

everything() {
  optimizer run "$repo/scenarios/compressor.yaml" --out "$1/run"
  optimizer fit "$repo/scenarios/centrifuge-from-log.yaml" --out "$1/fit"
  optimizer assess "$repo/scenarios/systems/incinerator.yaml" --out "$1/assess"
} > /dev/null 2>&1

LC_ALL=C everything plain
for locale in pt_BR tr_TR; do
  LANG=$locale.UTF-8 LC_ALL='' everything "$locale"
  diff -r plain "$locale"
done

DOTNET_EnableHWIntrinsic=0 everything scalar
awk -F, '
  FNR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
  { policy = $1 "," $2 "," $3 }
  NR == FNR { count++; for (i = 1; i <= NF; i++) plain[policy, i] = $i; next }
  (policy, 1) in plain {
    shared++
    for (name in column) if ((name "_se") in column) {
      gap = $column[name] - plain[policy, column[name]]
      errors = (gap < 0 ? -gap : gap) / ($column[name "_se"] + 1e-9)
      if (errors > worst) worst = errors
    }
  }
  END {
    printf "Without vectors: %d of %d policies are on the front, at most %.2g standard errors away\n", shared, count, worst
    exit !(shared >= 0.95 * count && worst < 1)
  }' {plain,scalar}/run/front.csv
