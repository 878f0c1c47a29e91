#pragma once

#include "course.h"
#include "destination.h"
#include "distance.h"
#include "track.h"

// clang-format off
#define PELORUS_NAVIGATION_KERNELS                                          \
  rowKernel<OfPoints<GreatCircleDistance>>("greatCircle.distance"),         \
  rowKernel<OfPoints<GreatCircleCourse<false>>>("greatCircle.course"),      \
  rowKernel<OfPoints<GreatCircleCourse<true>>>("greatCircle.finalCourse"),  \
  rowKernel<OfPoints<GreatCircleTrack>>("greatCircle.track"),               \
  rowKernel<GreatCircleDestination>("greatCircle.destination"),
// clang-format on
