#!/usr/bin/env bash
# Runs scripts/slurm-batch.sh on a real one-node Slurm, cancels it midway, submits it again, and compares the merged
# rows with those of an unbroken run. Needs root on Debian. The daemons live in namespaces of their own, where the
# only network is loopback, and they end with this script.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)

if [ "${1:-}" != --inside ]; then
    "$root/.ci/install-packages" slurmctld slurmd slurm-client munge iproute2
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    dotnet build "$root/src/AuditoryModel.Cli" -c Release -v q -o "$work/bin" >&2
    timeout 300 unshare --net --uts --pid --kill-child --mount-proc "$0" --inside "$work"
    exit
fi

cd "$2"
chmod 755 .
hostname localhost
ip link set lo up
# Slurm resolves names with AI_ADDRCONFIG, which wants an address besides 127.0.0.1.
ip address add 127.0.0.2/8 dev lo
export PATH=$PWD/bin:$PATH SLURM_CONF=$PWD/slurm.conf

mkdir state spool
mungekey --create --keyfile="$PWD/munge.key"
munged --force --key-file="$PWD/munge.key" --socket="$PWD/munge.socket" --pid-file="$PWD/munge.pid" \
    --log-file="$PWD/munge.log" --seed-file="$PWD/munge.seed"
cat >slurm.conf <<CONF
ClusterName=proof
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$PWD/munge.socket
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
SlurmctldLogFile=$PWD/slurmctld.log
SlurmdLogFile=$PWD/slurmd.log
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=localhost Default=YES
CONF
slurmctld
slurmd

await() {
    for _ in $(seq 1200); do
        "$@" && return
        sleep 0.1
    done
    tail ./*.log >&2
    echo "gave up waiting for: $*" >&2
    exit 1
}
node_is_idle() { [ "$(sinfo --noheader --format=%t)" = idle ]; }
queue_is_empty() { [ -z "$(squeue --noheader)" ]; }
has_begun() { [ "$(cat "all rows.csv.shards"/*.jsonl 2>/dev/null | wc -l)" -gt 20 ]; }
await node_is_idle

{ echo id,chord; for cents in $(seq 1200); do echo "$cents,A4 +${cents}c"; done; } >chords.csv
auditory synth chords.csv -o "my corpus" --bits 16
echo "not audio" >"my corpus/broken.wav"
auditory batch "my corpus" -o unbroken.csv --model sc,hutchinson || true

"$root/scripts/slurm-batch.sh" 4 "my corpus" "all rows.csv" --model sc,hutchinson
await has_begun
scancel --user=root
await queue_is_empty
[ ! -e "all rows.csv" ]

"$root/scripts/slurm-batch.sh" 4 "my corpus" "all rows.csv" --model sc,hutchinson
await queue_is_empty
grep -h "already done" "all rows.csv.shards"/*.log
cmp unbroken.csv "all rows.csv"
echo "The merged shards equal the unbroken run: $(wc -l <unbroken.csv) lines."
