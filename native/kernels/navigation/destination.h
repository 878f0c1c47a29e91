#pragma once

#include "sphere.h"

namespace pelorus::PELORUS_TARGET {

struct GreatCircleDestination : SphereKernel {
  using Inputs = Widths<1, 1, 1, 1>;  // latitude, longitude, course, distance
  using Outputs = Widths<1, 1>;
  using SphereKernel::SphereKernel;

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* latLon) const {
    const V arc = in[3] / radius;
    travel(in, sinCos(in[2], unit), sinCos(arc, kRadians), latLon);
    return isOrdinary(in) && abs(in[2]) <= kLargestReducedAngle && abs(arc) <= kLargestReducedAngle;
  }

  void rare(const double* in, double* latLon) const {
    const double from[] = {in[0], withinOneTurn(in[1], unit)}, arc = in[3] / radius;
    latLon[0] = latLon[1] = kNaN;
    if (isOrdinary(from) && isFinite(in[2]) && isFinite(arc))
      travel(from, sinCosOfAny(in[2], unit), sinCosOfAny(arc, kRadians), latLon);
  }
};

}  // namespace pelorus::PELORUS_TARGET
