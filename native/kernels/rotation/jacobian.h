// The Jacobians of exp. Each has the form I + a S + b S², and the right is the left transposed.
#pragma once

#include "exp-map.h"
#include "quaternion.h"

namespace pelorus::PELORUS_TARGET {

struct Jacobian {
  using Inputs = Widths<3>;
  using Outputs = Widths<9>;
  using Parameters = JacobianParameters;
  static constexpr int kInFlight = 2;

  explicit Jacobian(const Parameters& parameters)
      : fits(10), sign(parameters.sign), inverse(parameters.inverse > 0) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* s, V* out) const {
    const V t2 = mulAdd(s[0], s[0], mulAdd(s[1], s[1], s[2] * s[2]));
    // The usual (1 − α) / t² and (1 − α / 2β) / t² cancel near 0; β − γ and δ / 2β equal them.
    V c[3], axis[] = {s[0], s[1], s[2]};
    fits.evaluate<3>(1, t2, c);
    V a = inverse ? V(-0.5) : c[0], b = inverse ? c[2] / (2.0 * c[0]) : c[0] - c[1];
    if (const auto fitted = t2 <= kHalfTurnSquared; !all(fitted)) {
      // On the unit axis, so that nothing overflows.
      const V t = lengthOfVector(s), divisor = select(fitted, V(1.0), t);
      const SinCos<V> half = sinCosOfLarge(0.5 * t, kRadians);
      const V sinc = half.sin / (0.5 * t);
      for (V& part : axis) part = part / divisor;
      a = select(fitted, a, inverse ? -0.5 * t : sinc * half.sin);
      b = select(fitted, b, 1.0 - (inverse ? half.cos / sinc : half.cos * sinc));
    }
    rodrigues(axis, sign * a, b, out);
  }

  RotationFits fits;
  double sign;
  bool inverse;
};

}  // namespace pelorus::PELORUS_TARGET
