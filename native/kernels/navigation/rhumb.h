// Rhumb lines on an ellipsoid, or with no flattening on a sphere. They need the ratio of the
// changes in meridian distance m and in isometric latitude ψ. Both vanish due east, so each is
// found as a divided difference (Kahan and Fateman), in which nothing cancels.
#pragma once

#include "math/log-of-growth.h"
#include "math/sum-error.h"
#include "sphere.h"

namespace pelorus::PELORUS_TARGET {

template <class V>
struct Secant {
  V value;  // P(x₂)
  V slope;  // (P(x₂) − P(x₁)) / (x₂ − x₁)
};

template <class V>
PELORUS_INLINE Secant<V> secantOf(const double* series, const V& x1, const V& x2) {
  const int degree = degreeOf(series);
  V value = series[degree + 1], slope = 0.0;
  for (int n = degree; n > 0; --n) {
    slope = mulAdd(slope, x1, value);
    value = mulAdd(value, x2, series[n]);
  }
  return {value, slope};
}

// Lengths over a, for each radian of latitude and of longitude, averaged along a line.
template <class V>
struct MeanRadii {
  V meridian, parallel;
};

struct RhumbKernel : SphereKernel {
  using Parameters = RhumbParameters;
  static constexpr bool kGuarded = true;

  explicit RhumbKernel(const Parameters& parameters)
      : SphereKernel({parameters.radius, parameters.quarterTurn}), series(parameters) {}

  template <class V>
  PELORUS_NOINLINE MeanRadii<V> radiiBetween(const V& lat1, const V& lat2) const {
    const SinCos<V> first = sinCos(lat1, unit), second = sinCos(lat2, unit);
    const V rise = max(abs(lat2 - lat1), V(1e-100));
    const SinCos<V> half = sinCos(0.5 * rise, unit);
    const V x1 = first.sin * first.sin, x2 = second.sin * second.sin;
    const V cosines = first.cos * second.cos;

    const Secant<V> q = secantOf(series.meridian, x1, x2);
    const V sinSum = mulAdd(first.sin, second.cos, first.cos * second.sin);
    const V cosSum = negMulAdd(first.sin, second.sin, cosines);
    const V wave = mulAdd(cosSum, q.value, first.sin * first.cos * sinSum * q.slope);
    const V radians = rise * unit.inRadians;
    const V meridian = series.meanMeridian - 2.0 * half.sin * half.cos * wave / radians;

    // On a sphere, exp Δψ − 1 = 2 sin ½Δφ (cos ½Σφ + sin ½Δφ) / (cos φ₁ cos φ₂).
    const V cosMiddle = sqrt(mulAdd(half.sin, half.sin, cosines)), chord = 2.0 * half.sin;
    const V spherical = logOfGrowth(chord * (cosMiddle + half.sin) / cosines);
    const Secant<V> r = secantOf(series.isometric, x1, x2);
    const V flattened = mulAdd(first.sin * (first.sin + second.sin), r.slope, r.value);
    const V isometric = negMulAdd(chord * cosMiddle, flattened, spherical);
    const auto polar = maxMagnitude(lat1, lat2) == unit.quarterTurn;
    return {meridian, select(polar, V(0.0), meridian * radians / isometric)};
  }

  // The northing and easting of the shorter line, as angles at the centre.
  template <class V>
  PELORUS_INLINE void measure(const V* points, V& north, V& east) const {
    const V to = wrapAnyLongitude(points[3], unit), back = -wrapAnyLongitude(points[1], unit);
    const V sum = to + back;
    const V sweep = wrapLongitude(wrapLongitude(sum, unit) + sumError(to, back, sum), unit);
    const MeanRadii<V> radii = radiiBetween(points[0], points[2]);
    north = (points[2] - points[0]) * radii.meridian;
    east = sweep * radii.parallel;
  }

  // m / a less its mean slope times φ, negated, in the caller's unit.
  template <class V>
  PELORUS_INLINE V waveAt(const SinCos<V>& lat) const {
    const V x = lat.sin * lat.sin;
    return unit.perRadian * lat.sin * lat.cos * secantOf(series.meridian, x, x).value;
  }

  template <class V>
  PELORUS_NOINLINE void sail(const V& lat1, const V& lon1, const V& north, const V& east,
                             V* latLon) const {
    const double e2 = series.eccentricitySquared, pole = unit.quarterTurn;
    V rise = north / series.meanMeridian;
    if (series.steps > 0) {
      const V wave = waveAt(sinCos(lat1, unit));
      for (int i = 0; i < clampedInteger(series.steps, 1, 5); ++i) {
        const SinCos<V> lat = sinCos(lat1 + rise, unit);
        const V w2 = negMulAdd(e2 * lat.sin, lat.sin, 1.0);
        const V beyond = mulSub(rise, series.meanMeridian, north) - (waveAt(lat) - wave);
        rise = negMulAdd(beyond * (1 / (1 - e2)), w2 * sqrt(w2), rise);
      }
    }
    // The distance to a pole, once rounded, may overshoot it by a few ulps.
    const V reached = lat1 + rise, lat = min(max(reached, V(-pole)), V(pole));
    const auto straight = east == 0.0 || abs(lat) == pole;
    // Any other line from a pole has already wound round it without end.
    const V sweep = select(straight, V(0.0), east / radiiBetween(lat1, lat).parallel);
    const auto exists =
        abs(reached) / pole - 1.0 < 1e-15 && abs(north) < 4 * pole && isFinite(sweep);
    latLon[0] = select(exists, lat, V(kNaN));
    latLon[1] =
        select(exists, wrapAnyLongitude(wrapAnyLongitude(lon1, unit) + sweep, unit), V(kNaN));
  }

  const Parameters& series;
};

struct RhumbDistance : RhumbKernel {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1>;
  using RhumbKernel::RhumbKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* points, V* distance) const {
    V north, east;
    measure(points, north, east);
    distance[0] = radius * (unit.inRadians * sqrt(mulAdd(north, north, east * east)));
  }
};

struct RhumbCourse : RhumbKernel {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1>;
  using RhumbKernel::RhumbKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* points, V* course) const {
    V north, east;
    measure(points, north, east);
    course[0] =
        select(north == 0.0 && east == 0.0, V(kNaN), wrapCourse(angleOf(east, north), unit));
  }
};

struct RhumbDestination : RhumbKernel {
  using Inputs = Widths<1, 1, 1, 1>;  // latitude, longitude, course, distance
  using Outputs = Widths<1, 1>;
  using RhumbKernel::RhumbKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* latLon) const {
    const SinCos<V> course = sinCosOfLarge(in[2], unit);
    const V arc = in[3] / radius * unit.perRadian;
    sail(in[0], in[1], arc * course.cos, arc * course.sin, latLon);
  }
};

struct RhumbIntermediate : RhumbKernel {
  using Inputs = Widths<1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1>;
  using RhumbKernel::RhumbKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* latLon) const {
    V north, east;
    measure(in, north, east);
    // From a pole the line is the meridian of its other end.
    const V lon = select(abs(in[0]) == unit.quarterTurn, in[3], in[1]);
    sail(in[0], lon, in[4] * north, in[4] * east, latLon);
    keepEnds(in, in[4] == 0.0, in[4] == 1.0, latLon);
  }
};

}  // namespace pelorus::PELORUS_TARGET
