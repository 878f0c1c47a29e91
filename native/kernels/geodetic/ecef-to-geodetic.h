#pragma once

#include "coarse-foot-point.h"
#include "exact-foot-point.h"
#include "kernels/rows.h"
#include "math/atan2.h"

namespace pelorus::PELORUS_TARGET {

// The operands and the exact route, which designed converters share.
template <bool kWithHeight>
struct ToGeodetic : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = std::conditional_t<kWithHeight, Widths<1, 1, 1>, Widths<1, 1>>;
  using GeodeticKernel::GeodeticKernel;

  void rare(const double* xyz, double* out) const {
    const ExactFootPoint foot(*this, xyz);
    const Arctangent<> exactAtan2(unit);
    out[0] = exactAtan2(foot.sinLat, foot.cosLat);
    out[1] = exactAtan2(foot.sinLon, foot.cosLon);
    if constexpr (kWithHeight) out[2] = foot.height;
  }
};

// Without the height, the compiler drops the work that only it needs.
template <class Tier, bool kWithHeight = true>
struct EcefToGeodetic final : ToGeodetic<kWithHeight> {
  using ToGeodetic<kWithHeight>::ToGeodetic;

  Arctangent<Tier::kAtan> atan2{this->unit};

  // Roots and divisions start early, and other work stands between them and their results. Adding
  // 0 turns −0 into 0, so that longitude 180 has one sign.
  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    const V &x = xyz[0], &y = xyz[1], &z = xyz[2];
    const V q2 = mulAdd(x, x, y * y), q = sqrt(q2);
    const auto lon = atan2.reduce(y, x);
    const typename Tier::template Foot<V> foot(*this, q2, z);
    out[1] = atan2.finish(lon, y + 0.0, x);
    const V north = foot.north(z);
    const auto lat = atan2.reduce(north, foot.outward(q));
    if constexpr (kWithHeight) out[2] = foot.height();
    out[0] = atan2.finishRightHalf(lat, north);
    return foot.ordinary;
  }

  static constexpr int kHalfway = kFewVectorRegisters ? 5 : 0;

  template <class V>
  PELORUS_INLINE auto firstHalf(const V* xyz, V* halfway) const {
    const V q2 = mulAdd(xyz[0], xyz[0], xyz[1] * xyz[1]);
    const typename Tier::template Foot<V> foot(*this, q2, xyz[2]);
    halfway[0] = xyz[0];
    halfway[1] = xyz[1] + 0.0;
    halfway[2] = foot.north(xyz[2]);
    halfway[3] = foot.outward(sqrt(q2));
    if constexpr (kWithHeight) halfway[4] = foot.height();
    return foot.ordinary;
  }

  template <class V>
  PELORUS_INLINE void secondHalf(const V* halfway, V* out) const {
    out[0] = atan2.ofRightHalf(halfway[2], halfway[3]);
    out[1] = atan2.ofNormal(halfway[1], halfway[0]);
    if constexpr (kWithHeight) out[2] = halfway[4];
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
