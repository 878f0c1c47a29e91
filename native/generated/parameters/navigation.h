// Written by `npm run generate` from lib/subjects/navigation/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct GeodesicParameters {
  double radius;
  double quarterTurn;
  double flattening;
  double authalic;
  double mostMissed;
  double directSteps;
  double distance[18];
  double longitude[18];
  double roughLongitude[18];
  double reducedLength[18];
  double area[18];
};

constexpr double kLargestTurn = 0.03;

constexpr double kMostSearchSteps = 100;

struct RhumbParameters {
  double radius;
  double quarterTurn;
  double eccentricitySquared;
  double meanMeridian;
  double steps;
  double meridian[18];
  double isometric[18];
};

constexpr double kShortestLeg = 1e-150;

struct SphereParameters {
  double radius;
  double quarterTurn;
};

}  // namespace pelorus
