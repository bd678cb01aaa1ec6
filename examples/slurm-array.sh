#!/bin/sh
# Runs one hxp job as a Slurm job array, and joins the parts once all are there.
#
#   examples/slurm-array.sh run|rate JOB.json RESULTS.csv PARTS [OPTION of hxp ...]
#
# The current folder must be one that the nodes share. HXP names the program if it is not on the PATH, and
# Slurm's own SBATCH_* variables choose the partition, the account and the time limit. The option --threads N asks for
# N processors for each part.
set -eu

refuse() {
    echo "$0: $1" >&2
    exit 2
}

[ $# -ge 4 ] || refuse "usage: run|rate JOB.json RESULTS.csv PARTS [OPTION of hxp ...]"
export HXP="${HXP:-hxp}" COMMAND="$1" JOB="$2" RESULTS="$3" PARTS="$4"
shift 4
[ -f "$JOB" ] || refuse "there is no job file '$JOB'."
[ "$(realpath "$JOB")" != "$(realpath -q "$RESULTS")" ] || refuse "the results would overwrite the job. Give them another name."
case $PARTS in '' | 0* | *[!0-9]*) refuse "PARTS must be a whole number from 1 up, not '$PARTS'." ;; esac

case $(basename "$RESULTS" | tr '[:upper:]' '[:lower:]') in
    *.csv) FORMAT=csv ;;
    *.json) FORMAT=json ;;
    *.jsonl | *.ndjson) FORMAT=jsonl ;;
    *.*) FORMAT=${RESULTS##*.} ;;
    *) FORMAT=csv ;;
esac

# The options reach each task as one quoted text. Those that every task needs are set there, unless they are given here.
OPTIONS='' THREADS=''
while [ $# -gt 0 ]; do
    case $1 in
        --format=* | -f=*) FORMAT=${1#*=} ;;
        --threads=*) THREADS=${1#*=} ;;
        --format | -f | --threads)
            [ $# -ge 2 ] || refuse "$1 needs a value."
            if [ "$1" = --threads ]; then THREADS=$2; else FORMAT=$2; fi
            shift ;;
        --output | --output=* | -o | -o=* | --shard | --shard=*) refuse "leave out $1: RESULTS and PARTS decide it." ;;
        *) OPTIONS="$OPTIONS '$(printf %s "$1" | sed "s/'/'\\\\''/g")'" ;;
    esac
    shift
done

case $(echo "$FORMAT" | tr '[:upper:]' '[:lower:]') in
    csv | json | jsonl) ;;
    *) refuse "parts in the format '$FORMAT' cannot be joined. Name the results .csv, .json or .jsonl, or choose one with --format." ;;
esac

case $THREADS in 0* | *[!0-9]*) refuse "--threads must be a whole number from 1 up, not '$THREADS'." ;; esac

FOLDER=$(mktemp -d "$RESULTS.parts.XXXXXX")
export FOLDER FORMAT OPTIONS THREADS

# Some sites pass no variables to a job unless it says --export=ALL.
# Exit code 1 means that some rows are flagged and all are written, so that part is good.
array=$(sbatch --parsable --export=ALL --job-name=hxp --array="1-$PARTS" ${THREADS:+"--cpus-per-task=$THREADS"} \
    --output="$FOLDER/%a.log" --wrap='
    eval "set -- $OPTIONS"
    "$HXP" "$COMMAND" "$JOB" --shard "$SLURM_ARRAY_TASK_ID/$PARTS" --threads "${THREADS:-${SLURM_CPUS_ON_NODE:-1}}" \
        --format "$FORMAT" --output "$FOLDER/$SLURM_ARRAY_TASK_ID.part" "$@" || [ $? -eq 1 ]')

sbatch --export=ALL --job-name=hxp-join --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --output="$FOLDER/join.log" --wrap='
    set -e
    for part in $(seq "$PARTS"); do cat "$FOLDER/$part.part"; done > "$FOLDER/whole"
    mv "$FOLDER/whole" "$RESULTS"
    rm "$FOLDER"/*.part'

echo "$RESULTS will appear when every part is done. The logs are in $FOLDER."
