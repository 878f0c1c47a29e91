#pragma once

#include "exact-foot-point.h"
#include "foot-point.h"
#include "kernels/rows.h"

namespace pelorus::PELORUS_TARGET {

// n = (x / (κ + ε), y / (κ + ε), z / κ) a / (R N).
template <class Tier>
struct EcefToNVector : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1, 1, 1, 1>;
  using GeodeticKernel::GeodeticKernel;

  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    const FootPoint<Tier, V> foot(*this, xyz);
    const V excess = foot.normalRadiusExcess();
    // The three factors near 1 multiply through their excesses, which rounds once.
    const V both = mulAdd(foot.polar, foot.equatorial, foot.polar + foot.equatorial);
    const V common = 1.0 / mulAdd(foot.r.value, mulAdd(both, excess, both + excess), foot.r.value);
    const V horizontal = mulAdd(common, foot.equatorial, common);
    out[0] = xyz[0] * horizontal;
    out[1] = xyz[1] * horizontal;
    out[2] = xyz[2] * mulAdd(common, foot.polar, common);
    out[3] = foot.height(excess);
    return foot.ordinary;
  }

  void rare(const double* xyz, double* out) const {
    const ExactFootPoint foot(*this, xyz);
    out[0] = foot.cosLat * foot.cosLon;
    out[1] = foot.cosLat * foot.sinLon;
    out[2] = foot.sinLat;
    out[3] = foot.height;
  }
};

}  // namespace pelorus::PELORUS_TARGET
