// Written by `npm run generate` from lib/subjects/circular/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

constexpr double kCellsASide = 2048;

struct CellFields {
  static constexpr size_t count = 0;
  static constexpr size_t weight = 1;
  static constexpr size_t moment = 2;
  static constexpr size_t least = 3;
  static constexpr size_t most = 4;
  static constexpr size_t size = 5;
};

struct FourierSeriesParameters {
  double pivot;
  double turn;
  double excess;
  double scale;
  double coefficients[5];
};

struct GaussianSeriesParameters {
  double pivot;
  double turn;
  double excess;
  double scale;
  double curvature;
  double q;
  double second;
  double third;
};

struct GridParameters {
  double low;
  double high;
  double centre;
  double cellsPerUnit;
};

struct OneGaussianParameters {
  double pivot;
  double turn;
  double excess;
  double scale;
  double curvature;
};

struct PivotParameters {
  double pivot;
  double turn;
};

struct RangeParameters {
  double low;
  double high;
};

struct VonMisesParameters {
  double pivot;
  double turn;
  double excess;
  double scale;
  double kappa;
};

struct WrappedCdfParameters {
  double pivot;
  double turn;
  double excess;
  double low;
  double high;
  double from;
  double fromTail;
  double perSd;
  double terms;
  double sines[12];
};

}  // namespace pelorus
