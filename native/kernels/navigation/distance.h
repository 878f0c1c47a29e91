#pragma once

#include "leg.h"

namespace pelorus::PELORUS_TARGET {

struct GreatCircleDistance : SphereKernel {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1>;
  using SphereKernel::SphereKernel;

  template <class V>
  PELORUS_INLINE void solve(const V* points, V* distance) const {
    const Leg<V> leg(points, points + 2, unit);
    distance[0] = 2 * radius * arcOf.ofRightHalf(sqrt(leg.haversine), sqrt(leg.havercosine));
  }
};

}  // namespace pelorus::PELORUS_TARGET
