#!/usr/bin/env bash
# Builds a tileset on a Slurm cluster: a job array for the shards, then a job that merges them.
# Prints the ids of the two jobs. All nodes must see the files at the same paths.
#   ONLY     the shards to run, such as 3,7, after the merge has named them as missing
#   MULLION  the program (default: mullion)
set -euo pipefail
if (($# < 3)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
    echo "Usage: $0 SHARDS FOLDER/tileset.json FOOTPRINTS [flags of mullion build]" >&2
    exit 2
fi
shards=$1 tileset=$2
program=$(command -v "${MULLION:-mullion}") || {
    echo "$0: ${MULLION:-mullion} is not on the PATH; set MULLION" >&2
    exit 1
}

array=$(sbatch --parsable --array="${ONLY:-1-$shards}" "$(dirname "$0")/shard.sh" "$program" "$@")
# After failures too, so that its log names the shards to run again.
merge=$(sbatch --parsable --dependency="afterany:${array%;*}" --job-name=mullion-merge --output=mullion-merge-%j.log \
    --mem=1G --time=1:00:00 <<<$'#!/usr/bin/env bash\n'"exec ${program@Q} merge ${tileset@Q}")
echo "${array%;*} ${merge%;*}"
