// What the kernels that read a whole column and give a few numbers have in common.
#pragma once

#include "kernel.h"
#include "simd/simd.h"

namespace pelorus::PELORUS_TARGET {

// The block of a column that starts at `row`, with `filler` in the lanes past its end.
template <class V>
PELORUS_INLINE V loadBlock(const double* column, size_t row, size_t count, double filler) {
  constexpr size_t kLanes = Traits<V>::kLanes;
  double padded[kLanes];
  const double* from = column + row;
  if (PELORUS_RARELY(count - row < kLanes)) {
    for (size_t lane = 0; lane < kLanes; ++lane)
      padded[lane] = row + lane < count ? from[lane] : filler;
    from = padded;
  }
  V block;
  load(from, block);
  return block;
}

// A vector's lanes, one by one.
template <class V>
struct Spilled {
  alignas(64) double lanes[Traits<V>::kLanes];

  PELORUS_INLINE explicit Spilled(const V& x) { store(lanes, x); }
};

// From a column of values, and one of weights if `weighted`, to `results` numbers.
constexpr Signature dataSignature(size_t parameters, bool weighted, size_t results) {
  return {parameters, weighted ? 2 : 1, 1, {{1, 0}, {1, 0}}, {{0, results}}, false, false};
}

}  // namespace pelorus::PELORUS_TARGET
