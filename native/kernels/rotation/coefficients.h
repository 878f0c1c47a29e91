// Eberly's α, β, γ and δ (equations 2 and 4): polynomials in t² up to a half turn, then closed
// forms.
#pragma once

#include "generated/parameters/rotation.h"
#include "generated/rotation.h"
#include "kernels/rows.h"
#include "math/roots.h"
#include "math/sincos.h"

namespace pelorus::PELORUS_TARGET {

constexpr double kHalfTurnSquared = kPi * kPi;
constexpr const double* kRotationFits[] = {kAlphaFits, kBetaFits, kGammaFits, kDeltaFits};

// The polynomials of one degree. That is chosen at run time, which spares a kernel for each.
class RotationFits {
 public:
  explicit RotationFits(double degree)
      : degree_(clampedInteger(degree, 2, 10)), start_(degree_ * (degree_ + 1) / 2 - 3) {}

  // N of the four functions, from number `first`.
  template <int N, class V>
  PELORUS_INLINE void evaluate(int first, const V& t2, V* values) const {
    PELORUS_UNROLL
    for (int f = 0; f < N; ++f) values[f] = kRotationFits[first + f][start_ + degree_];
    for (int i = start_ + degree_ - 1; i >= start_; --i) {
      PELORUS_UNROLL
      for (int f = 0; f < N; ++f) values[f] = mulAdd(values[f], t2, kRotationFits[first + f][i]);
    }
  }

 private:
  int degree_;
  int start_;
};

// All four from the half angle, for t beyond π, where nothing cancels that matters.
template <class V>
PELORUS_INLINE void closedForms(const SinCos<V>& half, const V& inverseT, V* values) {
  const V inverseT2 = inverseT * inverseT;
  const V versine = 2.0 * half.sin * half.sin;
  values[0] = 2.0 * half.sin * half.cos * inverseT;
  values[1] = versine * inverseT2;
  values[2] = (values[0] + (versine - 1.0)) * inverseT2;
  values[3] = mulSub(2.0, values[1], values[0]) * inverseT2;
}

// Parameters: the degree, and which function.
struct RotationCoefficient {
  using Inputs = Widths<1>;
  using Outputs = Widths<1>;
  using Parameters = CoefficientParameters;
  static constexpr int kInFlight = 4;

  explicit RotationCoefficient(const Parameters& parameters)
      : fits(parameters.degree), which(clampedInteger(parameters.which, 0, 3)) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    const V t = abs(in[0]);
    fits.evaluate<1>(which, t * t, out);
    if (const auto fitted = t <= kPi; !all(fitted))
      out[0] = select(fitted, out[0], closedForm(sinCos(0.5 * t, kRadians), t));
    return t <= kLargestReducedAngle;
  }

  void rare(const double* t, double* out) const {
    *out = closedForm(sinCosOfAny(0.5 * *t, kRadians), *t);
  }

 private:
  template <class V>
  PELORUS_INLINE V closedForm(const SinCos<V>& half, const V& t) const {
    V values[4];
    closedForms(half, 1.0 / t, values);
    if (which == 0) return values[0];
    if (which == 1) return values[1];
    if (which == 2) return values[2];
    return values[3];
  }

  RotationFits fits;
  int which;
};

}  // namespace pelorus::PELORUS_TARGET
