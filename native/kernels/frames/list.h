#pragma once

#define PELORUS_FRAMES_KERNELS
