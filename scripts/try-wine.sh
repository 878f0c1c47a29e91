#!/usr/bin/env bash
# Builds the addon for Windows with mingw-w64, and runs it under Wine beside its twins. It is not
# part of CI, and needs Debian's wine, wine64 and g++-mingw-w64-x86-64-posix.
#   scripts/try-wine.sh path/to/node.exe
set -euo pipefail
node_exe=$(realpath "$1")
cd "$(dirname "$0")/.."
out=build-wine/build/Release
mkdir -p $out

# GCC for Windows does not align its stack for AVX, so no move may count on that.
compile() {
  x86_64-w64-mingw32-g++-posix -std=c++17 -O2 -ffp-contract=off -fno-math-errno -Wall -Wextra \
    -Wa,-muse-unaligned-vector-move -Inative -isystem node_modules/node-addon-api \
    -isystem "$(dirname "$(command -v node)")/../include/node" -DNAPI_VERSION=8 \
    -DNAPI_DISABLE_CPP_EXCEPTIONS -DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS \
    -DBUILDING_NODE_EXTENSION -c -o "$out/$(basename "$1").o" "$@"
}
for source in native/binding/*.cc native/targets/{detect,scalar}.cc; do compile "$source"; done
compile native/targets/avx2.cc -mavx2 -mfma
compile native/targets/avx512.cc -mavx512f -mavx512dq -mfma

# The addon imports N-API from node.exe itself.
{
  echo 'LIBRARY node.exe' && echo EXPORTS
  x86_64-w64-mingw32-nm -u $out/*.o | grep -o 'napi_\w*' | sort -u
} >$out/node.def
x86_64-w64-mingw32-dlltool -d $out/node.def -l $out/node.a
x86_64-w64-mingw32-g++-posix -shared -static -o $out/pelorus.node $out/*.o $out/node.a

export WINEPREFIX=$PWD/build-wine/prefix WINEDEBUG=-all PELORUS_PREBUILD=Z:$PWD/build-wine
wine winecfg -v win10
# Under Wine, Node can write to a file but not to a pipe.
trap 'cat build-wine/log' EXIT
wine "$node_exe" scripts/compare-backends.js >build-wine/log 2>&1 </dev/null
