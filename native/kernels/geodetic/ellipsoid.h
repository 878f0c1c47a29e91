#pragma once

#include "math/angle-unit.h"

namespace pelorus::PELORUS_TARGET {

// Below this, a square may have lost digits to underflow.
constexpr double kSmallestSquare = 0x1p-900;

// The parameters that every geodetic kernel takes, and the constants derived from them.
struct GeodeticKernel {
  static constexpr int kParameters = 5;
  static constexpr int kInFlight = 3;

  explicit GeodeticKernel(const double* parameters)
      : a(parameters[0]),
        f(parameters[1]),
        e2(f * (2 - f)),
        oneMinusE2(1 - e2),
        secondE2(e2 / oneMinusE2),
        ae2(a * e2),
        unit(angleUnit(parameters[2])),
        largestEpsilon(parameters[3]),
        newtonSteps(parameters[4] > 1 ? 2 : 1) {}

  double a, f, e2, oneMinusE2, secondE2, ae2;
  AngleUnit unit;
  double largestEpsilon;
  int newtonSteps;
};

}  // namespace pelorus::PELORUS_TARGET
