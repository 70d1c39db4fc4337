#!/usr/bin/env bash
# Installs what is missing, and builds the Debian package into build/.
set -euo pipefail
cd "$(dirname "$0")/../.."

.ci/install build package
cmake -S . -B build >/dev/null
cmake --build build --parallel "$(nproc)" --target package
