#!/usr/bin/env bash
# Fills prebuilds/ with the binary for this machine, or with `arm64` cross-compiles the Linux one
# (Debian's g++-aarch64-linux-gnu). Start it through `npm run prebuilds`.
set -euo pipefail
cd "$(dirname "$0")/.."

export JOBS=max
# Without a target, prebuildify takes the newest Node that it knows of, and fetches its headers.
flags=(--napi --strip --tag-libc --target "node@$(node -p process.versions.node)")
if [ "${1:-}" = arm64 ]; then
  export CC=aarch64-linux-gnu-gcc CXX=aarch64-linux-gnu-g++ AR=aarch64-linux-gnu-ar
  export PREBUILD_STRIP_BIN=aarch64-linux-gnu-strip
  flags+=(--arch arm64)
fi
prebuildify "${flags[@]}"
