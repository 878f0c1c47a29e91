#pragma once

#include "albers.h"
#include "hotine.h"
#include "lambert-azimuthal.h"
#include "lambert-conic.h"
#include "mercator.h"
#include "stereographic.h"
#include "transverse-mercator.h"
#include "utm.h"

// The other methods are steps of a chain: see kernels/crs.
// clang-format off
#define PELORUS_PROJECTION_KERNELS                                  \
  rowKernel<ToUtm>("toUtm"),                                        \
  rowKernel<FromUtm>("fromUtm"),                                    \
  rowKernel<ToTransverseMercator>("transverseMercator.forward"),    \
  rowKernel<FromTransverseMercator>("transverseMercator.inverse"),  \
  rowKernel<Forward<Mercator>>("mercator.forward"),                 \
  rowKernel<Inverse<Mercator>>("mercator.inverse"),
// clang-format on
