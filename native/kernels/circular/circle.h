// Arithmetic on a circle, for values that are already near the range.
#pragma once

#include "math/sum-error.h"

namespace pelorus::PELORUS_TARGET {

// Wraps a value within a turn of the range. A tiny step below `low` rounds up to `high`.
template <class V>
PELORUS_INLINE V wrapNear(const V& x, double low, double high) {
  const double turn = high - low;
  const V wrapped = x + select(x < low, V(turn), select(x < high, V(0.0), V(-turn)));
  return select(wrapped < low || wrapped >= high, V(low), wrapped);
}

// Offsets from a pivot the short way round, which keep their digits across the seam.
struct Offsets {
  double pivot;
  double turn;
  // A true turn is turn + excess.
  double excess = 0;
  double perTurn = 1 / turn;

  // For x less than two and a half turns from the pivot, so that laps × turn is exact.
  template <class V>
  PELORUS_INLINE V operator()(const V& x) const {
    const V difference = x - pivot;
    const V laps = mulAdd(difference, perTurn, kIntegerShift) - kIntegerShift;
    return negMulAdd(laps, turn, difference) +
           negMulAdd(laps, excess, sumError(x, V(-pivot), difference));
  }
};

}  // namespace pelorus::PELORUS_TARGET
