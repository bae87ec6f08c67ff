# A batch on a real two-node Slurm, on loopback. Needs root.
repo=$1; cd "$2"
cluster=$(mktemp -d /tmp/slurm.XXXXXX)
chmod 755 "$cluster"
export SLURM_CONF=$cluster/slurm.conf

stop() {
  for daemon in a b control munge; do
    [ -f "$cluster/$daemon.pid" ] && pid=$(cat "$cluster/$daemon.pid") && kill "$pid" && timeout 10 tail --pid="$pid" -s 0.1 -f /dev/null || true
  done
  rm -rf "$cluster"
}
trap stop EXIT

await() {
  for _ in $(seq 240); do eval "$1" && return; sleep 0.5; done
  echo "Timed out waiting for: $1"; tail "$cluster"/*.log; exit 1
}

# The daemons listen on whatever the host's name resolves to.
getent ahostsv4 "$(hostname)" | head -1 | grep -q '^127\.' || { echo "The host name must resolve to loopback."; exit 1; }
mkdir "$cluster"/{state,a,b}
{
  printf '%s\n' ClusterName=ci "SlurmctldHost=$(hostname -s)(127.0.0.1)" SlurmctldPort=17810 SlurmUser=root MailProg=/bin/true
  printf '%s\n' CommunicationParameters=NoCtldInAddrAny,NoInAddrAny AuthType=auth/munge "AuthInfo=socket=$cluster/socket"
  printf '%s\n' ProctrackType=proctrack/linuxproc TaskPlugin=task/none MpiDefault=none SelectType=select/cons_tres SelectTypeParameters=CR_CPU
  printf '%s\n' SchedulerParameters=sched_interval=1,batch_sched_delay=0 "StateSaveLocation=$cluster/state" "SlurmdSpoolDir=$cluster/%n"
  printf '%s\n' "SlurmctldPidFile=$cluster/control.pid" "SlurmdPidFile=$cluster/%n.pid" "SlurmctldLogFile=$cluster/control.log" "SlurmdLogFile=$cluster/%n.log"
  printf 'NodeName=%s Port=%s NodeAddr=127.0.0.1 CPUs=1 NodeHostname='"$(hostname -s)"'\n' a 17811 b 17812
  echo "PartitionName=ci Nodes=a,b Default=YES State=UP"
} > "$SLURM_CONF"
mungekey --create --keyfile="$cluster/key"
munged --key-file="$cluster/key" --socket="$cluster/socket" --pid-file="$cluster/munge.pid" --log-file="$cluster/munge.log" --seed-file="$cluster/seed"
slurmctld -c
slurmd -N a
slurmd -N b
await '[ "$(sinfo -h -t idle -o %D)" = 2 ]'

# Every name here would do harm if a shell read it.
mkdir 'a; b $(touch hacked) %j'"'"
cd a\;*
cp "$repo/scenarios/compressor.yaml" 'it'"'"'s $HOME.yaml'
printf '%s\n' name,failure.q =1+1,0.1 ../x,0.2 'a; b $(c),0.3' d,0.4 e,0.5 f,0.6 > 'the `assets`.csv'
batch=(optimizer batch it* --assets the* --set 'limits={budget: 9000}')
"${batch[@]}" --out local

array=$("${batch[@]}" --out cluster --slurm --tasks 3 --sbatch='--hold --time=5' | grep -oP 'array \K\d+')
test "$(squeue -h -j "$array" -o %l)" = 5:00
scancel "${array}_2"
scontrol release "$(squeue -h -o %F | sort -u | paste -sd,)"
await '[ -z "$(squeue -h)" ]'
grep -F '../x: missing: there is no current result from task 2' cluster/slurm/merge-*.log
test "$(grep -c ,missing, cluster/summary.csv)" = 2

"${batch[@]}" --out cluster --slurm --tasks 3 | grep '1 task of 3'
await '[ -z "$(squeue -h)" ]'
diff -r -x slurm local cluster
test -z "$(find "$2" -name hacked)"
