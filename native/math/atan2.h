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
    const V angle = firstQuadrant(abs(y), abs(x));
    return flipSign(select(signBit(x), 2 * quarterTurn_ - angle, angle), y);
  }

  // As ofNormal, for x >= 0.
  template <class V>
  PELORUS_INLINE V ofRightHalf(const V& y, const V& x) const {
    return flipSign(firstQuadrant(abs(y), x), y);
  }

 private:
  static constexpr size_t kTerms = sizeof kSeries / sizeof(double);

  template <class V>
  PELORUS_INLINE V firstQuadrant(const V& y, const V& x) const {
    constexpr double kShift = kIntegerShift / 16;
    const V low = min(y, x), high = max(y, x);
    // The last entry also serves up to a tangent of 1, where angles lie twice as close together.
    const V shifted = min(quotientEstimate(low, high) + kShift, kShift + 15.0 / 16);
    const V tangent = shifted - kShift;
    const V t = negMulAdd(tangent, high, low) / mulAdd(tangent, low, high);
    const V angle = mulAdd(t, polynomial(t * t, series_), lookup16(table_, shifted));
    return select(y > x, quarterTurn_ - angle, angle);
  }

  const double* table_;
  double quarterTurn_;
  double series_[kTerms];
};

}  // namespace pelorus::PELORUS_TARGET
