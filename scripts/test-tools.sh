#!/usr/bin/env bash
# Puts the other runtimes, package managers and bundler that test/system tries, and PROJ, into build-tools/.
# It needs micromamba. pnpm 11 and npm 12 need a newer Node than 20, so one comes too.
set -euo pipefail
cd "$(dirname "$0")/.."
# The source of EPSG's table, and the reference for pelorus/crs.
[ -e build-tools/proj/bin/projinfo ] ||
  micromamba create --quiet --yes --prefix "$PWD/build-tools/proj" -c conda-forge proj=9.9.0 pyproj sqlite
[ -e build-tools/npm/node_modules/webpack ] && exit

micromamba create --quiet --yes --prefix "$PWD/build-tools/node" -c conda-forge nodejs=26
micromamba create --quiet --yes --prefix "$PWD/build-tools/runtimes" -c conda-forge bun=1.3 deno=2
# Bun twice: 1.3 shares no memory with an addon, and only a later one takes a git URL of a file.
mkdir -p build-tools/npm
PATH=$PWD/build-tools/node/bin:$PATH npm install --silent --prefix build-tools/npm \
  bun@1 pnpm@11 npm@12 webpack@5 jest@30 playwright-core@1
