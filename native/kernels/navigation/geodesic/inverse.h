// The inverse problem away from the antipode, by Newton's method on the lead δ. Two evaluations
// give the distance, and a third the courses. Each function says which lanes it settled.
#pragma once

#include "auxiliary-sphere.h"

namespace pelorus::PELORUS_TARGET {

// The great circle for one value of δ, and how far the geodesic on it misses the second point.
template <class V>
struct Trial {
  PELORUS_INLINE explicit Trial(const Ends<V>& ends) : lead(0.0), half(ends.half) {}

  PELORUS_INLINE void aim(const Ends<V>& ends) {
    const auto &first = ends.first, &second = ends.second;
    const V twice = half.sin + half.sin, sinOmega = twice * half.cos, versine = twice * half.sin;
    const V east = second.cos * sinOmega,
            north = mulAdd(first.sin * second.cos, versine, ends.rise);
    const Root<V> length = rootAndInverse<52>(mulAdd(east, east, north * north));
    sinArc = length.value;
    cosecant = length.inverse;
    cosArc = mulAdd(first.cos * second.cos, 1.0 - versine, first.sin * second.sin);
    course = {east * cosecant, north * cosecant};
    finalCourse = {first.cos * sinOmega * cosecant,
                   negMulAdd(first.cos * second.sin, versine, ends.rise) * cosecant};
  }

  PELORUS_INLINE void evaluate(const AuxiliarySphere& sphere, const Ends<V>& ends,
                               const double* longitude) {
    aim(ends);
    const double f = sphere.f;
    arc = sphere.arcOf.ofNormal(sinArc, cosArc);
    clairaut = ends.first.cos * course.sin;
    start = {ends.first.sin, ends.first.cos * course.cos};
    end = {ends.second.sin, ends.second.cos * finalCourse.cos};
    const V squared = clairaut * clairaut;
    k = 1.0 - squared;
    const V lag = integrate(longitude, k, start, end).over(arc);
    missed = negMulAdd(clairaut, lag, lead);
    bend = start.slope * end.slope * cosecant;
    // dλ/dω, but for terms in f² that stay small near the antipode.
    const V rate =
        negMulAdd(bend, mulAdd(0.5 * f * f * squared, arc, lag), negMulAdd(f, squared, 1.0));
    step = -missed / rate;
  }

  PELORUS_INLINE void advance() {
    lead = lead + step;
    half = turned(half, 0.5 * step);
  }

  V lead;
  SinCos<V> half;  // of ½ω
  V sinArc, cosArc, cosecant, arc;
  SinCos<V> course, finalCourse;
  V clairaut, k;  // sin α₀ and cos² α₀
  Phase<V> start, end;
  V missed;  // radians of longitude
  V bend;    // d sin α₀ / dω
  V step;
};

template <class V>
PELORUS_INLINE MaskOf<V> findDistance(const AuxiliarySphere& sphere, const Ends<V>& ends,
                                      Trial<V>& trial, V& distance) {
  const auto& series = sphere.series;
  trial.evaluate(sphere, ends, series.roughLongitude);
  trial.advance();
  trial.evaluate(sphere, ends, series.longitude);
  // ds/dλ = a sin α₀, which makes up for the longitude still missed, to second order.
  const V excess = integrate(series.distance, trial.k, trial.start, trial.end).over(trial.arc);
  const V meanClairaut = mulAdd(0.5 * trial.step, trial.bend, trial.clairaut);
  distance = mulAdd(sphere.radius, trial.arc,
                    sphere.radius * negMulAdd(trial.missed, meanClairaut, excess));

  const V missed = abs(trial.missed);
  const auto thirdOrderIsSmall = missed * missed * missed <= 1e-15 * trial.sinArc * trial.sinArc;
  // Near the antipode, several geodesics join the points.
  const V leastSine = select(trial.cosArc > 0.0, V(kShortestLeg), V(1e-3 + 12 * sphere.f));
  return thirdOrderIsSmall && missed <= series.mostMissed && trial.sinArc > leastSine &&
         abs(trial.lead) < 2 * kLargestTurn;
}

template <class V>
PELORUS_NOINLINE MaskOf<V> findLine(const AuxiliarySphere& sphere, const V* points, Ends<V>& ends,
                                    Line<V>& line) {
  ends = sphere.endsOf(points);
  Trial<V> trial(ends);
  const auto settled = findDistance(sphere, ends, trial, line.distance);
  trial.advance();
  trial.evaluate(sphere, ends, sphere.series.longitude);
  trial.half = turned(ends.half, 0.5 * (trial.lead + trial.step));
  trial.aim(ends);
  line.course = trial.course;
  line.finalCourse = trial.finalCourse;
  line.halfExcess = sphere.halfExcess(ends, trial.half);
  return settled;
}

}  // namespace pelorus::PELORUS_TARGET
