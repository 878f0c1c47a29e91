#pragma once

#include "polynomial-forms.h"

// clang-format off
#define PELORUS_DESIGN_KERNELS                        \
  rowKernel<DesignedGeodetic>("designedGeodetic"),    \
  rowKernel<DesignedNVector>("designedNVector"),
// clang-format on
