#pragma once

#include "columns.h"
#include "extent.h"
#include "grid.h"
#include "moments.h"

// clang-format off
#define PELORUS_CIRCULAR_KERNELS                                            \
  rowKernel<Wrap>("circular.wrap"),                                         \
  rowKernel<WalkLength<Walk::kSigned>>("circular.signedDistance"),          \
  rowKernel<WalkLength<Walk::kIncreasing>>("circular.increasingDistance"),  \
  rowKernel<WalkLength<Walk::kAbsolute>>("circular.absoluteDistance"),      \
  extentKernel("circular.extent"),                                          \
  momentsKernel<Deviations, false>("circular.deviations"),                  \
  momentsKernel<Deviations, true>("circular.deviations.weighted"),          \
  momentsKernel<Components, false>("circular.components"),                  \
  momentsKernel<Components, true>("circular.components.weighted"),          \
  tallyKernel<false>("circular.tally"),                                     \
  tallyKernel<true>("circular.tally.weighted"),                             \
  selectKernel("circular.select"),
// clang-format on
