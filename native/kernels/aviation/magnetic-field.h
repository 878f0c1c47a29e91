// The World Magnetic Model (Chulliat et al., its technical report, §1.2). With t and u the sine and
// cosine of the geocentric latitude, each Legendre function is uᵐ Q(t) for a polynomial Q. The
// eastward component's division by u is then done on paper, so the poles are nothing special.
#pragma once

#include "generated/parameters/aviation.h"
#include "kernels/rows.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

template <class V>
struct FieldVector {
  V north, east, down;
};

// Of a latitude, a longitude, a height and a year.
template <class V>
PELORUS_NOINLINE FieldVector<V> fieldAt(const MagneticParameters& model, const V* in) {
  const SinCos<V> lat = sinCos(in[0], kDegrees), lon = sinCosOfLarge(in[1], kDegrees);
  const V normal =
      model.equator / sqrt(negMulAdd(model.eccentricitySquared * lat.sin, lat.sin, 1.0));
  const V height = in[2] * model.inMetres, years = in[3] - model.epoch;
  const V outward = (normal + height) * lat.cos;
  const V up = mulAdd(normal, 1 - model.eccentricitySquared, height) * lat.sin;
  const V perRadius = 1.0 / sqrt(mulAdd(outward, outward, up * up));
  const V t = up * perRadius, u = outward * perRadius;
  const V ratio = model.referenceRadius * perRadius, ratio2 = ratio * ratio, ratioT = ratio * t;

  V north = 0.0, east = 0.0, down = 0.0;
  SinCos<V> phase = {0.0, 1.0};                        // of mλ
  V diagonal = ratio2, power = 1.0, powerSlope = 0.0;  // ratioᵐ⁺², uᵐ and m uᵐ⁻¹
  const double* term = model.terms;
  for (int m = 0; m <= int{MagneticSizes::degree}; ++m) {
    // ratioⁿ⁺² times Q and dQ/dt, for this degree and the last.
    V q = diagonal, slope = 0.0, lastQ = 0.0, lastSlope = 0.0;
    V potential = 0.0, radial = 0.0, across = 0.0, along = 0.0;
    for (int n = m; n <= int{MagneticSizes::degree}; ++n, term += MagneticSizes::term) {
      const V g = mulAdd(years, term[2], term[0]), h = mulAdd(years, term[3], term[1]);
      const V inPhase = mulAdd(g, phase.cos, h * phase.sin), part = inPhase * q;
      potential = potential + part;
      radial = mulAdd(part, n + 1.0, radial);
      along = mulAdd(inPhase, slope, along);
      across = mulAdd(mulSub(g, phase.sin, h * phase.cos), q, across);
      const V back = ratio2 * term[4];
      const V nextQ = mulSub(ratioT, q, back * lastQ);
      const V nextSlope = mulAdd(ratioT, slope, mulSub(ratio, q, back * lastSlope));
      lastQ = q;
      lastSlope = slope;
      q = nextQ;
      slope = nextSlope;
    }
    north = north + mulSub(powerSlope * t, potential, power * u * along);
    east = mulAdd(powerSlope, across, east);
    down = negMulAdd(power, radial, down);
    phase = {mulAdd(phase.sin, lon.cos, phase.cos * lon.sin),
             mulSub(phase.cos, lon.cos, phase.sin * lon.sin)};
    diagonal = diagonal * ratio;
    powerSlope = (m + 1.0) * power;
    power = power * u;
  }
  // From the geocentric vertical to the ellipsoid's.
  const V sinTilt = mulSub(t, lat.cos, u * lat.sin), cosTilt = mulAdd(u, lat.cos, t * lat.sin);
  return {mulSub(north, cosTilt, down * sinTilt), east, mulAdd(north, sinTilt, down * cosTilt)};
}

// The variation alone, or also the inclination, two strengths and two flags.
template <int... W>
struct MagneticField {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<W...>;
  using Parameters = MagneticParameters;
  static constexpr int kInFlight = kFewVectorRegisters ? 1 : 2;
  static constexpr bool kGuarded = true;

  explicit MagneticField(const Parameters& parameters) : model(parameters), angleOf(kDegrees) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    const FieldVector<V> field = fieldAt(model, in);
    const V squared = mulAdd(field.north, field.north, field.east * field.east);
    const V missing = select(squared > 0.0 && isFinite(squared), V(0.0), V(kNaN));
    out[0] = angleOf.ofNormal(field.east, field.north) + missing;
    if constexpr (sizeof...(W) > 1) {
      const V horizontal = sqrt(squared);
      out[1] = angleOf.ofRightHalf(field.down, horizontal) + missing;
      out[2] = sqrt(mulAdd(field.down, field.down, squared)) + missing;
      out[3] = horizontal + missing;
      out[4] = select(horizontal < model.cautionNt, V(1.0), missing);
      out[5] = select(horizontal < model.blackoutNt, V(1.0), missing);
    }
  }

  const Parameters& model;
  Arctangent<> angleOf;
};

}  // namespace pelorus::PELORUS_TARGET
