// Written by `npm run generate` from lib/subjects/geodetic/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct GeodeticParameters {
  double a;
  double f;
  double quarterTurn;
  double largestEpsilon;
  double newtonSteps;
};

constexpr double kMostFootPointSteps = 100;

}  // namespace pelorus
