// The foot of the normal from a point to the ellipsoid, from which latitude and height follow.
//
// With q² = x² + y², R² = q² + (1 − e²) z², s = (1 − e²) z² / R² and ε = a e² / R, Vermeille's
// quartic reads
//
//   (1 − s) / (κ + ε)² + s / κ² = 1,    and then    tan φ = z (κ + ε) / (q κ).
//
// No ellipsoid is left in it, and ε falls to 0 with height, so one fit serves every Earth model out
// to infinity. Writing W = s ε and U = ε − W, its symmetry leaves
//
//   κ + ε = 1 + W + U W B(U − W, U W),
//
// and B, close to 3/2, is the minimax polynomial. Fitting the conversion is Nilsson's idea.
#pragma once

#include "ellipsoid.h"
#include "generated/geodetic.h"
#include "math/polynomial.h"
#include "math/roots.h"

namespace pelorus::PELORUS_TARGET {

struct Metre {
  static constexpr int kBits = 27;
  static constexpr bool kIterates = false;
  static constexpr auto& kAtan = kAtanMetre;
  static constexpr auto& kNormalRadius = kNormalRadiusMetre;
  template <class V>
  static PELORUS_INLINE V bend(const V& x, const V&) {
    return polynomial(x, kBendMetre0);
  }
};

struct Millimetre {
  static constexpr int kBits = 40;
  static constexpr bool kIterates = false;
  static constexpr auto& kAtan = kAtanMillimetre;
  static constexpr auto& kNormalRadius = kNormalRadiusMillimetre;
  template <class V>
  static PELORUS_INLINE V bend(const V& x, const V& g) {
    return mulAdd(g, polynomial(x, kBendMillimetre1), polynomial(x, kBendMillimetre0));
  }
};

struct Full {
  static constexpr int kBits = 53;
  static constexpr bool kIterates = false;
  static constexpr auto& kAtan = kAtanFull;
  static constexpr auto& kNormalRadius = kNormalRadiusFull;
  template <class V>
  static PELORUS_INLINE V bend(const V& x, const V& g) {
    return mulAdd(g, mulAdd(g, polynomial(x, kBendFull2), polynomial(x, kBendFull1)),
                  polynomial(x, kBendFull0));
  }
};

// For ellipsoids flatter than the fit covers, it is only the start of Newton's method.
struct Iterated : Full {
  static constexpr bool kIterates = true;
};

template <class Tier, class V>
class FootPoint {
 public:
  PELORUS_INLINE FootPoint(const GeodeticKernel& shape, const V* xyz) : shape_(shape) {
    q2 = mulAdd(xyz[0], xyz[0], xyz[1] * xyz[1]);
    const V z2 = xyz[2] * xyz[2] * shape.oneMinusE2;
    const V r2 = q2 + z2;
    r = rootAndInverse<Tier::kBits>(r2);
    const V epsilon = shape.ae2 * r.inverse;
    ordinary = q2 > 0x1p-900 && r2 < 0x1p900 && epsilon <= shape.largestEpsilon;

    s_ = z2 * r.inverse * r.inverse;
    const V w = s_ * epsilon, u = epsilon - w, g = u * w;
    polar = mulAdd(g, Tier::bend(u - w, g), w);
    if constexpr (Tier::kIterates) {
      for (int i = 0; i < shape.newtonSteps; ++i) polar = polar + newtonStep(epsilon);
    }
    equatorial = polar - epsilon;
  }

  // N / a − 1, from (N / a)² = 1 + e′² s / κ².
  PELORUS_INLINE V normalRadiusExcess() const {
    const V kappa = 1.0 + equatorial;
    const V w = shape_.secondE2 * s_ / (kappa * kappa);
    if constexpr (Tier::kIterates) return w / (1.0 + sqrt(1.0 + w));
    return w * polynomial(w, Tier::kNormalRadius);
  }

  // (R (κ + ε) − a) N / a, arranged so that the cancellation near the surface is exact.
  PELORUS_INLINE V height(const V& excess) const {
    const V alongNormal = mulAdd(r.value, polar, r.value - shape_.a);
    return mulAdd(alongNormal, excess, alongNormal);
  }

  V q2;
  Root<V> r;
  V polar;       // κ + ε − 1
  V equatorial;  // κ − 1
  // False deep inside, on the polar axis, where squares overflow, and for NaN.
  MaskOf<V> ordinary;

 private:
  // The residual is written in κ − 1 and κ + ε − 1, so that its rounding error shrinks with ε.
  PELORUS_INLINE V newtonStep(const V& epsilon) const {
    const V m = polar - epsilon, outer = 1.0 + polar, inner = 1.0 + m;
    const V cosTerm = (1.0 - s_) * inner * inner, sinTerm = s_ * outer * outer;
    const V residual = mulAdd(cosTerm, polar * (2.0 + polar), sinTerm * m * (2.0 + m));
    return -0.5 * residual * inner * outer / mulAdd(cosTerm, inner, sinTerm * outer);
  }

  const GeodeticKernel& shape_;
  V s_;
};

}  // namespace pelorus::PELORUS_TARGET
