#pragma once

#include "kernels/rows.h"
#include "math/roots.h"

namespace pelorus::PELORUS_TARGET {

// A row kernel from `solve`, which takes one latitude and longitude, and writes nothing if it
// has no answer.
template <class Search>
struct LaneByLane : Search {
  using Inputs = Widths<1, 1>;
  using Search::Search;
  static constexpr int kInFlight = 1;
  static constexpr bool kGuarded = true, kTakesTable = true;

  template <class V>
  void operator()(const V* place, V* out) const {
    constexpr int kLanes = Traits<V>::kLanes, kFields = Search::Outputs::kFields;
    double lat[kLanes], lon[kLanes], rows[kLanes * kFields];
    store(lat, place[0]);
    store(lon, place[1]);
    for (double& result : rows) result = kNaN;
    for (int lane = 0; lane < kLanes; ++lane) {
      if (isFinite(lat[lane] + lon[lane])) this->solve(lat[lane], lon[lane], rows + lane * kFields);
    }
    loadRows<kFields>(rows, out);
  }
};

}  // namespace pelorus::PELORUS_TARGET
