// Every kernel, by subject. The name in each entry is the one that its TypeScript twin gives.
#pragma once

#include "kernels/geodetic/list.h"

namespace pelorus::PELORUS_TARGET {

constexpr Kernel kKernels[] = {
    PELORUS_GEODETIC_KERNELS,
};

constexpr size_t kKernelCount = sizeof kKernels / sizeof *kKernels;

}  // namespace pelorus::PELORUS_TARGET
