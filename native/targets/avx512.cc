#define PELORUS_TARGET avx512
#include "simd/avx512.h"
#include "scheduling.h"
// After the vector type, over which the kernels are written.
#include "kernels/list.h"

const pelorus::Target pelorus::avx512Target = {"avx512", avx512::kKernels, avx512::kKernelCount};
