#pragma once

#include "chain.h"

#define PELORUS_CRS_KERNELS Chain<2>::kernel("chain/2"), Chain<3>::kernel("chain/3"),
