#pragma once

#include "simd/simd.h"

namespace pelorus::PELORUS_TARGET {

template <class V>
struct Root {
  V value;
  V inverse;
};

// √x and 1/√x to at least `kBits` bits, for normal x > 0. Where the target has an estimate, a few
// terms of (1 − r)^(−1/2) refine it and leave the divider free for other work.
template <int kBits, class V>
PELORUS_INLINE Root<V> rootAndInverse(const V& x) {
  if constexpr (Traits<V>::kEstimates) {
    const V guess = inverseSqrtEstimate(x);
    const V root = x * guess;
    const V r = negMulAdd(root, guess, 1.0);
    V series = 0.5;
    if constexpr (kBits > 40) {
      series = mulAdd(mulAdd(r, 0.3125, 0.375), r, 0.5);
    } else if constexpr (kBits > 27) {
      series = mulAdd(r, 0.375, 0.5);
    }
    const V correction = r * series;
    const V inverse = mulAdd(guess, correction, guess);
    const V value = mulAdd(root, correction, root);
    if constexpr (kBits < 52) return {value, inverse};
    return {mulAdd(negMulAdd(value, value, x), 0.5 * inverse, value), inverse};
  } else {
    const V value = sqrt(x);
    return {value, 1.0 / value};
  }
}

// The power of two that brings |x| into [1, 2), or as near as a normal number can.
inline double binade(double x) { return max(fromBits(toBits(x) & toBits(kInfinity)), 0x1p-1022); }

// √(x² + y²) without overflow or underflow.
inline double hypotenuse(double x, double y) {
  const double scale = binade(max(abs(x), abs(y)));
  x /= scale;
  y /= scale;
  return scale * sqrt(x * x + y * y);
}

template <class V>
PELORUS_INLINE auto isFinite(const V& x) {
  return abs(x) < kInfinity;
}

}  // namespace pelorus::PELORUS_TARGET
