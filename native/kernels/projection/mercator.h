#pragma once

#include "map-kernel.h"

namespace pelorus::PELORUS_TARGET {

struct Mercator : MapKernel<MercatorParameters> {
  using MapKernel::MapKernel;
  static constexpr bool kRepeats = true;

  template <class V>
  PELORUS_INLINE auto project(const V& lat, const V& lon, V& x, V& y) const {
    const auto [sin, cos] = toSphere(lat);
    x = lon * metresPerDegree_;
    y = map.radius * isometricLatitude(sin, cos, V(1.0));
    return abs(lat) < 90.0;
  }

  template <class V>
  PELORUS_INLINE auto unproject(const V& x, const V& y, V& lat, V& lon) const {
    const FromIsometric<V> chi(y / map.radius);
    lat = fromSphere(chi.sin, chi.cos);
    lon = x / metresPerDegree_;
    return lon == lon;
  }

 private:
  double metresPerDegree_ = map.radius * (kPi / 180);
};

}  // namespace pelorus::PELORUS_TARGET
