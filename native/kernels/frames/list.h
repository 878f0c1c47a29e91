#pragma once

#include "from-local.h"
#include "to-local.h"

// clang-format off
#define PELORUS_FRAMES_KERNELS                              \
  rowKernel<AboutOneOrigin<ToLocal>>("toLocal/one"),        \
  rowKernel<AboutEachOrigin<ToLocal>>("toLocal/each"),      \
  rowKernel<AboutOneOrigin<FromLocal>>("fromLocal/one"),    \
  rowKernel<AboutEachOrigin<FromLocal>>("fromLocal/each"),
// clang-format on
