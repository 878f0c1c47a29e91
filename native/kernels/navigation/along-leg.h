// Points on a finite great-circle leg.
#pragma once

#include "leg.h"

namespace pelorus::PELORUS_TARGET {

struct LegKernel : SphereKernel {
  using SphereKernel::SphereKernel;
  static constexpr bool kGuarded = true;

  template <class V>
  struct Arc {
    V radians, sin, cos;
    SinCos<V> course;
    MaskOf<V> directed;
  };

  template <class V>
  PELORUS_NOINLINE Arc<V> arcBetween(const V* from, const V* to) const {
    const V start[] = {from[0], wrapAnyLongitude(from[1], unit)};
    const V end[] = {to[0], wrapAnyLongitude(to[1], unit)};
    const Leg<V> leg(start, end, unit);
    const V length = sqrt(mulAdd(leg.north, leg.north, leg.east * leg.east));
    const V sin = 2.0 * sqrt(leg.haversine * leg.havercosine),
            cos = leg.havercosine - leg.haversine;
    const auto directed = length > kShortestLeg;
    const V scale = select(directed, 1.0 / length, V(0.0));
    return {arcOf.ofNormal(sin, cos), sin, cos, {leg.east * scale, leg.north * scale}, directed};
  }

  template <class V>
  PELORUS_NOINLINE void pointAlong(const V* from, const SinCos<V>& course, const V& radians,
                                   V* latLon) const {
    const V start[] = {from[0], wrapAnyLongitude(from[1], unit)};
    travel(start, course, sinCosOfLarge(radians, kRadians), latLon);
  }
};

struct GreatCircleIntermediate : LegKernel {
  using Inputs = Widths<1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1>;
  using LegKernel::LegKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* latLon) const {
    const Arc<V> leg = arcBetween(in, in + 2);
    const V radians = in[4] * leg.radians;
    pointAlong(in, leg.course, radians, latLon);
    for (int f = 0; f < 2; ++f)
      latLon[f] = select(leg.directed && isFinite(radians), latLon[f], V(kNaN));
    const auto still = in[4] == 0.0 || (!leg.directed && leg.cos > 0.0);
    keepEnds(in, still, in[4] == 1.0 && !still, latLon);
  }
};

struct GreatCircleNearestPoint : LegKernel {
  using Inputs = Widths<1, 1, 1, 1, 1, 1>;  // the point, the start, the end
  using Outputs = Widths<1, 1, 1, 1>;       // latitude, longitude, distance, along
  using LegKernel::LegKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    const Arc<V> leg = arcBetween(in + 2, in + 4), point = arcBetween(in + 2, in);
    const V toEnd = arcBetween(in + 4, in).radians;
    const V ahead =
        point.sin * mulAdd(point.course.cos, leg.course.cos, point.course.sin * leg.course.sin);
    const V right =
        point.sin * (point.course.sin * leg.course.cos - point.course.cos * leg.course.sin);
    const V along = arcOf(ahead, point.cos);
    const V across =
        arcOf.ofRightHalf(abs(right), sqrt(mulAdd(ahead, ahead, point.cos * point.cos)));
    pointAlong(in + 2, leg.course, along, out);
    // The sign of `along` does not tell which end is nearer: the other may be, round the back.
    const auto abeam = along > 0.0 && along < leg.radians, startIsNearer = point.radians <= toEnd;
    keepEnds(in + 2, !abeam && startIsNearer, !abeam && !startIsNearer, out);
    out[2] = radius * select(abeam, across, min(point.radians, toEnd));
    out[3] = radius * select(abeam, along, select(startIsNearer, V(0.0), leg.radians));
    for (int f = 0; f < 4; ++f) out[f] = select(leg.directed || leg.cos > 0.0, out[f], V(kNaN));
  }
};

}  // namespace pelorus::PELORUS_TARGET
