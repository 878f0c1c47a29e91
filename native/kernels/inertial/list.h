#pragma once

#include "teme.h"

// clang-format off
#define PELORUS_INERTIAL_KERNELS                          \
  rowKernel<SiderealAngle>("siderealAngle"),              \
  rowKernel<Teme<true, false>>("temeToEcef/position"),    \
  rowKernel<Teme<true, true>>("temeToEcef/state"),        \
  rowKernel<Teme<false, false>>("ecefToTeme/position"),   \
  rowKernel<Teme<false, true>>("ecefToTeme/state"),
// clang-format on
