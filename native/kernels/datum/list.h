#pragma once

#include "shift.h"

// clang-format off
#define PELORUS_DATUM_KERNELS                 \
  rowKernel<ShiftEcef>("shiftEcef"),          \
  rowKernel<ShiftGeodetic>("shiftGeodetic"),
// clang-format on
