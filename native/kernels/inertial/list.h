#pragma once

#include "change-frame.h"

// clang-format off
#define PELORUS_INERTIAL_KERNELS                          \
  rowKernel<SiderealAngle>("siderealAngle"),              \
  rowKernel<ChangeFrame<false>>("changeFrame/position"),  \
  rowKernel<ChangeFrame<true>>("changeFrame/state"),
// clang-format on
