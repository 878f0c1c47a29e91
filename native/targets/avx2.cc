#define PELORUS_TARGET avx2
#include "simd/avx2.h"
#include "scheduling.h"
// After the vector type, over which the kernels are written.
#include "kernels/list.h"

const pelorus::Target pelorus::avx2Target = {"avx2", avx2::kKernels, avx2::kKernelCount};
