#pragma once

#define PELORUS_NAVIGATION_KERNELS
