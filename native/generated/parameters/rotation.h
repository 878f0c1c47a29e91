// Written by `npm run generate` from lib/subjects/rotation/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct CoefficientParameters {
  double degree;
  double which;
};

struct EulerParameters {
  double quarterTurn;
  double handed;
  double third;
  double proper;
  double places[9];
};

struct ExpParameters {
  double degree;
  double sign;
};

constexpr double kFarthestMatrix = 0.1;

struct FormParameters {
  double sign;
  double scalarFirst;
  double quarterTurn;
};

constexpr double kGimbalLock = 2e-15;

struct JacobianParameters {
  double sign;
  double inverse;
};

struct LayoutParameters {
  double sign;
};

struct OneMatrixParameters {
  double sign;
  double matrix[9];
};

}  // namespace pelorus
