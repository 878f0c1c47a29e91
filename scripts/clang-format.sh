#!/usr/bin/env bash
# Runs clang-format with the given flags on all C++ in the project.
set -euo pipefail
cd "$(dirname "$0")/.."
git ls-files -z --cached --others --exclude-standard '*.h' '*.cc' | xargs -0 clang-format "$@"
