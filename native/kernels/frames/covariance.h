// A covariance C in other axes is R C Rᵀ, here as two turns in a plane. Its terms stand in the
// order 00, 11, 22, 01, 12, 20.
#pragma once

#include "kernels/rows.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

template <bool kToEnu>
struct TurnCovariance {
  using Inputs = Widths<1, 1, 1, 1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1, 1, 1, 1, 1>;
  using Parameters = NoParameters;
  static constexpr int kInFlight = 1;

  explicit TurnCovariance(const Parameters&) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    // Turning x, y and z by the longitude and the latitude leaves them as up, east and north.
    constexpr int kPlaceOfEnu[] = {1, 2, 0, 4, 5, 3};
    const SinCos<V> lat = sinCos(in[6], kDegrees), lon = sinCos(in[7], kDegrees);
    auto ordinary = abs(in[6]) <= 90.0 && abs(in[7]) <= kLargestReducedAngle;
    V c[6];
    PELORUS_UNROLL
    for (int f = 0; f < 6; ++f) {
      c[kToEnu ? f : kPlaceOfEnu[f]] = in[f];
      ordinary = ordinary && isFinite(in[f]);
    }
    if constexpr (kToEnu) turn<0>(lon.sin, lon.cos, c);
    turn<2>(kToEnu ? -lat.sin : lat.sin, lat.cos, c);
    if constexpr (!kToEnu) turn<0>(-lon.sin, lon.cos, c);
    PELORUS_UNROLL
    for (int f = 0; f < 6; ++f) out[f] = c[kToEnu ? kPlaceOfEnu[f] : f] + 0.0;
    return ordinary;
  }

  void rare(const double* given, double* out) const {
    double in[8];
    for (int f = 0; f < 8; ++f) in[f] = f == 7 ? withinOneTurn(given[f], kDegrees) : given[f];
    if ((*this)(in, out)) return;
    for (int f = 0; f < 6; ++f) out[f] = kNaN;
  }

 private:
  // Turns axis p toward axis p + 1.
  template <int p, class V>
  static PELORUS_INLINE void turn(const V& sin, const V& cos, V* c) {
    constexpr int q = (p + 1) % 3, r = (p + 2) % 3;
    const V pp = mulAdd(cos, c[p], sin * c[3 + p]), pq = mulAdd(cos, c[3 + p], sin * c[q]);
    const V qp = mulSub(cos, c[3 + p], sin * c[p]), qq = mulSub(cos, c[q], sin * c[3 + p]);
    const V qr = mulSub(cos, c[3 + q], sin * c[3 + r]);
    c[3 + r] = mulAdd(cos, c[3 + r], sin * c[3 + q]);
    c[3 + q] = qr;
    c[p] = mulAdd(cos, pp, sin * pq);
    c[q] = mulSub(cos, qq, sin * qp);
    c[3 + p] = mulSub(cos, pq, sin * pp);
  }
};

}  // namespace pelorus::PELORUS_TARGET
