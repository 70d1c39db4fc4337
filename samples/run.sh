#!/usr/bin/env bash
# Installs what is missing, builds Mullion, and turns the sample town into a model and two pictures.
set -euo pipefail
cd "$(dirname "$0")/.."

.ci/install build
cmake -S . -B build >/dev/null
cmake --build build --parallel "$(nproc)"

build/mullion build samples/town/{buildings,land}.geojson --streets samples/town/streets.geojson --crs local \
    --terrain samples/town/terrain.asc --ground \
    -o build/town.glb -o build/town.png -o build/town-street.png --view aerial --view street
echo "Wrote build/town.glb, build/town.png and build/town-street.png"
