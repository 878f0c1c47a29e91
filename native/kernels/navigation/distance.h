#pragma once

#include "leg.h"

namespace pelorus::PELORUS_TARGET {

// sin² and cos² of (x + y) / 2 from one polynomial: the smaller of the two gives the larger.
template <class V>
PELORUS_INLINE SinCos<V> squaresOfMean(const V& x, const V& y, const AngleUnit& unit) {
  const Quarters<V> mean(0.5 * (x + y), unit);
  const V r = mean.rest + lostFromMean(x, y, unit), r2 = r * r;
  const V sine = mulAdd(r * r2, polynomial(r2, kSinTail), r);
  const V smaller = sine * sine, larger = negMulAdd(sine, sine, 1.0);
  const auto odd = hasBit(mean.shifted, 0);
  return {select(odd, larger, smaller), select(odd, smaller, larger)};
}

// The moduli in leg.h, which need only squares.
struct GreatCircleDistance : SphereKernel {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1>;
  using SphereKernel::SphereKernel;

  template <class V>
  PELORUS_INLINE void solve(const V* points, V* distance) const {
    const SinCos<V> rise = squaresOfMean(points[2], -points[0], unit);
    const SinCos<V> middle = squaresOfMean(points[2], points[0], unit);
    const SinCos<V> sweep = squaresOfMean(points[3], -points[1], unit);
    const V haversine = mulAdd(rise.sin, sweep.cos, middle.cos * sweep.sin);
    const V havercosine = mulAdd(rise.cos, sweep.cos, middle.sin * sweep.sin);
    distance[0] =
        radius * arcOf.ofNormal(2.0 * sqrt(haversine * havercosine), havercosine - haversine);
  }
};

}  // namespace pelorus::PELORUS_TARGET
