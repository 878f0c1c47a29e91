// Written by `npm run generate` from lib/subjects/geoid/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

constexpr double kEdgeSlack = 0.000001;

struct LatticeParameters {
  double south;
  double middle;
  double cellsNorth;
  double cellsEast;
  double cellsPerLat;
  double cellsPerLon;
  double cubic;
  double sense;
};

}  // namespace pelorus
