// Written by `npm run generate` from lib/subjects/crs/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct ChainParameters {
  double steps;
  double keepsHeight;
  double program[400];
};

struct ChainSizes {
  static constexpr size_t steps = 24;
  static constexpr size_t program = 400;
};

}  // namespace pelorus
