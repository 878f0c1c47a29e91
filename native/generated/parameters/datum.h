// Written by `npm run generate` from lib/subjects/datum/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct AffineParameters {
  double affine[12];
};

struct DatumParameters {
  double a;
  double f;
  double quarterTurn;
  double largestEpsilon;
  double newtonSteps;
  double affine[12];
  double sourceA;
  double sourceF;
};

constexpr double kGridEdge = 1e-9;

constexpr double kGridSettled = 1e-10;

struct GridShiftParameters {
  double start;
  double subgrids;
  double isInverse;
};

constexpr double kLargestGridShift = 0.05;

constexpr double kMostGridSteps = 20;

struct OffsetParameters {
  double lat;
  double lon;
};

struct SubgridHeader {
  double middleLat;
  double middleLon;
  double halfHeight;
  double halfWidth;
  double cellsPerLat;
  double cellsPerLon;
  double rows;
  double columns;
  double firstNode;
};

}  // namespace pelorus
