// Written by `npm run generate` from lib/runtime/engines/wasm/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct WasmSizes {
  static constexpr size_t columns = 1048576;
  static constexpr size_t tables = 4194304;
};

}  // namespace pelorus
