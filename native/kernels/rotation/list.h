#pragma once

#include "coefficients.h"
#include "compose.h"
#include "conversions.h"
#include "euler.h"
#include "exp-map.h"
#include "jacobian.h"
#include "rotate-points.h"
#include "slerp.h"

// clang-format off
#define PELORUS_ROTATION_KERNELS                          \
  rowKernel<RotationCoefficient>("rotationCoefficient"),  \
  rowKernel<ExpMap<9>>("expMap"),                         \
  rowKernel<ExpMap<27>>("expDerivatives"),                \
  rowKernel<ExpMap<9, 27>>("expMapWithDerivatives"),      \
  rowKernel<Jacobian>("jacobian"),                        \
  rowKernel<LogMap>("logMap"),                            \
  rowKernel<VectorToQuaternion>("vectorToQuaternion"),    \
  rowKernel<QuaternionToVector>("quaternionToVector"),    \
  rowKernel<QuaternionToMatrix>("quaternionToMatrix"),    \
  rowKernel<MatrixToQuaternion>("matrixToQuaternion"),    \
  rowKernel<EulerToMatrix>("eulerToMatrix"),              \
  rowKernel<MatrixToEuler>("matrixToEuler"),              \
  rowKernel<ComposeMatrices>("composeMatrices"),          \
  rowKernel<ComposeQuaternions>("composeQuaternions"),    \
  rowKernel<ComposeVectors>("composeVectors"),            \
  rowKernel<InvertQuaternions>("invertQuaternions"),      \
  rowKernel<Slerp>("slerp"),                              \
  rowKernel<AngleBetween>("angleBetween"),                \
  rowKernel<RotatePoints>("rotatePoints"),                \
  rowKernel<RotatePointsByOne>("rotatePointsByOne"),      \
  rowKernel<RotateByQuaternions>("rotateByQuaternions"),
// clang-format on
