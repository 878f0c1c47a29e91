// Every kernel, by subject. The name in each entry is the one that its TypeScript twin gives.
#pragma once

#include "kernels/aviation/list.h"
#include "kernels/circular/list.h"
#include "kernels/crs/list.h"
#include "kernels/datum/list.h"
#include "kernels/design/list.h"
#include "kernels/distributions/list.h"
#include "kernels/frames/list.h"
#include "kernels/geodetic/list.h"
#include "kernels/geoid/list.h"
#include "kernels/inertial/list.h"
#include "kernels/navigation/list.h"
#include "kernels/projection/list.h"
#include "kernels/rotation/list.h"
#include "kernels/search/list.h"

namespace pelorus::PELORUS_TARGET {

// clang-format off
constexpr Kernel kKernels[] = {
    PELORUS_AVIATION_KERNELS
    PELORUS_CIRCULAR_KERNELS
    PELORUS_CRS_KERNELS
    PELORUS_DATUM_KERNELS
    PELORUS_DESIGN_KERNELS
    PELORUS_DISTRIBUTION_KERNELS
    PELORUS_FRAMES_KERNELS
    PELORUS_GEODETIC_KERNELS
    PELORUS_GEOID_KERNELS
    PELORUS_INERTIAL_KERNELS
    PELORUS_NAVIGATION_KERNELS
    PELORUS_PROJECTION_KERNELS
    PELORUS_ROTATION_KERNELS
    PELORUS_SEARCH_KERNELS
};
// clang-format on

constexpr size_t kKernelCount = sizeof kKernels / sizeof *kKernels;

}  // namespace pelorus::PELORUS_TARGET
