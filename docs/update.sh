#!/usr/bin/env bash
# Writes the tables of the reference pages again, from the program in build/.
set -euo pipefail
cd "$(dirname "$0")"
for topic in attributes styles operations; do
    page=$(sed '/^<!-- /q' "$topic.md" && ../build/mullion list "$topic" --markdown)
    echo "$page" >"$topic.md"
done
