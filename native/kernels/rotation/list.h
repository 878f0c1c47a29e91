#pragma once

#define PELORUS_ROTATION_KERNELS
