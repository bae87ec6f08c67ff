# The commands in the manual's sh blocks work. Each page starts in a fresh folder and runs from top to bottom.
repo=$1; cd "$2"

# The one rule for skipping: the line needs the SDK, a build's output, Slurm or a clone.
skip='^(dotnet|sbatch|git clone) |/bin/plugin'
from_source='dotnet run --project engine/Optimizer.Cli -c Release --'

for page in "$repo"/README.md "$repo"/docs/*.md; do
  grep -q '^```sh$' "$page" || continue
  name=$(basename "$page" .md)
  echo "-- $name"
  mkdir "$name"
  cp -r "$repo/scenarios" "$repo/docs/examples" "$name"
  (
    cd "$name"
    ran=0
    while IFS= read -r line; do
      line=${line/#"$from_source"/optimizer}
      if [[ $line =~ $skip ]]; then echo "skipped: $line"; continue; fi
      echo "\$ $line"
      eval "$line" < /dev/null > /dev/null
      ran=$((ran + 1))
    done < <(sed -n '/^```sh$/,/^```$/p' "$page" | sed -E -e ':join' -e '/\\$/{N; s/\\\n//; b join}' -e 's/^ +//; /^(```|#|$)/d')
    [ "$ran" -gt 0 ] || { echo "No command of $name.md was run."; exit 1; }
  )
done
