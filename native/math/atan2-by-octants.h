#pragma once

#include "angle-unit.h"
#include "polynomial.h"

namespace pelorus::PELORUS_TARGET {

// The point is turned back by the nearest multiple of 45°, which takes only sums and differences
// and leaves |t| < tan 22.5°. The polynomial is twice as long as with a table, and there is none.
// Worst seen at full accuracy: 3.1 ulp, in radians at (−0.011775947854643325, 0.0276443080248856).
template <const auto& kSeries>
class ArctangentByOctants {
 public:
  explicit ArctangentByOctants(const AngleUnit& unit)
      : quarterTurn_(unit.quarterTurn), eighthTurn_(unit.quarterTurn / 2) {
    for (size_t i = 0; i < kTerms; ++i) series_[i] = kSeries[i] * unit.perRadian;
  }

  // The angle is `nearest` + atan t.
  template <class V>
  struct Reduced {
    V t, nearest;
  };

  template <class V>
  PELORUS_INLINE Reduced<V> reduce(const V& y, const V& x) const {
    const Reduced<V> fromAxis = fromYAxis(abs(y), abs(x));
    return signedBy(y, flipSign(fromAxis.t, x), quarterTurn_ - flipSign(fromAxis.nearest, x));
  }

  template <class V>
  PELORUS_INLINE Reduced<V> reduceRightHalf(const V& y, const V& x) const {
    const Reduced<V> fromAxis = fromYAxis(abs(y), x);
    return signedBy(y, fromAxis.t, quarterTurn_ - fromAxis.nearest);
  }

  template <class V>
  PELORUS_INLINE V finish(const Reduced<V>& r) const {
    return mulAdd(r.t, polynomial(r.t * r.t, series_), r.nearest);
  }

  template <class V>
  PELORUS_INLINE V finishRightHalf(const Reduced<V>& r) const {
    return finish(r);
  }

 private:
  static constexpr size_t kTerms = sizeof kSeries / sizeof(double);
  static constexpr double kTanOfHalfOctant = 0.4142135623730950;

  template <class V>
  static PELORUS_INLINE Reduced<V> signedBy(const V& y, const V& t, const V& nearest) {
    return {flipSign(t, y), flipSign(nearest, y)};
  }

  // In the first quadrant. Here `nearest` counts from the y axis.
  template <class V>
  PELORUS_INLINE Reduced<V> fromYAxis(const V& y, const V& x) const {
    const auto offX = y > kTanOfHalfOctant * x, offY = x > kTanOfHalfOctant * y;
    return {
        (zeroUnless(offY, y) - zeroUnless(offX, x)) / (zeroUnless(offY, x) + zeroUnless(offX, y)),
        zeroUnless(offY, quarterTurn_ - zeroUnless(offX, V(eighthTurn_)))};
  }

  double quarterTurn_, eighthTurn_;
  double series_[kTerms];
};

}  // namespace pelorus::PELORUS_TARGET
