#pragma once

#include "math/roots.h"
#include "oblique.h"

namespace pelorus::PELORUS_TARGET {

// `stretch` makes the scale at the centre the same in every direction.
struct LambertAzimuthal : Oblique<false> {
  using Oblique::Oblique;

  template <class V>
  PELORUS_INLINE auto project(const V& lat, const V& lon, V& x, V& y) const {
    const FromCentre<V> p = toCentre(lat, lon);
    const V scale = rootAndInverse<53>(mulAdd(p.up, 0.5, 0.5)).inverse;
    x = map.radius * map.stretch * scale * p.east;
    y = map.radius / map.stretch * scale * p.north;
    return p.up > kAtAntipode - 1;
  }

  template <class V>
  PELORUS_INLINE auto unproject(const V& x, const V& y, V& lat, V& lon) const {
    const V east = x * (1 / (map.radius * map.stretch)), north = y * (map.stretch / map.radius);
    const V chord2 = mulAdd(east, east, north * north);
    const V cosHalf = sqrt(max(negMulAdd(chord2, 0.25, 1.0), V(0.0)));
    fromCentre(FromCentre<V>{east * cosHalf, north * cosHalf, negMulAdd(chord2, 0.5, 1.0), 1.0},
               lat, lon);
    return chord2 <= 4 + kInverseSlack;
  }
};

}  // namespace pelorus::PELORUS_TARGET
