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

# Names reach the jobs as arguments, never as script text. In a log's name, Slurm reads %% as a percent sign.
logs=${parts//%/%%}
array=$(sbatch --parsable --job-name=auditory --array="1-$shards" --cpus-per-task="${CORES:-1}" --output="$logs/%a.log" \
    /dev/stdin "$corpus" "$parts" "$shards" "$@" <<'JOB'
#!/usr/bin/env bash
exec auditory batch "$1" -o "$2/$SLURM_ARRAY_TASK_ID.csv" --shard "$SLURM_ARRAY_TASK_ID/$3" \
    --threads "$SLURM_CPUS_PER_TASK" "${@:4}"
JOB
)

restart=
for option in "$@"; do [ "$option" != --restart ] || restart=--restart; done

# 'afterany', because a shard with a bad file exits with 1. The merge itself refuses shards that did not finish.
sbatch --parsable --job-name=auditory-merge --dependency="afterany:${array%%;*}" --output="$logs/merge.log" \
    /dev/stdin "$parts" "$shards" "$output" $restart <<'JOB'
#!/usr/bin/env bash
files=()
for shard in $(seq "$2"); do files+=("$1/$shard.csv"); done
exec auditory merge "${files[@]}" -o "$3" "${@:4}"
JOB
