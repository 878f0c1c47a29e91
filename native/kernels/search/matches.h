// A kernel that finds any number of matches for each query; matches.ts drives it.
#pragma once

#include "table.h"

namespace pelorus::PELORUS_TARGET {

constexpr size_t kNoRoom = ~size_t{0};

// Its inputs are latitudes, longitudes and the queries' numbers; a latitude of NaN is no query. Its
// outputs are where each query's matches end, and the matches, which have up to two numbers each.
// If there is no room for them all, the first query that is left unanswered ends at −1.
template <class Search>
constexpr Kernel matchKernel(const char* name) {
  Signature signature{kDoublesIn<typename Search::Parameters>, 3, 2, {}, {}, false, false};
  for (int i = 0; i < 3; ++i) signature.inputs[i].perRow = 1;
  signature.outputs[0].perRow = 1;
  signature.outputs[1].perRow = 2 * SearchSizes::room;
  return {name, signature, Search::run};
}

}  // namespace pelorus::PELORUS_TARGET
