// Integrals along a geodesic, over the arc σ of Bessel's auxiliary sphere. With β the reduced
// latitude and α the course, S = sin β has the derivative S′ = cos β cos α, and K = S² + S′² is
// constant. Each integrand is a polynomial in S², and by parts
//
//   n ∫ Sⁿ dσ = (n − 1) K ∫ Sⁿ⁻² dσ − [Sⁿ⁻¹ S′].
//
// Once the coefficients are scaled by Wallis's ratios, that recurrence is Horner's rule in K, and
// its partial sums are the coefficients of the terms at the two ends.
#pragma once

#include "../sphere.h"

namespace pelorus::PELORUS_TARGET {

struct WallisRatios {
  double even[18] = {1};  // (2n − 1)!! / (2n)!!
  double odd[18] = {1};   // (2n)!! / (2n + 1)!!

  constexpr WallisRatios() {
    for (int n = 1; n < 18; ++n) {
      even[n] = even[n - 1] * (2 * n - 1) / (2 * n);
      odd[n] = odd[n - 1] * (2 * n) / (2 * n + 1);
    }
  }
};

inline constexpr WallisRatios kWallis;

// S and S′ at one end.
template <class V>
struct Phase {
  V sin, slope;
};

// The integral is rate × σ + atStart − atEnd.
template <class V>
struct Integral {
  V rate, atStart, atEnd;

  PELORUS_INLINE V over(const V& arc) const { return mulAdd(rate, arc, atStart - atEnd); }
};

// Of P(S²).
template <class V>
PELORUS_INLINE Integral<V> integrate(const double* series, const V& k, const Phase<V>& start,
                                     const Phase<V>& end) {
  const V x1 = start.sin * start.sin, x2 = end.sin * end.sin;
  const int degree = degreeOf(series);
  V rate = series[degree + 1], first = 0.0, second = 0.0;
  for (int n = degree - 1; n >= 0; --n) {
    const V term = rate * kWallis.odd[n];
    first = mulAdd(first, x1, term);
    second = mulAdd(second, x2, term);
    rate = mulAdd(rate, k, series[n + 1]);
  }
  return {rate, first * (start.sin * start.slope), second * (end.sin * end.slope)};
}

// Of S P(S²), which has no term in σ.
template <class V>
PELORUS_INLINE V integrateOdd(const double* series, const V& k, const Phase<V>& start,
                              const Phase<V>& end) {
  const V x1 = start.sin * start.sin, x2 = end.sin * end.sin;
  V partial = 0.0, first = 0.0, second = 0.0;
  for (int n = degreeOf(series); n >= 0; --n) {
    partial = mulAdd(partial, k, series[n + 1]);
    const V term = partial * kWallis.even[n];
    first = mulAdd(first, x1, term);
    second = mulAdd(second, x2, term);
  }
  return first * start.slope - second * end.slope;
}

}  // namespace pelorus::PELORUS_TARGET
