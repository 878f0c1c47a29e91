#pragma once

#include "generated/parameters/geodetic.h"
#include "math/angle-unit.h"

namespace pelorus::PELORUS_TARGET {

// Below this, a square may have lost digits to underflow.
constexpr double kSmallestSquare = 0x1p-900;

// The parameters that every geodetic kernel takes, and the constants derived from them.
struct GeodeticKernel {
  using Parameters = GeodeticParameters;
  static constexpr int kInFlight = 3;

  template <class AnyWithThese>
  explicit GeodeticKernel(const AnyWithThese& parameters)
      : a(parameters.a),
        f(parameters.f),
        e2(f * (2 - f)),
        oneMinusE2(1 - e2),
        secondE2(e2 / oneMinusE2),
        ae2(a * e2),
        unit(angleUnit(parameters.quarterTurn)),
        largestEpsilon(parameters.largestEpsilon),
        newtonSteps(parameters.newtonSteps > 1 ? 2 : 1) {}

  double a, f, e2, oneMinusE2, secondE2, ae2;
  AngleUnit unit;
  double largestEpsilon;
  int newtonSteps;
};

}  // namespace pelorus::PELORUS_TARGET
