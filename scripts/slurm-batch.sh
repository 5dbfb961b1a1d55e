#!/usr/bin/env bash
# Measures a corpus as a Slurm job array, then merges the shards. Submit it again to resume.
#
#   slurm-batch.sh SHARDS CORPUS OUTPUT.csv [options of 'auditory batch']
#
# The corpus and the output must be on a file system that every node sees, and 'auditory' on their PATH.
# Set the partition, account and time limit with SBATCH_PARTITION, SBATCH_ACCOUNT and SBATCH_TIMELIMIT,
# and the cores of each shard with CORES (default 1). It prints the id of the merge job.
set -euo pipefail
if [ $# -lt 3 ] || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: $0 SHARDS CORPUS OUTPUT.csv [options of 'auditory batch']" >&2
    exit 2
fi
shards=$1 corpus=$2 output=$3
shift 3
parts=$output.shards
mkdir -p "$parts"

# Each shard leaves N.state: this submission's mark, then 'done' or the reason why not. Without it, the merge would take
# the results of an earlier submission for those of a shard that refused its settings or never ran.
mark=$(date +%s).$$.$RANDOM

# Names reach the jobs as arguments, never as script text. In a log's name, Slurm reads %% as a percent sign.
logs=${parts//%/%%}
array=$(sbatch --parsable --job-name=auditory --array="1-$shards" --cpus-per-task="${CORES:-1}" --output="$logs/%a.log" \
    /dev/stdin "$corpus" "$parts" "$shards" "$mark" "$@" <<'JOB'
#!/usr/bin/env bash
part=$2/$SLURM_ARRAY_TASK_ID
printf '%s\n' "$4" "it was stopped" >"$part.state"
auditory batch "$1" -o "$part.csv" --shard "$SLURM_ARRAY_TASK_ID/$3" --threads "$SLURM_CPUS_PER_TASK" "${@:5}" 2>&1 |
    tee "$part.messages"
status=${PIPESTATUS[0]}

# A bad file and a refusal both give a status above 0, but only a shard that finishes writes its CSV.
if [ -e "$part.csv" ] && [ ! "$part.state" -nt "$part.csv" ]; then
    outcome=done
else
    outcome=$(tail -n 1 "$part.messages")
fi
printf '%s\n' "$4" "${outcome:-it was stopped}" >"$part.state"
exit "$status"
JOB
)

restart=
for option in "$@"; do [ "$option" != --restart ] || restart=--restart; done

# 'afterany', because a shard with a bad file exits with 1. The merge itself refuses shards that did not finish.
sbatch --parsable --job-name=auditory-merge --dependency="afterany:${array%%;*}" --output="$logs/merge.log" \
    /dev/stdin "$parts" "$shards" "$output" "$mark" $restart <<'JOB'
#!/usr/bin/env bash
files=()
for shard in $(seq "$2"); do
    state=()
    [ ! -e "$1/$shard.state" ] || { read -r "state[0]"; read -r "state[1]"; } <"$1/$shard.state"
    [ "${state[0]}" = "$4" ] || state[1]="it did not run"
    if [ "${state[1]}" != done ]; then
        echo "$3 was not written, because shard $shard of $2 did not finish: ${state[1]#auditory: }" >&2
        exit 1
    fi
    files+=("$1/$shard.csv")
done
exec auditory merge "${files[@]}" -o "$3" "${@:5}"
JOB
