#pragma once

#include "attitude.h"
#include "covariance.h"
#include "from-local.h"
#include "surface.h"
#include "to-local.h"

// clang-format off
#define PELORUS_FRAMES_KERNELS                              \
  rowKernel<AerToSurface>("aerToSurface"),                  \
  rowKernel<TurnBody<true>>("bodyToNed"),                   \
  rowKernel<TurnBody<false>>("nedToBody"),                  \
  rowKernel<AttitudeToEcef>("attitudeToEcef"),              \
  rowKernel<EcefToAttitude>("ecefToAttitude"),              \
  rowKernel<TurnCovariance<true>>("ecefCovarianceToEnu"),   \
  rowKernel<TurnCovariance<false>>("enuCovarianceToEcef"),  \
  rowKernel<AboutOneOrigin<ToLocal>>("toLocal/one"),        \
  rowKernel<AboutEachOrigin<ToLocal>>("toLocal/each"),      \
  rowKernel<AboutOneOrigin<FromLocal>>("fromLocal/one"),    \
  rowKernel<AboutEachOrigin<FromLocal>>("fromLocal/each"),
// clang-format on
