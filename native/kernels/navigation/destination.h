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

 private:
  // (x, y, z) is the end's unit vector, in axes that put the start at longitude 0.
  template <class V>
  PELORUS_INLINE void travel(const V* from, const SinCos<V>& course, const SinCos<V>& arc,
                             V* latLon) const {
    const SinCos<V> lat = sinCos(from[0], unit);
    const V north = arc.sin * course.cos;
    const V x = negMulAdd(lat.sin, north, lat.cos * arc.cos) + 0.0;
    const V y = arc.sin * course.sin;
    const V z = mulAdd(lat.cos, north, lat.sin * arc.cos) + 0.0;
    const V reached = angleOf.ofRightHalf(z, sqrt(mulAdd(x, x, y * y)));
    latLon[0] = select(arc.sin == 0.0, from[0], reached);
    latLon[1] = wrapLongitude(from[1] + angleOf(y, x), unit);
  }
};

}  // namespace pelorus::PELORUS_TARGET
