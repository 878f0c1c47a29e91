#pragma once

#include "angle-unit.h"
#include "polynomial.h"

namespace pelorus::PELORUS_TARGET {

// The point is turned back by the nearest angle whose tangent is a multiple of 1/16, which leaves
// |t| < 1/30 for a short polynomial (Muller, Elementary Functions).
template <const auto& kSeries>
class ArctangentByTable {
 public:
  explicit ArctangentByTable(const AngleUnit& unit)
      : table_(unit.arctangents), quarterTurn_(unit.quarterTurn) {
    for (size_t i = 0; i < kTerms; ++i) series_[i] = kSeries[i] * unit.perRadian;
  }

  // A division comes between `reduce` and `finish`, so a kernel with other work can put it there.
  template <class V>
  struct Reduced {
    V t, shifted, y, x;
    MaskOf<V> steep;
  };

  template <class V>
  static PELORUS_INLINE Reduced<V> reduce(const V& y, const V& x) {
    constexpr double kShift = kIntegerShift / 16;
    const V low = minMagnitude(y, x), high = maxMagnitude(y, x);
    const V nearest = mulAdd(low, inverseEstimate(high), kShift);
    // The last entry also serves up to a tangent of 1, where angles lie twice as close together.
    const V shifted = min(nearest, kShift + 15.0 / 16), tangent = shifted - kShift;
    return {negMulAdd(tangent, high, low) / mulAdd(tangent, low, high), shifted, y, x,
            abs(x) < high};
  }

  template <class V>
  static PELORUS_INLINE Reduced<V> reduceRightHalf(const V& y, const V& x) {
    return reduce(y, x);
  }

  template <class V>
  PELORUS_INLINE V finish(const Reduced<V>& r) const {
    return flipSign(complementIf(signBit(r.x), 2 * quarterTurn_, firstQuadrant(r)), r.y);
  }

  template <class V>
  PELORUS_INLINE V finishRightHalf(const Reduced<V>& r) const {
    return flipSign(firstQuadrant(r), r.y);
  }

 private:
  static constexpr size_t kTerms = sizeof kSeries / sizeof(double);

  template <class V>
  PELORUS_INLINE V firstQuadrant(const Reduced<V>& r) const {
    const V angle = mulAdd(r.t, polynomial(r.t * r.t, series_), lookup16(table_, r.shifted));
    return complementIf(r.steep, quarterTurn_, angle);
  }

  const double* table_;
  double quarterTurn_;
  double series_[kTerms];
};

}  // namespace pelorus::PELORUS_TARGET
