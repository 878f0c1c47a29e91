#pragma once

#include "oblique.h"

namespace pelorus::PELORUS_TARGET {

template <bool kGauss>
struct Stereographic : Oblique<kGauss> {
  using Oblique<kGauss>::Oblique;

  template <class V>
  PELORUS_INLINE auto project(const V& lat, const V& lon, V& x, V& y) const {
    const FromCentre<V> p = this->toCentre(lat, lon);
    const V fromAntipode = p.length + p.up, scale = 2 * this->map.radius / fromAntipode;
    x = scale * p.east;
    y = scale * p.north;
    return fromAntipode > kAtAntipode && this->isWithinOneTurn(lon);
  }

  template <class V>
  PELORUS_INLINE auto unproject(const V& x, const V& y, V& lat, V& lon) const {
    const V east = x * (1 / this->map.radius), north = y * (1 / this->map.radius);
    const V t2 = 0.25 * mulAdd(east, east, north * north);
    this->fromCentre(FromCentre<V>{east, north, 1.0 - t2, 1.0 + t2}, lat, lon);
    return t2 == t2;
  }
};

}  // namespace pelorus::PELORUS_TARGET
