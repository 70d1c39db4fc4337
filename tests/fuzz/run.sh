#!/usr/bin/env bash
# Fuzzes parsers side by side under ASan and UBSan: run.sh SECONDS TARGET...
# A finding lands in the target's folder of inputs, from where the tests replay it.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:?usage: run.sh SECONDS TARGET...}
shift

.ci/install build test fuzz
cmake -S . -B build-fuzz -DCMAKE_C_COMPILER=clang -DCMAKE_C_FLAGS="-fsanitize=fuzzer-no-link" \
    -DMULLION_SANITIZE=address,undefined -DMULLION_TESTS=ON -DMULLION_FUZZ=ON >/dev/null
cmake --build build-fuzz --parallel "$(nproc)" --target "${@/#/fuzz_}"

fuzz() {
    local log=build-fuzz/$1.log status=0
    mkdir -p "build-fuzz/corpus/$1"
    "build-fuzz/fuzz_$1" -max_total_time="$seconds" -timeout=10 -max_len=2048 -artifact_prefix="tests/fuzz/inputs/$1/" \
        "build-fuzz/corpus/$1" "tests/fuzz/inputs/$1" 2>"$log" || status=$?
    echo "$log: $(tail -n 1 "$log")"
    return "$status"
}

runs=()
for name in "$@"; do
    fuzz "$name" &
    runs+=($!)
done
failed=0
for run in "${runs[@]}"; do
    wait "$run" || failed=1
done
exit "$failed"
