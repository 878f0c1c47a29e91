#pragma once

#include "exact-foot-point.h"
#include "foot-point.h"
#include "kernels/rows.h"
#include "math/atan2.h"

namespace pelorus::PELORUS_TARGET {

template <class Tier>
struct EcefToLatLon : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1, 1>;
  using GeodeticKernel::GeodeticKernel;

  Arctangent<Tier::kAtan> atan2{unit};

  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    const FootPoint<Tier, V> foot(*this, xyz);
    angles(foot, xyz, out);
    return foot.ordinary;
  }

  void rare(const double* xyz, double* out) const { angles(ExactFootPoint(*this, xyz), out); }

 protected:
  template <class V>
  PELORUS_INLINE void angles(const FootPoint<Tier, V>& foot, const V* xyz, V* out) const {
    const V q = sqrt(foot.q2);
    out[1] = atan2.ofNormal(xyz[1], xyz[0]);
    out[0] = atan2.ofRightHalf(mulAdd(xyz[2], foot.polar, xyz[2]), mulAdd(q, foot.equatorial, q));
  }

  void angles(const ExactFootPoint& foot, double* out) const {
    const Arctangent<> exactAtan2(unit);
    out[0] = exactAtan2(foot.sinLat, foot.cosLat);
    out[1] = exactAtan2(foot.sinLon, foot.cosLon);
  }
};

template <class Tier>
struct EcefToGeodetic : EcefToLatLon<Tier> {
  using Outputs = Widths<1, 1, 1>;
  using EcefToLatLon<Tier>::EcefToLatLon;

  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    const FootPoint<Tier, V> foot(*this, xyz);
    out[2] = foot.height(foot.normalRadiusExcess());
    this->angles(foot, xyz, out);
    return foot.ordinary;
  }

  void rare(const double* xyz, double* out) const {
    const ExactFootPoint foot(*this, xyz);
    this->angles(foot, out);
    out[2] = foot.height;
  }
};

template <class Tier>
struct EcefToHeight : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1>;
  using GeodeticKernel::GeodeticKernel;

  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    const FootPoint<Tier, V> foot(*this, xyz);
    out[0] = foot.height(foot.normalRadiusExcess());
    return foot.ordinary;
  }

  void rare(const double* xyz, double* out) const { out[0] = ExactFootPoint(*this, xyz).height; }
};

}  // namespace pelorus::PELORUS_TARGET
