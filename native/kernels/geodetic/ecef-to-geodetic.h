#pragma once

#include "coarse-foot-point.h"
#include "exact-foot-point.h"
#include "kernels/rows.h"
#include "math/atan2.h"

namespace pelorus::PELORUS_TARGET {

// Without the height, the compiler drops the work that only it needs.
template <class Tier, bool kWithHeight = true>
struct EcefToGeodetic : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = std::conditional_t<kWithHeight, Widths<1, 1, 1>, Widths<1, 1>>;
  using GeodeticKernel::GeodeticKernel;

  Arctangent<Tier::kAtan> atan2{unit};

  // Roots and divisions start early, and other work stands between them and their results.
  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    const V &x = xyz[0], &y = xyz[1], &z = xyz[2];
    const V q2 = mulAdd(x, x, y * y), q = sqrt(q2);
    const auto lon = atan2.reduce(y, x);
    const typename Tier::template Foot<V> foot(*this, q2, z);
    out[1] = atan2.finish(lon, y, x);
    const V north = foot.north(z);
    const auto lat = atan2.reduce(north, foot.outward(q));
    if constexpr (kWithHeight) out[2] = foot.height();
    out[0] = atan2.finishRightHalf(lat, north);
    return foot.ordinary;
  }

  void rare(const double* xyz, double* out) const {
    const ExactFootPoint foot(*this, xyz);
    const Arctangent<> exactAtan2(unit);
    out[0] = exactAtan2(foot.sinLat, foot.cosLat);
    out[1] = exactAtan2(foot.sinLon, foot.cosLon);
    if constexpr (kWithHeight) out[2] = foot.height;
  }
};

template <class Tier>
using EcefToLatLon = EcefToGeodetic<Tier, false>;

template <class Tier>
struct EcefToHeight : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1>;
  using GeodeticKernel::GeodeticKernel;

  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    const typename Tier::template Foot<V> foot(*this, mulAdd(xyz[0], xyz[0], xyz[1] * xyz[1]),
                                               xyz[2]);
    out[0] = foot.height();
    return foot.ordinary;
  }

  void rare(const double* xyz, double* out) const { out[0] = ExactFootPoint(*this, xyz).height; }
};

}  // namespace pelorus::PELORUS_TARGET
