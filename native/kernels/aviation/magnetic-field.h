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

constexpr int kMagneticDegree = int{MagneticSizes::degree};

// What multiplies the Q of one degree and order, with cos mλ (g) and with sin mλ (h). The slope of
// the order below is a multiple of this Q, so it needs no recurrence of its own.
template <class T>
struct Harmonic {
  T g, h, radialG, radialH, slopeG, slopeH;
};

// The harmonics on the date of each lane. `at` counts terms.
template <class V>
struct OnEachDate {
  PELORUS_INLINE Harmonic<V> operator()(int at, int n, int m) const {
    const double* own = terms + at * int{MagneticSizes::term};
    const double* below = m > 0 ? own - (kMagneticDegree + 1 - m) * int{MagneticSizes::term} : own;
    const V g = mulAdd(years, own[2], own[0]), h = mulAdd(years, own[3], own[1]);
    const double radial = n + 1, slope = m > 0 ? n - m + 1 : 0;
    return {g,
            h,
            radial * g,
            radial * h,
            slope * mulAdd(years, below[2], below[0]),
            slope * mulAdd(years, below[3], below[1])};
  }

  const double* terms;
  V years;
};

// The same numbers, to the bit, for a date that many rows share. That saves them a third of the
// time.
class OnOneDate {
 public:
  PELORUS_INLINE const Harmonic<double>& operator()(int at, int, int) const { return table_[at]; }

  // Whether it serves these lanes. The table is made when a date fills two blocks running.
  template <class V>
  PELORUS_INLINE bool serves(const OnEachDate<V>& dates) {
    if (all(dates.years == years_)) return true;
    const bool repeats = all(dates.years == lastSeen_);
    lastSeen_ = firstLane(dates.years);
    if (repeats) fill(dates);
    return repeats;
  }

 private:
  template <class V>
  static PELORUS_INLINE double firstLane(const V& x) {
    double lanes[Traits<V>::kLanes];
    store(lanes, x);
    return lanes[0];
  }

  template <class V>
  PELORUS_NOINLINE void fill(const OnEachDate<V>& dates) {
    years_ = lastSeen_;
    for (int m = 0, at = 0; m <= kMagneticDegree; ++m) {
      for (int n = m; n <= kMagneticDegree; ++n, ++at) {
        const Harmonic<V> c = dates(at, n, m);
        table_[at] = {firstLane(c.g),       firstLane(c.h),      firstLane(c.radialG),
                      firstLane(c.radialH), firstLane(c.slopeG), firstLane(c.slopeH)};
      }
    }
  }

  double years_ = kNaN, lastSeen_ = kNaN;
  Harmonic<double> table_[(kMagneticDegree + 1) * (kMagneticDegree + 2) / 2];
};

// Of a latitude, a longitude and a height.
template <class V, class Harmonics>
PELORUS_NOINLINE FieldVector<V> fieldAt(const MagneticParameters& model, const Harmonics& harmonics,
                                        const V* in) {
  const SinCos<V> lat = sinCos(in[0], kDegrees), lon = sinCosOfLarge(in[1], kDegrees);
  const V normal =
      model.equator / sqrt(negMulAdd(model.eccentricitySquared * lat.sin, lat.sin, 1.0));
  const V height = in[2] * model.inMetres;
  const V outward = (normal + height) * lat.cos;
  const V up = mulAdd(normal, 1 - model.eccentricitySquared, height) * lat.sin;
  const V perRadius = 1.0 / sqrt(mulAdd(outward, outward, up * up));
  const V t = up * perRadius, u = outward * perRadius;
  const V ratio = model.referenceRadius * perRadius, ratio2 = ratio * ratio, ratioT = ratio * t;

  V north = 0.0, east = 0.0, down = 0.0;
  SinCos<V> phase = {0.0, 1.0}, lastPhase = phase;     // of mλ and (m − 1)λ
  V diagonal = ratio2, power = 1.0, powerSlope = 0.0;  // ratioᵐ⁺², uᵐ and m uᵐ⁻¹
  for (int m = 0, at = 0; m <= kMagneticDegree; ++m) {
    // ratioⁿ⁺² Q, for this degree and the last.
    V q = diagonal, lastQ = 0.0;
    Harmonic<V> sum = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
    for (int n = m; n <= kMagneticDegree; ++n, ++at) {
      const auto& c = harmonics(at, n, m);
      sum = {mulAdd(q, c.g, sum.g),
             mulAdd(q, c.h, sum.h),
             mulAdd(q, c.radialG, sum.radialG),
             mulAdd(q, c.radialH, sum.radialH),
             mulAdd(q, c.slopeG, sum.slopeG),
             mulAdd(q, c.slopeH, sum.slopeH)};
      const V nextQ =
          mulSub(ratioT, q, ratio2 * model.terms[at * int{MagneticSizes::term} + 4] * lastQ);
      lastQ = q;
      q = nextQ;
    }
    const V potential = mulAdd(sum.g, phase.cos, sum.h * phase.sin);
    const V along = mulAdd(sum.slopeG, lastPhase.cos, sum.slopeH * lastPhase.sin);
    north = mulAdd(powerSlope * t, potential, negMulAdd(power, along, north));
    east = mulAdd(powerSlope, mulSub(sum.g, phase.sin, sum.h * phase.cos), east);
    down = negMulAdd(power, mulAdd(sum.radialG, phase.cos, sum.radialH * phase.sin), down);
    lastPhase = phase;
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
  static constexpr int kInFlight = 2;
  static constexpr bool kGuarded = true;

  explicit MagneticField(const Parameters& parameters) : model(parameters), angleOf(kDegrees) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    const FieldVector<V> field = fieldOf(in);
    const V squared = mulAdd(field.north, field.north, field.east * field.east);
    const V missing = select(squared > 0.0 && isFinite(squared), V(0.0), V(kNaN));
    out[0] = angleOf.ofNormal(field.east, field.north) + missing;
    if constexpr (sizeof...(W) > 1) {
      const V horizontal = sqrt(squared);
      out[1] = angleOf.ofRightHalf(field.down, horizontal) + missing;
      out[2] = sqrt(mulAdd(field.down, field.down, squared)) + missing;
      out[3] = horizontal + missing;
      out[4] = select(out[3] < model.cautionNt, V(1.0), missing);
      out[5] = select(out[3] < model.blackoutNt, V(1.0), missing);
    }
  }

  template <class V>
  PELORUS_INLINE FieldVector<V> fieldOf(const V* in) const {
    const OnEachDate<V> dates = {model.terms, in[3] - model.epoch};
    // A rare row's arithmetic is not fused, so it must not fill the table.
    if constexpr (!std::is_same_v<V, double>) {
      if (shared.serves(dates)) return fieldAt(model, shared, in);
    }
    return fieldAt(model, dates, in);
  }

  const Parameters& model;
  Arctangent<> angleOf;
  mutable OnOneDate shared;
};

}  // namespace pelorus::PELORUS_TARGET
