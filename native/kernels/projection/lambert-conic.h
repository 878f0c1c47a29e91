// A parallel lies `radius` × exp(−n (ψ − `level`)) from the apex, which is the false origin here.
#pragma once

#include "map-kernel.h"

namespace pelorus::PELORUS_TARGET {

struct LambertConic : MapKernel<ConeParameters> {
  using MapKernel::MapKernel;

  template <class V>
  PELORUS_INLINE auto project(const V& lat, const V& lon, V& x, V& y) const {
    const auto [sin, cos] = toSphere(lat);
    const V rho =
        map.radius * expTimes(map.n * (map.level - isometricLatitude(sin, cos, V(1.0))), 1);
    const SinCos<V> theta = sinCos(map.n * lon, kDegrees);
    x = rho * theta.sin;
    y = -rho * theta.cos;
    return lat * copySign(1.0, map.n) > -90.0;
  }

  template <class V>
  PELORUS_INLINE auto unproject(const V& x, const V& y, V& lat, V& lon) const {
    const V east = x * (1 / map.radius), south = y * (-1 / map.radius);
    const V rho2 = max(mulAdd(east, east, south * south), V(1e-300));
    const FromIsometric<V> chi(negMulAdd(logOfRatio(rho2, V(1.0)), 0.5 / map.n, map.level));
    lat = fromSphere(chi.sin, chi.cos);
    // Rounding can put the apex in the gap between the cone's edges.
    lon = select(rho2 > kAtApex, angleOf(east, south) * (1 / map.n), V(0.0));
    return rho2 == rho2;
  }
};

}  // namespace pelorus::PELORUS_TARGET
