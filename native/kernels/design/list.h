#pragma once

#define PELORUS_DESIGN_KERNELS
