// Written by `npm run generate` from lib/runtime/engines/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct StageHeader {
  double target;
  double kernel;
  double count;
  double inputSlot;
  double outputSlot;
  double padding[3];
};

struct StageSizes {
  static constexpr size_t rows = 384;
  static constexpr size_t pitch = 392;
  static constexpr size_t parameters = 1024;
  static constexpr size_t slots = 48;
};

}  // namespace pelorus
