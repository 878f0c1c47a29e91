// Written by `npm run generate` from lib/math/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

constexpr double kLargestReducedAngle = 1000000;

}  // namespace pelorus
