// A parallel lies `radius` × √(`level` − n sin ξ) from the apex, which is the false origin here.
#pragma once

#include "map-kernel.h"

namespace pelorus::PELORUS_TARGET {

struct Albers : MapKernel<ConeParameters> {
  using MapKernel::MapKernel;

  template <class V>
  PELORUS_INLINE auto project(const V& lat, const V& lon, V& x, V& y) const {
    const V rho = map.radius * sqrt(max(negMulAdd(toSphere(lat).sin, map.n, map.level), V(0.0)));
    const SinCos<V> theta = sinCos(map.n * lon, kDegrees);
    x = rho * theta.sin;
    y = -rho * theta.cos;
    return lat == lat;
  }

  template <class V>
  PELORUS_INLINE auto unproject(const V& x, const V& y, V& lat, V& lon) const {
    const V east = x * (1 / map.radius), south = y * (-1 / map.radius);
    const V sin = negMulAdd(east, east, negMulAdd(south, south, map.level)) * (1 / map.n);
    lat = fromSphere(sin, sqrt(max((1.0 - sin) * (1.0 + sin), V(0.0))));
    lon = angleOf(east, south) * (1 / map.n);
    return abs(sin) <= 1 + kInverseSlack;
  }
};

}  // namespace pelorus::PELORUS_TARGET
