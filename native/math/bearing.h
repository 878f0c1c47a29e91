// Bringing longitudes and courses into their ranges.
#pragma once

#include "atan2.h"
#include "sincos.h"

namespace pelorus::PELORUS_TARGET {

// The same direction within a turn of zero, for the rare path. Exact in degrees.
inline double withinOneTurn(double angle, const AngleUnit& unit) {
  if (abs(angle) <= 4 * unit.quarterTurn) return angle;
  if (unit.quarterTurn == 90) return std::fmod(angle, 360.0);
  return Arctangent<>(unit)(std::sin(angle), std::cos(angle));
}

// From within one and a half turns of zero to within half a turn.
template <class V>
PELORUS_INLINE V wrapLongitude(const V& lon, const AngleUnit& unit) {
  const V turn = flipSign(V(4 * unit.quarterTurn), lon);
  return select(abs(lon) > 2 * unit.quarterTurn, lon - turn, lon);
}

// From within half a turn of zero to [0, a turn). A tiny negative angle rounds up to a whole turn.
template <class V>
PELORUS_INLINE V wrapCourse(const V& angle, const AngleUnit& unit) {
  const double turn = 4 * unit.quarterTurn;
  const V course = angle + select(angle < 0.0, V(turn), V(0.0));
  return select(course == turn, V(0.0), course);
}

}  // namespace pelorus::PELORUS_TARGET
