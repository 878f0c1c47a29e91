// The exponential and its inverse, on the domains that densities and projections need.
#pragma once

#include "generated/distributions.h"
#include "polynomial.h"

namespace pelorus::PELORUS_TARGET {

// factor × exp x, for x <= 10 and a factor from 1e-120 to 1e160, or x <= 280 and a factor of 1.
// The result underflows only when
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

// ln(a / b) for normal a, b > 0 within 2^1000 of each other. Their exponents leave a ratio under 2.
template <class V>
PELORUS_INLINE V logOfRatio(const V& a, const V& b) {
  const V doublings = shiftedExponent(a) - shiftedExponent(b);
  const V raised = b * powerOfTwo(doublings + kIntegerShift), u = (a - raised) / (a + raised);
  return mulAdd(doublings, kLn2Parts[0],
                mulAdd(u, polynomial(u * u, kTwiceAtanh), doublings * kLn2Parts[1]));
}

// ln(1 + x) for x from −0.5 to 1.02.
template <class V>
PELORUS_INLINE V logOfOnePlus(const V& x) {
  const V u = x / (2.0 + x);
  return u * polynomial(u * u, kTwiceAtanh);
}

}  // namespace pelorus::PELORUS_TARGET
