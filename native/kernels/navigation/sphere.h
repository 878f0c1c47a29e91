#pragma once

#include "generated/parameters/navigation.h"
#include "kernels/rows.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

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
