#pragma once

#include "along-leg.h"
#include "course.h"
#include "destination.h"
#include "distance.h"
#include "geodesic/kernels.h"
#include "rhumb.h"
#include "track.h"

// clang-format off
#define PELORUS_NAVIGATION_KERNELS                                          \
  rowKernel<OfPoints<GreatCircleDistance>>("greatCircle.distance"),         \
  rowKernel<OfPoints<GreatCircleCourse<false>>>("greatCircle.course"),      \
  rowKernel<OfPoints<GreatCircleCourse<true>>>("greatCircle.finalCourse"),  \
  rowKernel<OfPoints<GreatCircleTrack>>("greatCircle.track"),               \
  rowKernel<GreatCircleDestination>("greatCircle.destination"),             \
  rowKernel<GreatCircleIntermediate>("greatCircle.intermediate"),           \
  rowKernel<GreatCircleNearestPoint>("greatCircle.nearestPoint"),           \
  rowKernel<GeodesicDistance>("geodesic.distance"),                         \
  rowKernel<OfLine<GeodesicCourse<false>>>("geodesic.course"),              \
  rowKernel<OfLine<GeodesicCourse<true>>>("geodesic.finalCourse"),          \
  rowKernel<OfLine<GeodesicInverse>>("geodesic.inverse"),                   \
  rowKernel<OfLine<GeodesicIntermediate>>("geodesic.intermediate"),         \
  rowKernel<OfLine<GeodesicEdge>>("geodesic.edge"),                         \
  rowKernel<GeodesicDestination>("geodesic.destination"),                   \
  rowKernel<RhumbDistance>("rhumb.distance"),                               \
  rowKernel<RhumbCourse>("rhumb.course"),                                   \
  rowKernel<RhumbDestination>("rhumb.destination"),                         \
  rowKernel<RhumbIntermediate>("rhumb.intermediate"),
// clang-format on
