#!/usr/bin/env bash
# Tests samples/slurm against a real Slurm of one node. That asks for no password, so it runs in a
# network namespace of its own, which has nothing but loopback.
set -euo pipefail
cd "$(dirname "$0")/../.."
.ci/install build slurm
cmake -S . -B build >/dev/null
cmake --build build --parallel "$(nproc)" --target mullion >/dev/null

isolate=(unshare --net)
((EUID == 0)) || isolate+=(--map-root-user)
# Without a second address, glibc tells Slurm that there is no IPv4.
PATH=$PATH:/usr/sbin "${isolate[@]}" sh -c 'ip link set lo up && ip address add 127.0.0.2/8 dev lo && exec node tests/slurm/array.test.mjs'
