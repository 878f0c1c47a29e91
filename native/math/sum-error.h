#pragma once

#include "simd/simd.h"

namespace pelorus::PELORUS_TARGET {

// What rounding took from sum = a + b (Knuth's two-sum).
template <class V>
PELORUS_INLINE V sumError(const V& a, const V& b, const V& sum) {
  const V part = sum - a;
  return (a - (sum - part)) + (b - part);
}

}  // namespace pelorus::PELORUS_TARGET
