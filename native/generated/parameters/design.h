// Written by `npm run generate` from lib/subjects/design/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct DesignParameters {
  double a;
  double f;
  double quarterTurn;
  double largestEpsilon;
  double newtonSteps;
  double inner;
  double outer;
  double scale;
  double offset;
  double inverse;
  double arcsine;
  double additive;
  double omega[3];
  double mu[3];
  double sigma[3];
  double tau[3];
  double latitude[3];
  double longitude[3];
  double coefficients[300];
};

}  // namespace pelorus
