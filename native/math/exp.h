// The exponential and its inverse, on the domains that densities need.
#pragma once

#include "generated/distributions.h"
#include "polynomial.h"

namespace pelorus::PELORUS_TARGET {

// factor × exp x, for x <= 10 and a factor from 1e-120 to 1e160. The result underflows only when
// the product does, however small exp x is alone.
template <class V>
PELORUS_INLINE V expTimes(const V& x, double factor) {
  constexpr double kLog2E = 1.4426950408889634;
  // Raising the power of two by 600 keeps it a normal number down to where every product is 0.
  constexpr double kShift = kIntegerShift + 600;
  const V clamped = max(x, V(-1120.0));
  const V shifted = mulAdd(clamped, kLog2E, kShift);
  const V n = shifted - kShift;
  const V r = negMulAdd(n, kLn2Parts[1], negMulAdd(n, kLn2Parts[0], clamped));
  const double lowered = factor * 0x1p-600;
  return mulAdd(r, polynomial(r, kExpTail), 1.0) * lowered * powerOfTwo(shifted);
}

// ln(1 + x) for x from −0.5 to 1.02.
template <class V>
PELORUS_INLINE V logOfOnePlus(const V& x) {
  const V u = x / (2.0 + x);
  return u * polynomial(u * u, kTwiceAtanh);
}

}  // namespace pelorus::PELORUS_TARGET
