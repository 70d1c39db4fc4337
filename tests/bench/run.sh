#!/usr/bin/env bash
# The benchmarks: all of them, or those named, such as `run.sh reference glb`.
#   MULLION_TEST_DATA  the folder with the reference building and the real footprints
#   SHAPEML            the full path of ShapeML's program ShapeMaker, to compare with
#   GROWTH             a regular expression that picks cases of `growth` by name
set -euo pipefail
cd "$(dirname "$0")/../.."
.ci/install build test bench
cmake -S . -B build -DMULLION_TESTS=ON >/dev/null
cmake --build build --parallel "$(nproc)" --target mullion bench_derive >/dev/null
node tests/bench/bench.mjs "$@"
