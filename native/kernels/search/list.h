#pragma once

#include "lane-by-lane.h"
#include "path.h"
#include "points.h"
#include "rings.h"

// clang-format off
#define PELORUS_SEARCH_KERNELS                                   \
  rowKernel<NearestPoint>("search.nearest"),                     \
  rowKernel<LaneByLane<NearestOnPath>>("search.nearestOnPath"),  \
  matchKernel<PointSearch>("search.neighbors"),                  \
  matchKernel<RingSearch>("search.rings"),
// clang-format on
