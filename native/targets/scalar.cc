#define PELORUS_TARGET scalar
#define PELORUS_SCALAR
#include "kernels/list.h"

const pelorus::Target pelorus::scalarTarget = {"scalar", scalar::kKernels, scalar::kKernelCount};
