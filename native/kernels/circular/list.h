#pragma once

#define PELORUS_CIRCULAR_KERNELS
