// Longitudes in degrees, whose whole turns come off exactly.
#pragma once

#include "sincos.h"
#include "sum-error.h"

namespace pelorus::PELORUS_TARGET {

// The same meridian from −180 to 180, for |lon| <= kLargestReducedAngle. Either end keeps its sign.
template <class V>
PELORUS_INLINE V wrapDegrees(const V& lon) {
  const V rest = negMulAdd(round(lon * (1.0 / 360)), 360.0, lon);
  const V wrapped = select(abs(rest) > 180.0, rest - flipSign(V(360.0), rest), rest);
  return select(abs(rest) == 180.0, copySign(rest, lon), wrapped);
}

// How far `lon` is east of `meridian`, from about −180 to 180, rounded once.
template <class V>
PELORUS_INLINE V degreesEastOf(const V& meridian, const V& lon) {
  const V difference = lon - meridian;
  return negMulAdd(round(difference * (1.0 / 360)), 360.0, difference) +
         sumError(lon, -meridian, difference);
}

// The rare path of a kernel whose first two inputs are a latitude and a longitude in degrees, and
// whose mask is false where it has no answer, or the longitude is large.
template <class K>
void solveWithinOneTurn(const K& kernel, const double* given, double* out) {
  double in[K::Inputs::kFields];
  for (int f = 0; f < K::Inputs::kFields; ++f)
    in[f] = f == 1 ? std::fmod(given[f], 360.0) : given[f];
  if (kernel(in, out)) return;
  for (int f = 0; f < K::Outputs::kFields; ++f) out[f] = kNaN;
}

}  // namespace pelorus::PELORUS_TARGET
