#!/bin/sh
# Runs one hxp job as a Slurm job array, and joins the parts once all are there.
#
#   examples/slurm-array.sh run|rate JOB.json RESULTS.csv PARTS
#
# The current folder must be one that the nodes share. HXP names the program if it is not on the PATH, and
# Slurm's own SBATCH_* variables choose the partition, the account and the time limit.
set -eu

if [ $# -ne 4 ]; then
    echo "usage: $0 run|rate JOB.json RESULTS.csv PARTS" >&2
    exit 2
fi

export HXP="${HXP:-hxp}" COMMAND="$1" JOB="$2" RESULTS="$3" PARTS="$4"
FOLDER=$(mktemp -d "$RESULTS.parts.XXXXXX")
export FOLDER

# Exit code 1 means that some rows are errors and all are written, so that part is good.
array=$(sbatch --parsable --job-name=hxp --array="1-$PARTS" --output="$FOLDER/%a.log" --wrap='
    "$HXP" "$COMMAND" "$JOB" --shard "$SLURM_ARRAY_TASK_ID/$PARTS" --threads "${SLURM_CPUS_ON_NODE:-1}" \
        --output "$FOLDER/$SLURM_ARRAY_TASK_ID.${RESULTS##*.}" || [ $? -eq 1 ]')

sbatch --job-name=hxp-join --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --output="$FOLDER/join.log" --wrap='
    set -e
    for part in $(seq "$PARTS"); do cat "$FOLDER/$part.${RESULTS##*.}"; done > "$FOLDER/whole"
    mv "$FOLDER/whole" "$RESULTS"
    rm "$FOLDER"/*."${RESULTS##*.}"'

echo "$RESULTS will appear when every part is done. The logs are in $FOLDER."
