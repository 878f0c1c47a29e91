// The direct problem: Newton's method finds the arc σ of a given length.
#pragma once

#include "auxiliary-sphere.h"

namespace pelorus::PELORUS_TARGET {

template <class V>
PELORUS_NOINLINE void followGeodesic(const AuxiliarySphere& sphere, const V* from,
                                     const SinCos<V>& course, const V& distance, V* latLon) {
  const auto& series = sphere.series;
  const double f = sphere.f, e2 = f * (2 - f);
  V scale;
  const SinCos<V> beta = sphere.reducedLatitude(from[0], scale);
  const V clairaut = beta.cos * course.sin, k = negMulAdd(clairaut, clairaut, 1.0);
  const Phase<V> start = {beta.sin, beta.cos * course.cos};
  const auto phaseAfter = [&](const SinCos<V>& arc) -> Phase<V> {
    return {mulAdd(start.sin, arc.cos, start.slope * arc.sin),
            mulSub(start.slope, arc.cos, start.sin * arc.sin)};
  };

  // σ is kept as s / a and a small rest, so that the steps add no rounding.
  const V length = distance / sphere.radius;
  const Integral<V> mean = integrate(series.distance, k, start, start);
  const V guess = length - mulAdd(mean.rate, length, mean.atStart) / (1.0 + mean.rate);
  V rest = guess - length;
  SinCos<V> arc = sinCosOfLarge(guess, kRadians);
  Phase<V> end = phaseAfter(arc);
  for (int i = 0; i < clampedInteger(series.directSteps, 1, 5); ++i) {
    const V beyond = rest + integrate(series.distance, k, start, end).over(length + rest);
    const V step = -beyond * rootAndInverse<40>(mulAdd(e2 * end.sin, end.sin, 1 - e2)).inverse;
    // Only the rounding of an absurd distance asks for more.
    const V turn = min(V(kLargestTurn), max(V(-kLargestTurn), step));
    rest = rest + turn;
    arc = turned(arc, turn);
    end = phaseAfter(arc);
  }

  const V x = negMulAdd(beta.sin * course.cos, arc.sin, beta.cos * arc.cos) + 0.0;
  const V y = arc.sin * course.sin;
  const V outward = sqrt(mulAdd(x, x, y * y));
  const V lat = sphere.angleOf.ofRightHalf(end.sin, negMulAdd(f, outward, outward));
  const V lead = clairaut * integrate(series.longitude, k, start, end).over(length + rest);
  const V sweep = negMulAdd(lead, sphere.unit.perRadian, sphere.angleOf(y, x));
  const V lon = wrapAnyLongitude(from[1], sphere.unit);
  const auto still = distance == 0.0;
  // 0 × sweep carries the NaN of a distance that overflowed.
  latLon[0] = select(still, from[0], mulAdd(0.0, sweep, lat)) + 0.0;
  latLon[1] = select(still, lon, wrapAnyLongitude(lon + sweep, sphere.unit)) + 0.0;
}

}  // namespace pelorus::PELORUS_TARGET
