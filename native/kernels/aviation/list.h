#pragma once

#include "airspeeds.h"
#include "atmosphere.h"
#include "magnetic-field.h"
#include "wind.h"

// clang-format off
#define PELORUS_AVIATION_KERNELS                                 \
  rowKernel<StandardAtmosphere>("standardAtmosphere"),           \
  rowKernel<StandardAltitude>("standardAltitude"),               \
  rowKernel<PressureAltitude>("pressureAltitude"),               \
  rowKernel<DensityAltitude<1, 1>>("densityAltitude"),           \
  rowKernel<DensityAltitude<1, 1, 1>>("densityAltitude.humid"),  \
  rowKernel<Airspeeds<1, 1>>("airspeeds.standardDay"),           \
  rowKernel<Airspeeds<1, 1, 1>>("airspeeds"),                    \
  rowKernel<HeadingFor>("headingFor"),                           \
  rowKernel<AirVectorLess>("airVectorLess"),                     \
  rowKernel<WindComponents>("windComponents"),                   \
  rowKernel<WindToUv>("windToUv"),                               \
  rowKernel<UvToWind>("uvToWind"),                               \
  rowKernel<TasFromGroundSpeeds>("tasFromGroundSpeeds"),         \
  rowKernel<MagneticField<1>>("magneticVariation"),              \
  rowKernel<MagneticField<1, 1, 1, 1, 1, 1>>("magneticField"),
// clang-format on
