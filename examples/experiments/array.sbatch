#!/usr/bin/env bash
# One sweep as a Slurm job array. Submit it from the repository's root, and merge when every task has ended:
#
#   sbatch examples/experiments/array.sbatch
#   parkland merge out/array
#
# A task that runs out of time goes on where it stopped when it is submitted again.
#SBATCH --array=1-10
#SBATCH --cpus-per-task=4

# The number of shards is written out, so that it stays the same when only some tasks are submitted again.
parkland sweep recafs --vary tree.density=5:100:5 --vary weather.rainFactor=0.5:1.5:0.1 --vary seed=1:20 \
  --shard "$SLURM_ARRAY_TASK_ID/10" --workers "$SLURM_CPUS_PER_TASK" --out out/array
