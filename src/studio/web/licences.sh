#!/usr/bin/env bash
# Prints the licence of each package that may be bundled into the pages.
set -euo pipefail
shopt -s nullglob
cd "$(dirname "$0")"

npm ls --omit=dev --all --parseable | tail -n +2 | sort | while read -r package; do
    for licence in "$package"/LICEN[CS]E*; do
        printf '==== %s ====\n\n%s\n\n' "${package##*/node_modules/}" "$(<"$licence")"
    done
done
