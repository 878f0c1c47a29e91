// Written by `npm run generate` from lib/subjects/navigation/search/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct ArcNode {
  double arc[9];
  double radius;
  double lowest;
  double second;
  double middle;
};

struct BoxNode {
  double least[3];
  double greatest[3];
  double second;
  double middle;
};

constexpr double kChordSlack = 2e-14;

struct IndexedLeg {
  double arc[9];
  double ends[4];
  double start;
  double index;
};

struct IndexedPoint {
  double vector[3];
  double lat;
  double lon;
  double index;
};

struct IndexedRing {
  double index;
  double shift;
  double holdsSouthPole;
  double firstVertex;
  double edges;
  double firstStrip;
};

constexpr double kLegTie = 2e-15;

struct PathParameters {
  double radius;
  double quarterTurn;
  double nodes;
  double legs;
};

struct PointParameters {
  double radius;
  double quarterTurn;
  double nodes;
  double points;
  double metres;
  double within;
  double limit;
  double isPairs;
};

struct RingParameters {
  double quarterTurn;
  double isStraight;
  double nodes;
  double rings;
  double strips;
  double vertices;
};

struct SearchSizes {
  static constexpr size_t edges = 16;
  static constexpr size_t depth = 128;
  static constexpr size_t room = 8;
  static constexpr size_t rows = 16384;
};

struct Strip {
  double centre[3];
  double along[3];
  double across[3];
};

struct Vertex {
  double lon;
  double lat;
};

}  // namespace pelorus
