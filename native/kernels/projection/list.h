#pragma once

#include "transverse-mercator.h"
#include "utm.h"
#include "web-mercator.h"

// clang-format off
#define PELORUS_PROJECTION_KERNELS                                  \
  rowKernel<ToUtm>("toUtm"),                                        \
  rowKernel<FromUtm>("fromUtm"),                                    \
  rowKernel<ToTransverseMercator>("transverseMercator.forward"),    \
  rowKernel<FromTransverseMercator>("transverseMercator.inverse"),  \
  rowKernel<ToWebMercator>("toWebMercator"),                        \
  rowKernel<FromWebMercator>("fromWebMercator"),
// clang-format on
