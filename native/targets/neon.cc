#define PELORUS_TARGET neon
#include "simd/neon.h"
// After the vector type, over which the kernels are written.
#include "kernels/list.h"

const pelorus::Target pelorus::neonTarget = {"neon", neon::kKernels, neon::kKernelCount};
