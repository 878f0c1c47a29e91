#pragma once

#include "generated/parameters/navigation.h"
#include "kernels/rows.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

// A series is its degree, and then its coefficients.
inline int degreeOf(const double* series) { return clampedInteger(series[0], 0, 16); }

// The parameters that every great-circle kernel takes.
struct SphereKernel {
  using Parameters = SphereParameters;
  static constexpr int kInFlight = 2;

  explicit SphereKernel(const Parameters& parameters)
      : radius(parameters.radius),
        unit(angleUnit(parameters.quarterTurn)),
        angleOf(unit),
        arcOf(kRadians) {}

  template <class V>
  PELORUS_INLINE auto isOrdinary(const V* latLon) const {
    return abs(latLon[0]) <= unit.quarterTurn && abs(latLon[1]) <= 4 * unit.quarterTurn;
  }

  // (x, y, z) is the end's unit vector, in axes that put the start at longitude 0.
  template <class V>
  PELORUS_INLINE void travel(const V* from, const SinCos<V>& course, const SinCos<V>& arc,
                             V* latLon) const {
    const SinCos<V> lat = sinCos(from[0], unit);
    const V north = arc.sin * course.cos;
    const V x = negMulAdd(lat.sin, north, lat.cos * arc.cos) + 0.0;
    const V y = arc.sin * course.sin;
    const V z = mulAdd(lat.cos, north, lat.sin * arc.cos) + 0.0;
    const V reached = angleOf.ofRightHalf(z, sqrt(mulAdd(x, x, y * y)));
    latLon[0] = select(arc.sin == 0.0, from[0], reached);
    latLon[1] = wrapLongitude(from[1] + angleOf(y, x), unit);
  }

  // Puts a leg's own ends in the place of points that should be exactly those.
  template <class V>
  PELORUS_INLINE void keepEnds(const V* ends, const MaskOf<V>& atStart, const MaskOf<V>& atEnd,
                               V* latLon) const {
    const V lon = wrapAnyLongitude(select(atStart, ends[1], ends[3]), unit);
    latLon[0] = select(atStart, ends[0], select(atEnd, ends[2], latLon[0]));
    latLon[1] = select(atStart || atEnd, lon, latLon[1]);
  }

  double radius;
  AngleUnit unit;
  Arctangent<> angleOf, arcOf;
};

// Makes a kernel of a formula whose inputs are points, each a latitude and a longitude.
template <class Formula>
struct OfPoints : Formula {
  using Formula::Formula;
  static constexpr int kFields = Formula::Inputs::kFields;

  template <class V>
  PELORUS_INLINE auto operator()(const V* points, V* out) const {
    this->solve(points, out);
    return areOrdinary(points);
  }

  void rare(const double* given, double* out) const {
    double points[kFields];
    for (int f = 0; f < kFields; ++f)
      points[f] = f % 2 ? withinOneTurn(given[f], this->unit) : given[f];
    for (int f = 0; f < Formula::Outputs::kFields; ++f) out[f] = kNaN;
    if (areOrdinary(points)) this->solve(points, out);
  }

 private:
  template <class V>
  PELORUS_INLINE auto areOrdinary(const V* points) const {
    auto ordinary = this->isOrdinary(points);
    PELORUS_UNROLL
    for (int f = 2; f < kFields; f += 2) ordinary = ordinary && this->isOrdinary(points + f);
    return ordinary;
  }
};

}  // namespace pelorus::PELORUS_TARGET
