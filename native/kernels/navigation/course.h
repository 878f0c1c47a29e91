#pragma once

#include "leg.h"

namespace pelorus::PELORUS_TARGET {

// The final course is the opposite of the initial course of the way back.
template <bool kFinal>
struct GreatCircleCourse : SphereKernel {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1>;
  using SphereKernel::SphereKernel;

  template <class V>
  PELORUS_INLINE void solve(const V* points, V* course) const {
    const Leg<V> leg(points + (kFinal ? 2 : 0), points + (kFinal ? 0 : 2), unit);
    const V north = kFinal ? -leg.north : leg.north, east = kFinal ? -leg.east : leg.east;
    const V angle = wrapCourse(angleOf.ofNormal(east, north), unit);
    course[0] = select(abs(north) + abs(east) > kShortestLeg, angle, V(kNaN));
  }
};

}  // namespace pelorus::PELORUS_TARGET
