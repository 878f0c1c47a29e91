#pragma once

#include "krueger.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

struct ToTransverseMercator : Krueger {
  using Inputs = Widths<1, 1>;
  using Outputs = Widths<1, 1>;
  using Krueger::Krueger;

  template <class V>
  PELORUS_INLINE auto operator()(const V* place, V* out) const {
    V east, north;
    const auto onGrid = project(place[0], degreesEastOf(V(grid.lon0), place[1]), east, north);
    out[0] = east + grid.falseEasting;
    out[1] = north + grid.falseNorthing;
    return onGrid && abs(place[1]) <= kLargestReducedAngle;
  }

  void rare(const double* place, double* out) const { solveWithinOneTurn(*this, place, out); }
};

struct FromTransverseMercator : Krueger {
  using Inputs = Widths<1, 1>;
  using Outputs = Widths<1, 1>;
  using Krueger::Krueger;

  template <class V>
  PELORUS_INLINE auto operator()(const V* position, V* out) const {
    V lon;
    const auto onGrid =
        unproject(position[0] - grid.falseEasting, position[1] - grid.falseNorthing, out[0], lon);
    out[1] = wrapLongitude(lon + grid.lon0, kDegrees);
    return onGrid;
  }

  void rare(const double*, double* out) const { out[0] = out[1] = kNaN; }
};

}  // namespace pelorus::PELORUS_TARGET
