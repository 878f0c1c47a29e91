// Written by `npm run generate` from lib/subjects/frames/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct FrameParameters {
  double a;
  double f;
  double quarterTurn;
  double largestEpsilon;
  double newtonSteps;
  double globalKind;
  double localKind;
};

struct GlobalKinds {
  static constexpr size_t ecef = 0;
  static constexpr size_t geodetic = 1;
  static constexpr size_t velocity = 2;
};

struct LocalKinds {
  static constexpr size_t enu = 0;
  static constexpr size_t ned = 1;
  static constexpr size_t aer = 2;
};

constexpr double kLostInRounding = 1e-30;

struct OneOriginParameters {
  double a;
  double f;
  double quarterTurn;
  double largestEpsilon;
  double newtonSteps;
  double globalKind;
  double localKind;
  double origin[3];
};

struct SurfaceParameters {
  double a;
  double f;
  double quarterTurn;
  double largestEpsilon;
  double newtonSteps;
  double height;
  double steps;
};

}  // namespace pelorus
