#pragma once

#include "exp.h"

namespace pelorus::PELORUS_TARGET {

// ln(1 + x) for x from −0.5 to 2^128, with the relative accuracy of x. The exponent is found by
// bisection, which needs no operation on bits.
template <class V>
PELORUS_INLINE V logOfGrowth(const V& x) {
  constexpr double kPowers[] = {0x1p64, 0x1p32, 0x1p16, 0x1p8, 0x1p4, 0x1p2, 0x1p1};
  V mantissa = 1.0 + x, exponent = 0.0;
  const bool huge = any(mantissa >= kPowers[2]);
  PELORUS_UNROLL
  for (int i = 0; i < 7; ++i) {
    if (i < 3 && !PELORUS_RARELY(huge)) continue;
    const auto above = mantissa >= kPowers[i];
    mantissa = mantissa * select(above, V(1 / kPowers[i]), V(1.0));
    exponent = exponent + select(above, V(64 >> i), V(0.0));
  }
  const V rest = logOfOnePlus(select(exponent == 0.0, x, mantissa - 1.0));
  return mulAdd(exponent, kLn2Parts[0], mulAdd(exponent, kLn2Parts[1], rest));
}

}  // namespace pelorus::PELORUS_TARGET
