#pragma once

#include "leg.h"

namespace pelorus::PELORUS_TARGET {

// Takes the point's unit vector in the frame at the leg's start: ahead, to the right, and up.
struct GreatCircleTrack : SphereKernel {
  using Inputs = Widths<1, 1, 1, 1, 1, 1>;  // the point, the start, the end
  using Outputs = Widths<1, 1>;             // across, along
  using SphereKernel::SphereKernel;

  template <class V>
  PELORUS_INLINE void solve(const V* points, V* track) const {
    const Leg<V> leg(points + 2, points + 4, unit), point(points + 2, points, unit);
    const V length = sqrt(mulAdd(leg.north, leg.north, leg.east * leg.east));
    const V scale = 2.0 / length;
    const V ahead = scale * mulAdd(point.north, leg.north, point.east * leg.east);
    const V right = scale * (point.east * leg.north - point.north * leg.east);
    const V up = point.havercosine - point.haversine;
    const V inPlane = sqrt(mulAdd(ahead, ahead, up * up));
    // Adding 0 turns −0 into 0. The circle's own poles are abeam of every point on it.
    const auto directed = length > kShortestLeg;
    track[0] = select(directed, radius * arcOf.ofRightHalf(right + 0.0, inPlane), V(kNaN));
    track[1] = select(directed && inPlane > 0.0, radius * arcOf.ofNormal(ahead + 0.0, up), V(kNaN));
  }
};

}  // namespace pelorus::PELORUS_TARGET
