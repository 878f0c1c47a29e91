// Auxiliary latitudes. From one to another is x + sin 2x P(cos 2x), with a short polynomial for
// each ellipsoid (Karney, "On auxiliary latitudes", 2024), so no inverse iterates.
#pragma once

#include "generated/parameters/projection.h"
#include "math/exp.h"
#include "math/sincos.h"

namespace pelorus::PELORUS_TARGET {

using LatitudeSeries = double[SeriesSizes::terms];

// The sine and cosine of |x| < 0.007, or with the square negated its sinh and cosh.
template <class V>
PELORUS_INLINE SinCos<V> ofSmall(const V& x, const V& square) {
  return {mulAdd(x * square, mulSub(square, 1.0 / 120, 1.0 / 6), x),
          mulAdd(square, mulSub(square, 1.0 / 24, 0.5), 1.0)};
}

// What a series adds to a latitude, in radians, from a multiple of its sine and cosine.
template <class V>
PELORUS_INLINE V latitudeChange(const V& sin, const V& cos, const LatitudeSeries& series) {
  const V twiceSin = 2.0 * sin / mulAdd(sin, sin, cos * cos);
  return twiceSin * cos * polynomial(negMulAdd(twiceSin, sin, 1.0), series);
}

// From a geodetic latitude in degrees.
template <class V>
PELORUS_INLINE SinCos<V> auxiliaryLatitude(const V& lat, const LatitudeSeries& series) {
  const auto [sin, cos] = sinCos(lat, kDegrees);
  const V twiceSin = sin + sin;
  const V change = twiceSin * cos * polynomial(negMulAdd(twiceSin, sin, 1.0), series);
  const SinCos<V> turn = ofSmall(change, change * change);
  return {mulAdd(sin, turn.cos, cos * turn.sin), mulSub(cos, turn.cos, sin * turn.sin)};
}

// asinh(tan x), from `length` times the sine and cosine of x. A pole gives ±690.
template <class V>
PELORUS_INLINE V isometricLatitude(const V& sin, const V& cos, const V& length) {
  return flipSign(logOfRatio(length + abs(sin), max(cos, 1e-300 * length)), sin);
}

// The inverse: a sine and a cosine, both times `length`.
template <class V>
struct FromIsometric {
  PELORUS_INLINE explicit FromIsometric(const V& psi) {
    const V t = expTimes(-abs(psi), 1);
    sin = flipSign((1.0 - t) * (1.0 + t), psi);
    cos = t + t;
    length = mulAdd(t, t, 1.0);
  }

  V sin, cos, length;
};

}  // namespace pelorus::PELORUS_TARGET
