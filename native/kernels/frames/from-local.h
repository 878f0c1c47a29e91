#pragma once

#include "frame.h"

namespace pelorus::PELORUS_TARGET {

// To ECEF. Geodetic results take a second pass, through ecefToGeodetic.
struct FromLocal : FrameKernel {
  using FrameKernel::FrameKernel;

  template <class V>
  PELORUS_INLINE auto convert(const Frame<V>& origin, const V* in, V* xyz) const {
    V east = in[0], north = in[1], up = in[2];
    if (ned) {
      east = in[1], north = in[0], up = -in[2];
    } else if (aer) {
      const SinCos<V> azimuth = sinCos(in[0], unit), elevation = sinCos(in[1], unit);
      const V level = in[2] * elevation.cos;
      east = level * azimuth.sin, north = level * azimuth.cos, up = in[2] * elevation.sin;
    }
    const V outward = mulSub(origin.lat.cos, up, origin.lat.sin * north);
    xyz[0] = mulSub(origin.lon.cos, outward, origin.lon.sin * east);
    xyz[1] = mulAdd(origin.lon.sin, outward, origin.lon.cos * east);
    xyz[2] = mulAdd(origin.lat.sin, up, origin.lat.cos * north);
    PELORUS_UNROLL
    for (int axis = 0; axis < 3; ++axis)
      xyz[axis] = xyz[axis] + (velocity ? V(0.0) : origin.position[axis]);

    const auto finite = isFinite(in[0]) && isFinite(in[1]) && isFinite(in[2]);
    if (!aer) return finite;
    return finite && abs(in[0]) <= kLargestReducedAngle && abs(in[1]) <= unit.quarterTurn &&
           in[2] >= 0.0;
  }

  void convertRare(const Frame<double>& origin, const double* given, double* xyz) const {
    const double in[] = {aer ? withinOneTurn(given[0], unit) : given[0], given[1], given[2]};
    if (!convert(origin, in, xyz)) xyz[0] = xyz[1] = xyz[2] = kNaN;
  }
};

}  // namespace pelorus::PELORUS_TARGET
