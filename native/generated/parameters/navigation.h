// Written by `npm run generate` from lib/navigation/parameters.ts, which explains them.
#pragma once

#include <cstddef>

namespace pelorus {

struct SphereParameters {
  double radius;
  double quarterTurn;
};

}  // namespace pelorus
