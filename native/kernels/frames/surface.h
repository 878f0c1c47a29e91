// Where a ray meets the ellipsoid Q(p) = x² + y² + z² / (1 − e²) = a². Along a unit direction d
// from a point at height h, that is the quadratic
//
//   (1 + e′² d_z²) r² − 2 approach r + clearance = 0,
//
// whose terms are written in h, so that nothing cancels however low the origin is.
#pragma once

#include "kernels/geodetic/ellipsoid.h"
#include "kernels/rows.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

struct AerToSurface : GeodeticKernel {
  using Inputs = Widths<1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1, 1>;
  static constexpr int kInFlight = 2;
  using GeodeticKernel::GeodeticKernel;

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    const SinCos<V> azimuth = sinCos(in[0], unit), elevation = sinCos(in[1], unit);
    const SinCos<V> lat = sinCos(in[2], unit), lon = sinCos(in[3], unit);
    const V h = in[4], north = elevation.cos * azimuth.cos, up = elevation.sin;
    const V polar = mulAdd(lat.sin, up, lat.cos * north);
    const V n = a / sqrt(negMulAdd(e2 * lat.sin, lat.sin, 1.0));
    const V approach = -mulAdd(n + h, up, h * secondE2 * lat.sin * polar);
    const V clearance = h * mulAdd(h, mulAdd(secondE2 * lat.sin, lat.sin, 1.0), n + n);
    const V root = sqrt(approach * approach - mulAdd(secondE2 * polar, polar, 1.0) * clearance);
    const V range =
        select(h >= 0.0 && approach > 0.0, clearance / (approach + root), V(kNaN)) + 0.0;
    const V outward = mulAdd(range, mulSub(lat.cos, up, lat.sin * north), (n + h) * lat.cos);
    const V east = range * elevation.cos * azimuth.sin;
    const V z = mulAdd(range, polar, mulAdd(n, oneMinusE2, h) * lat.sin);
    out[0] = atan2_(z, oneMinusE2 * sqrt(mulAdd(outward, outward, east * east)));
    out[1] = atan2_(mulAdd(lon.sin, outward, lon.cos * east) + 0.0,
                    mulSub(lon.cos, outward, lon.sin * east) + 0.0);
    out[2] = range;
    return abs(in[0]) <= kLargestReducedAngle && abs(in[3]) <= kLargestReducedAngle &&
           abs(in[1]) <= unit.quarterTurn && abs(in[2]) <= unit.quarterTurn;
  }

  void rare(const double* given, double* out) const {
    const double in[] = {withinOneTurn(given[0], unit), given[1], given[2],
                         withinOneTurn(given[3], unit), given[4]};
    if (!(*this)(in, out)) out[0] = out[1] = out[2] = kNaN;
  }

 private:
  Arctangent<> atan2_{unit};
};

}  // namespace pelorus::PELORUS_TARGET
