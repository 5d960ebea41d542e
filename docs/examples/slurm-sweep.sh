#!/bin/sh
# Submits a sweep to Slurm as a job array, and a job that merges the shards when all have finished.
#
#   docs/examples/slurm-sweep.sh SHARDS OUT SCENARIO [options of redd sweep]
#
# The result goes to OUT/result. If shards fail or run out of time, give the same command again:
# each carries on from the cells it finished.
#
#   REDD_JAR   the jar, on a disk that the nodes can read (default: target/redd.jar)
#   CORES      cores for each shard (default: 4)
#
# Set the account, partition and time limit with SBATCH_ACCOUNT, SBATCH_PARTITION and
# SBATCH_TIMELIMIT.
set -eu

if [ $# -lt 3 ]; then
  echo "usage: $0 SHARDS OUT SCENARIO [options of redd sweep]" >&2
  exit 2
fi
shards=$1 out=$2
shift 2
jar=${REDD_JAR:-target/redd.jar}
cores=${CORES:-4}

# The jobs keep a copy of their own, so that a rebuild cannot change the model between shards.
mkdir -p "$out/logs"
[ -f "$out/redd.jar" ] || { cp "$jar" "$out/redd.jar.part" && mv "$out/redd.jar.part" "$out/redd.jar"; }

# Each shard signs here when it succeeds. The folder is new, so an earlier sweep's shards, which
# are still whole if these refuse to replace them, cannot pass for this one's.
finished=$(mktemp -d "$out/logs/finished.XXXXXX")

array=$(
  sbatch --parsable --job-name=redd --array="1-$shards" --cpus-per-task="$cores" --mem=4G \
    --requeue --open-mode=append --output="$out/logs/shard-%a.log" \
    /dev/stdin "$shards" "$out" "$finished" "$@" <<'JOB'
#!/bin/sh
shards=$1 out=$2 finished=$3
shift 3
java -Xmx3g -XX:+UseParallelGC -jar "$out/redd.jar" sweep "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "$SLURM_CPUS_PER_TASK" \
  --out "$out/shard-$SLURM_ARRAY_TASK_ID" --resume &&
  touch "$finished/$SLURM_ARRAY_TASK_ID"
JOB
)

# It runs however the shards end, so that its log names any that need running again.
sbatch --job-name=redd-merge --dependency="afterany:${array%%;*}" --mem=4G \
  --output="$out/logs/merge.log" /dev/stdin "$shards" "$out" "$finished" <<'JOB'
#!/bin/sh
shards=$1 out=$2 finished=$3
failed=
set --
for shard in $(seq "$shards"); do
  [ -f "$finished/$shard" ] || failed="$failed $shard"
  set -- "$@" "$out/shard-$shard"
done
if [ -n "$failed" ]; then
  echo "Nothing was merged, because these shards did not finish:$failed. See their logs in $out/logs." >&2
  [ ! -d "$out/result" ] || echo "$out/result is from an earlier submission." >&2
  exit 1
fi
exec java -Xmx3g -jar "$out/redd.jar" merge "$@" --out "$out/result" --overwrite
JOB
