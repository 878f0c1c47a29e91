// What the projections about a centre share: a point of the sphere as a vector east, north and up
// from there. With `kGauss` it is Gauss's sphere, which fits the ellipsoid best at the centre: its
// longitude is n λ, and its isometric latitude n ψ + `shift`.
#pragma once

#include "map-kernel.h"

namespace pelorus::PELORUS_TARGET {

template <class V>
struct FromCentre {
  V east, north, up, length;
};

template <bool kGauss>
struct Oblique : MapKernel<ObliqueParameters> {
  using MapKernel::MapKernel;

  template <class V>
  PELORUS_INLINE FromCentre<V> toCentre(const V& lat, const V& lon) const {
    const auto [sin, cos] = toSphere(lat);
    if constexpr (!kGauss) return turn(sin, cos, V(1.0), lon);
    const FromIsometric<V> chi(mulAdd(isometricLatitude(sin, cos, V(1.0)), map.n, map.shift));
    return turn(chi.sin, chi.cos, chi.length, lon * map.n);
  }

  // Gauss's sphere laps itself on the far meridian.
  template <class V>
  PELORUS_INLINE auto isWithinOneTurn(const V& lon) const {
    return abs(lon) * map.n <= kMapEdge;
  }

  template <class V>
  PELORUS_INLINE void fromCentre(const FromCentre<V>& p, V& lat, V& lon) const {
    const V z = mulAdd(p.up, map.sin0, p.north * map.cos0),
            x = mulSub(p.up, map.cos0, p.north * map.sin0);
    const V across = sqrt(mulAdd(x, x, p.east * p.east));
    lon = angleOf(p.east, x);
    if constexpr (kGauss) {
      const FromIsometric<V> chi((isometricLatitude(z, across, p.length) - map.shift) *
                                 (1 / map.n));
      lat = fromSphere(chi.sin, chi.cos);
      lon = lon * (1 / map.n);
    } else {
      lat = fromSphere(z, across);
    }
  }

 private:
  template <class V>
  PELORUS_INLINE FromCentre<V> turn(const V& sin, const V& cos, const V& length,
                                    const V& lon) const {
    const SinCos<V> lambda = sinCos(lon, kDegrees);
    const V x = cos * lambda.cos;
    return {cos * lambda.sin, mulSub(sin, map.cos0, x * map.sin0),
            mulAdd(sin, map.sin0, x * map.cos0), length};
  }
};

}  // namespace pelorus::PELORUS_TARGET
