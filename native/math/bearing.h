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

PELORUS_NOINLINE inline void reduceLanes(double* lanes, int count, double largest,
                                         const AngleUnit& unit) {
  for (int i = 0; i < count; ++i) {
    if (abs(lanes[i]) > largest) lanes[i] = withinOneTurn(lanes[i], unit);
  }
}

// `withinOneTurn` of the lanes beyond `largest`, which are seldom any.
template <class V>
PELORUS_INLINE V reducedBeyond(double largest, const V& angle, const AngleUnit& unit) {
  if (!PELORUS_RARELY(any(abs(angle) > largest))) return angle;
  double lanes[Traits<V>::kLanes];
  store(lanes, angle);
  reduceLanes(lanes, Traits<V>::kLanes, largest, unit);
  V reduced;
  load(lanes, reduced);
  return reduced;
}

template <class V>
PELORUS_INLINE SinCos<V> sinCosOfLarge(const V& angle, const AngleUnit& unit) {
  return sinCos(reducedBeyond(kLargestReducedAngle, angle, unit), unit);
}

// From within one and a half turns of zero to within half a turn.
template <class V>
PELORUS_INLINE V wrapLongitude(const V& lon, const AngleUnit& unit) {
  const V turn = flipSign(V(4 * unit.quarterTurn), lon);
  return select(abs(lon) > 2 * unit.quarterTurn, lon - turn, lon);
}

template <class V>
PELORUS_INLINE V wrapAnyLongitude(const V& lon, const AngleUnit& unit) {
  return wrapLongitude(reducedBeyond(6 * unit.quarterTurn, lon, unit), unit);
}

// From within half a turn of zero to [0, a turn). A tiny negative angle rounds up to a whole turn.
template <class V>
PELORUS_INLINE V wrapCourse(const V& angle, const AngleUnit& unit) {
  const double turn = 4 * unit.quarterTurn;
  const V course = angle + select(angle < 0.0, V(turn), V(0.0));
  return select(course == turn, V(0.0), course);
}

}  // namespace pelorus::PELORUS_TARGET
