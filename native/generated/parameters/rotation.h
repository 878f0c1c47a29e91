// Written by `npm run generate` from lib/rotation/parameters.ts, which explains them.
#pragma once

#include <cstddef>

namespace pelorus {

struct CoefficientParameters {
  double degree;
  double which;
};

struct ExpParameters {
  double degree;
  double sign;
};

struct LayoutParameters {
  double sign;
};

struct OneMatrixParameters {
  double sign;
  double matrix[9];
};

}  // namespace pelorus
