#pragma once

#include "simd/simd.h"

namespace pelorus::PELORUS_TARGET {

// c[0] + c[1] x + c[2] x² + …, by Horner's rule. Estrin's shorter chain costs more operations, and
// the other registers in flight already hide the latency.
template <class V, size_t N>
PELORUS_INLINE V polynomial(const V& x, const double (&c)[N]) {
  V sum = c[N - 1];
  PELORUS_UNROLL
  for (size_t i = 1; i < N; ++i) sum = mulAdd(sum, x, c[N - 1 - i]);
  return sum;
}

// first(x) + y second(x) + y² third(x) + …
template <class V, class First, class... Rest>
PELORUS_INLINE V surface(const V& x, const V& y, const First& first, const Rest&... rest) {
  if constexpr (sizeof...(Rest) == 0) {
    return polynomial(x, first);
  } else {
    return mulAdd(surface(x, y, rest...), y, polynomial(x, first));
  }
}

}  // namespace pelorus::PELORUS_TARGET
