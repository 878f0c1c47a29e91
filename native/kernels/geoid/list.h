#pragma once

#include "interpolate.h"

// clang-format off
#define PELORUS_GEOID_KERNELS                               \
  rowKernel<InterpolateGeoid<false>>("geoid.undulation"),   \
  rowKernel<InterpolateGeoid<true>>("geoid.shift"),
// clang-format on
