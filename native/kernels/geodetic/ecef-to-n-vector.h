#pragma once

#include "coarse-foot-point.h"
#include "exact-foot-point.h"
#include "kernels/rows.h"

namespace pelorus::PELORUS_TARGET {

template <class Tier>
struct EcefToNVector : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1, 1, 1, 1>;
  using GeodeticKernel::GeodeticKernel;

  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    const V q2 = mulAdd(xyz[0], xyz[0], xyz[1] * xyz[1]);
    const Root<V> r = Foot<Tier, V>::radius(*this, q2, xyz[2]);
    const Foot<Tier, V> foot(*this, r, xyz[2]);
    foot.normal(*this, xyz, q2, out);
    out[3] = foot.height(*this);
    return foot.covers(*this, q2, r);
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
