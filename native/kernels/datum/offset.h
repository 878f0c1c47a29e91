#pragma once

#include "generated/parameters/datum.h"
#include "kernels/rows.h"
#include "math/longitude.h"

namespace pelorus::PELORUS_TARGET {

// Adds constants in degrees, such as a prime meridian.
struct Offset {
  using Inputs = Widths<1, 1>;
  using Outputs = Widths<1, 1>;
  using Parameters = OffsetParameters;
  static constexpr int kInFlight = 2;

  explicit Offset(const Parameters& parameters) : by(parameters) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* place, V* out) const {
    out[0] = place[0] + by.lat;
    out[1] = wrapDegrees(place[1] + by.lon);
    return maxMagnitude(out[0], place[0]) <= 90.0 && abs(place[1]) <= kLargestReducedAngle;
  }

  void rare(const double* place, double* out) const { solveWithinOneTurn(*this, place, out); }

  const Parameters& by;
};

}  // namespace pelorus::PELORUS_TARGET
