// R = exp(S) and its derivatives: Eberly's equations 3 and 8 to 10.
#pragma once

#include "coefficients.h"
#include "generated/parameters/rotation.h"

namespace pelorus::PELORUS_TARGET {

// I + α S + β S².
template <class V>
PELORUS_INLINE void rodrigues(const V* s, const V& alpha, const V& beta, V* r) {
  const V bx = beta * s[0], by = beta * s[1], bz = beta * s[2];
  const V xy = bx * s[1], xz = bx * s[2], yz = by * s[2];
  const V lessZz = negMulAdd(bz, s[2], 1.0);
  r[0] = negMulAdd(by, s[1], lessZz);
  r[1] = negMulAdd(alpha, s[2], xy);
  r[2] = mulAdd(alpha, s[1], xz);
  r[3] = mulAdd(alpha, s[2], xy);
  r[4] = negMulAdd(bx, s[0], lessZz);
  r[5] = negMulAdd(alpha, s[0], yz);
  r[6] = negMulAdd(alpha, s[1], xz);
  r[7] = mulAdd(alpha, s[0], yz);
  r[8] = negMulAdd(bx, s[0], negMulAdd(by, s[1], 1.0));
}

// ∂R/∂sₖ. Equations 8 to 10 are one formula, with the axes taken in cyclic order from k.
template <int k, class V>
PELORUS_INLINE void expDerivative(const V* s, const V* c, V* d) {
  constexpr int i = (k + 1) % 3, j = (k + 2) % 3;
  const V gamma = c[2] * s[k], delta = c[3] * s[k];
  const V edge = negMulAdd(delta, s[k], c[1]);
  const V diagonal = (edge + c[1]) * s[k];
  const V across = delta * s[i] * s[j], turn = negMulAdd(gamma, s[k], c[0]);
  d[4 * k] = delta * mulAdd(s[i], s[i], s[j] * s[j]);
  d[4 * i] = mulSub(delta, s[j] * s[j], diagonal);
  d[4 * j] = mulSub(delta, s[i] * s[i], diagonal);
  d[3 * k + i] = mulAdd(gamma, s[j], edge * s[i]);
  d[3 * i + k] = negMulAdd(gamma, s[j], edge * s[i]);
  d[3 * k + j] = negMulAdd(gamma, s[i], edge * s[j]);
  d[3 * j + k] = mulAdd(gamma, s[i], edge * s[j]);
  d[3 * i + j] = -turn - across;
  d[3 * j + i] = turn - across;
}

// Widths of 9 ask for matrices, 27 for derivatives. Parameters: the degree, and −1 for
// column-major or else 1, because negating α and γ transposes every result.
template <int... W>
struct ExpMap {
  using Inputs = Widths<3>;
  using Outputs = Widths<W...>;
  static constexpr bool kMatrix = ((W == 9) || ...), kDerivatives = ((W == 27) || ...);
  static constexpr int kFunctions = kDerivatives ? 4 : 2;
  using Parameters = ExpParameters;
  static constexpr int kInFlight = kDerivatives ? 1 : 2;

  explicit ExpMap(const Parameters& parameters) : fits(parameters.degree), sign(parameters.sign) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* s, V* out) const {
    const V t2 = mulAdd(s[0], s[0], mulAdd(s[1], s[1], s[2] * s[2]));
    V c[4] = {0.0, 0.0, 0.0, 0.0};
    fits.evaluate<kFunctions>(0, t2, c);
    if (const auto fitted = t2 <= kHalfTurnSquared; PELORUS_RARELY(!all(fitted))) {
      const auto t = rootAndInverse<52>(t2);
      V closed[4];
      closedForms(sinCos(0.5 * t.value, kRadians), t.inverse, closed);
      PELORUS_UNROLL
      for (int f = 0; f < kFunctions; ++f) c[f] = select(fitted, c[f], closed[f]);
    }
    assemble(s, c, out);
    return t2 <= kLargestReducedAngle * kLargestReducedAngle;
  }

  // On the unit axis, with the powers of t moved into the coefficients, so that nothing overflows.
  void rare(const double* s, double* out) const {
    const double t = hypotenuse(hypotenuse(s[0], s[1]), s[2]);
    const double axis[] = {s[0] / t, s[1] / t, s[2] / t};
    const auto half = sinCosOfAny(0.5 * t, kRadians);
    const double sin = 2 * half.sin * half.cos, versine = 2 * half.sin * half.sin;
    if constexpr (kMatrix) rodrigues(axis, sign * sin, versine, out);
    if constexpr (kDerivatives) {
      const double c[] = {sign * sin / t, versine / t, sign * (sin / t + (versine - 1)),
                          2 * versine / t - sin};
      differentiate(axis, c, out);
    }
  }

 private:
  template <class V>
  PELORUS_INLINE void assemble(const V* s, V* c, V* out) const {
    c[0] = c[0] * sign;
    c[2] = c[2] * sign;
    if constexpr (kMatrix) rodrigues(s, c[0], c[1], out);
    if constexpr (kDerivatives) differentiate(s, c, out);
  }

  template <class V>
  static PELORUS_INLINE void differentiate(const V* s, const V* c, V* out) {
    V* d = out + (kMatrix ? 9 : 0);
    expDerivative<0>(s, c, d);
    expDerivative<1>(s, c, d + 9);
    expDerivative<2>(s, c, d + 18);
  }

  RotationFits fits;
  double sign;
};

}  // namespace pelorus::PELORUS_TARGET
