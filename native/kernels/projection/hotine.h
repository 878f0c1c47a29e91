// Hotine's aposphere is Gauss's sphere, so this is that sphere's Mercator about a great circle
// through the centre: u along it and v to its right, and then turned by the grid's angle.
#pragma once

#include "oblique.h"

namespace pelorus::PELORUS_TARGET {

struct Hotine : Oblique<true> {
  using Oblique::Oblique;

  template <class V>
  PELORUS_INLINE auto project(const V& lat, const V& lon, V& x, V& y) const {
    const FromCentre<V> p = toCentre(lat, lon);
    const V along = mulAdd(p.east, map.sinAzimuth, p.north * map.cosAzimuth);
    const V right = mulSub(p.east, map.cosAzimuth, p.north * map.sinAzimuth);
    const V u = angleOf(along, p.up) * metresPerDegree_;
    const V v = 0.5 * map.radius * logOfRatio(p.length + right, p.length - right);
    x = mulAdd(v, map.cosGrid, u * map.sinGrid);
    y = mulSub(u, map.cosGrid, v * map.sinGrid);
    return p.length - abs(right) > kAtAntipode && isWithinOneTurn(lon);
  }

  template <class V>
  PELORUS_INLINE auto unproject(const V& x, const V& y, V& lat, V& lon) const {
    const V u = mulAdd(x, map.sinGrid, y * map.cosGrid) * (1 / metresPerDegree_);
    const FromIsometric<V> side(mulSub(x, map.cosGrid, y * map.sinGrid) * (1 / map.radius));
    const SinCos<V> arc = sinCos(u, kDegrees);
    const V along = side.cos * arc.sin;
    fromCentre(FromCentre<V>{mulAdd(along, map.sinAzimuth, side.sin * map.cosAzimuth),
                             mulSub(along, map.cosAzimuth, side.sin * map.sinAzimuth),
                             side.cos * arc.cos, side.length},
               lat, lon);
    return abs(u) <= kMapEdge;
  }

 private:
  double metresPerDegree_ = map.radius * (kPi / 180);
};

}  // namespace pelorus::PELORUS_TARGET
