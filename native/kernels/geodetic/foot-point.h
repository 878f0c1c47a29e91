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

#include <type_traits>

#include "ellipsoid.h"
#include "generated/geodetic.h"
#include "math/atan2-by-octants.h"
#include "math/atan2-by-table.h"
#include "math/polynomial.h"
#include "math/roots.h"

namespace pelorus::PELORUS_TARGET {

// For ellipsoids flatter than the fit covers, it is only the start of Newton's method.
template <bool kIterates, class V>
class FootPoint {
 public:
  static PELORUS_INLINE Root<V> radius(const GeodeticKernel& shape, const V& q2, const V& z) {
    return rootAndInverse<53>(q2 + z * z * shape.oneMinusE2);
  }

  // False deep inside, on the polar axis, for NaN, and where squares overflow and leave 1 / R 0.
  // It is one comparison, as each takes the place of a multiplication.
  static PELORUS_INLINE MaskOf<V> covers(const GeodeticKernel& shape, const V& q2,
                                         const Root<V>& r) {
    return min(min(q2, r.inverse), shape.largestEpsilon - shape.ae2 * r.inverse) > kSmallestSquare;
  }

  FootPoint() = default;
  PELORUS_INLINE FootPoint(const GeodeticKernel& shape, const Root<V>& r, const V& z) {
    const V epsilon = shape.ae2 * r.inverse;
    r_ = r.value;
    s_ = z * z * shape.oneMinusE2 * r.inverse * r.inverse;
    const V w = s_ * epsilon, u = epsilon - w, g = u * w;
    polar_ = mulAdd(g, surface(u - w, g, kBend0, kBend1, kBend2), w);
    if constexpr (kIterates) {
      for (int i = 0; i < shape.newtonSteps; ++i) polar_ = polar_ + newtonStep(epsilon);
    }
    equatorial_ = polar_ - epsilon;
  }

  // tan φ = north / outward.
  PELORUS_INLINE V north(const V& z) const { return mulAdd(z, polar_, z); }
  PELORUS_INLINE V outward(const V& q) const { return mulAdd(q, equatorial_, q); }

  // (R (κ + ε) − a) N / a, arranged so that the cancellation near the surface is exact.
  PELORUS_INLINE V height(const GeodeticKernel& shape) const {
    const V alongNormal = mulAdd(r_, polar_, r_ - shape.a);
    return mulAdd(alongNormal, normalExcess(shape), alongNormal);
  }

  // (x / (κ + ε), y / (κ + ε), z / κ) a / (R N). The three factors near 1 multiply through their
  // excesses, which rounds once.
  PELORUS_INLINE void normal(const GeodeticKernel& shape, const V* xyz, const V&, V* n) const {
    const V excess = normalExcess(shape);
    const V both = mulAdd(polar_, equatorial_, polar_ + equatorial_);
    const V common = 1.0 / mulAdd(r_, mulAdd(both, excess, both + excess), r_);
    const V horizontal = outward(common);
    n[0] = xyz[0] * horizontal;
    n[1] = xyz[1] * horizontal;
    n[2] = xyz[2] * north(common);
  }

 private:
  // N / a − 1, where (N / a)² = 1 + e′² s / κ².
  PELORUS_INLINE V normalExcess(const GeodeticKernel& shape) const {
    const V kappa = 1.0 + equatorial_, stretch = shape.secondE2 * s_ / (kappa * kappa);
    return kIterates ? stretch / (1.0 + sqrt(1.0 + stretch))
                     : stretch * polynomial(stretch, kNormalRadius);
  }

  // The residual is written in κ − 1 and κ + ε − 1, so that its rounding error shrinks with ε.
  PELORUS_INLINE V newtonStep(const V& epsilon) const {
    const V m = polar_ - epsilon, outer = 1.0 + polar_, inner = 1.0 + m;
    const V cosTerm = (1.0 - s_) * inner * inner, sinTerm = s_ * outer * outer;
    const V residual = mulAdd(cosTerm, polar_ * (2.0 + polar_), sinTerm * m * (2.0 + m));
    return -0.5 * residual * inner * outer / mulAdd(cosTerm, inner, sinTerm * outer);
  }

  V r_, s_;
  V polar_;       // κ + ε − 1
  V equatorial_;  // κ − 1
};

template <const auto& kTableSeries, const auto& kOctantSeries>
using QuickestArctangent = std::conditional_t<kSlowLookups, ArctangentByOctants<kOctantSeries>,
                                              ArctangentByTable<kTableSeries>>;

// A tier names a way to find the foot point, and an arctangent to match.
struct Full {
  using Atan = QuickestArctangent<kAtanFull, kOctantAtanFull>;
  template <class V>
  using Foot = FootPoint<false, V>;
};

template <class Tier, class V>
using Foot = typename Tier::template Foot<V>;

struct Iterated : Full {
  template <class V>
  using Foot = FootPoint<true, V>;
};

}  // namespace pelorus::PELORUS_TARGET
