#pragma once

#include "angle-unit.h"
#include "polynomial.h"
#include "roots.h"

namespace pelorus::PELORUS_TARGET {

// atan2 in a given unit. The point is turned back by the nearest angle whose tangent is a multiple
// of 1/16, which leaves |t| < 1/30 for a short polynomial (Muller, Elementary Functions).
// With the default series: within 3 ulp.
template <const auto& kSeries = kAtanFull>
class Arctangent {
 public:
  explicit Arctangent(const AngleUnit& unit)
      : table_(unit.arctangents), quarterTurn_(unit.quarterTurn) {
    for (size_t i = 0; i < kTerms; ++i) series_[i] = kSeries[i] * unit.perRadian;
  }

  // Any finite or NaN arguments; zeros give what std::atan2 gives.
  template <class V>
  PELORUS_INLINE V operator()(const V& y, const V& x) const {
    const V size = abs(x) + abs(y);
    const V scale =
        select(size < 0x1p-900, V(0x1p200), select(size > 0x1p900, V(0x1p-200), V(1.0)));
    // Adding 0 × y carries a NaN from y into x, the argument that min and max pass on.
    return ofNormal(y * scale, copySign(select(size == 0.0, V(1.0), mulAdd(0.0, y, x * scale)), x));
  }

  // The larger argument must lie within 2^±1000. A NaN may be lost.
  template <class V>
  PELORUS_INLINE V ofNormal(const V& y, const V& x) const {
    return finish(reduce(y, x), y, x);
  }

  // As ofNormal, for x >= 0.
  template <class V>
  PELORUS_INLINE V ofRightHalf(const V& y, const V& x) const {
    return finishRightHalf(reduce(y, x), y);
  }

  // The two halves of the above. A division comes between them, so a kernel with other work to do
  // can put it there.
  template <class V>
  struct Reduced {
    V t, shifted;
    MaskOf<V> steep;
  };

  template <class V>
  static PELORUS_INLINE Reduced<V> reduce(const V& y, const V& x) {
    constexpr double kShift = kIntegerShift / 16;
    const V low = minMagnitude(y, x), high = maxMagnitude(y, x);
    const V nearest = mulAdd(low, inverseEstimate(high), kShift);
    // The last entry also serves up to a tangent of 1, where angles lie twice as close together.
    const V shifted = min(nearest, kShift + 15.0 / 16), tangent = shifted - kShift;
    return {negMulAdd(tangent, high, low) / mulAdd(tangent, low, high), shifted, abs(x) < high};
  }

  template <class V>
  PELORUS_INLINE V finish(const Reduced<V>& r, const V& y, const V& x) const {
    return flipSign(complementIf(signBit(x), 2 * quarterTurn_, firstQuadrant(r)), y);
  }

  template <class V>
  PELORUS_INLINE V finishRightHalf(const Reduced<V>& r, const V& y) const {
    return flipSign(firstQuadrant(r), y);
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
