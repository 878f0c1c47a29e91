#pragma once

#include "coefficients.h"
#include "exp-map.h"
#include "log-map.h"
#include "rotate-points.h"

// clang-format off
#define PELORUS_ROTATION_KERNELS                          \
  rowKernel<RotationCoefficient>("rotationCoefficient"),  \
  rowKernel<ExpMap<9>>("expMap"),                         \
  rowKernel<ExpMap<27>>("expDerivatives"),                \
  rowKernel<ExpMap<9, 27>>("expMapWithDerivatives"),      \
  rowKernel<LogMap>("logMap"),                            \
  rowKernel<RotatePoints>("rotatePoints"),                \
  rowKernel<RotatePointsByOne>("rotatePointsByOne"),
// clang-format on
