// Written by `npm run generate` from lib/subjects/projection/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

constexpr double kAtAntipode = 1e-14;

constexpr double kAtApex = 1e-28;

struct ConeParameters {
  double toSphere[8];
  double fromSphere[8];
  double lon0;
  double falseEasting;
  double falseNorthing;
  double radius;
  double n;
  double level;
};

constexpr double kFarthestOnMap = 1e+30;

constexpr double kInverseSlack = 1e-9;

constexpr double kLargestEta = 0.691;

constexpr double kMapEdge = 180.00000001;

struct MercatorParameters {
  double toSphere[8];
  double fromSphere[8];
  double lon0;
  double falseEasting;
  double falseNorthing;
  double radius;
};

struct ObliqueParameters {
  double toSphere[8];
  double fromSphere[8];
  double lon0;
  double falseEasting;
  double falseNorthing;
  double radius;
  double n;
  double shift;
  double sin0;
  double cos0;
  double stretch;
  double sinAzimuth;
  double cosAzimuth;
  double sinGrid;
  double cosGrid;
};

struct ProjectionParameters {
  double radius;
  double lon0;
  double falseEasting;
  double falseNorthing;
  double zone;
  double hemisphere;
  double polarRadius;
  double rise[8];
  double slant[8];
  double toRectifying[8];
  double fromRectifying[8];
  double toGeodetic[8];
};

struct SeriesSizes {
  static constexpr size_t terms = 8;
};

constexpr double kSouthernFalseNorthing = 10000000;

constexpr double kUpsPole = 2000000;

constexpr double kUtmFalseEasting = 500000;

}  // namespace pelorus
