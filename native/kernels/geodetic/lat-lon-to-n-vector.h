#pragma once

#include "ellipsoid.h"
#include "kernels/rows.h"
#include "math/roots.h"
#include "math/sincos.h"

namespace pelorus::PELORUS_TARGET {

struct LatLonToNVector : GeodeticKernel {
  using Inputs = Widths<1, 1>;
  using Outputs = Widths<1, 1, 1>;
  using GeodeticKernel::GeodeticKernel;

  template <class V>
  PELORUS_INLINE auto operator()(const V* latLon, V* n) const {
    combine(sinCos(latLon[0], unit), sinCos(latLon[1], unit), n);
    return abs(latLon[0]) <= unit.quarterTurn && abs(latLon[1]) <= kLargestReducedAngle;
  }

  void rare(const double* latLon, double* n) const {
    const bool valid = abs(latLon[0]) <= unit.quarterTurn && isFinite(latLon[1]);
    combine(sinCos(valid ? latLon[0] : kNaN, unit), sinCosOfAny(latLon[1], unit), n);
  }

 private:
  template <class V>
  static PELORUS_INLINE void combine(const SinCos<V>& lat, const SinCos<V>& lon, V* n) {
    n[0] = lat.cos * lon.cos;
    n[1] = lat.cos * lon.sin;
    n[2] = lat.sin;
  }
};

}  // namespace pelorus::PELORUS_TARGET
