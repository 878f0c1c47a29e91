// Where a ray meets the ellipsoid Q(p) = x² + y² + z² / (1 − e²) = a². Along a unit direction d
// from a point at height h, that is the quadratic
//
//   (1 + e′² d_z²) r² − 2 approach r + clearance = 0,
//
// whose terms are written in h, so that nothing cancels however low the origin is.
//
// The surface at a height H is no ellipsoid. But the sphere of radius N + H about the foot of a
// normal on the polar axis touches it along a whole parallel, and holds it. So meet the sphere of
// the origin's latitude, then that of the latitude met, and so on: each step gains a factor of e²
// or more.
#pragma once

#include "generated/parameters/frames.h"
#include "kernels/geodetic/ellipsoid.h"
#include "kernels/rows.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

struct AerToSurface : GeodeticKernel {
  using Inputs = Widths<1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1, 1>;
  static constexpr int kInFlight = 2;
  using Parameters = SurfaceParameters;

  explicit AerToSurface(const Parameters& parameters)
      : GeodeticKernel(parameters),
        height_(parameters.height),
        steps_(clampedInteger(parameters.steps, 0, 40)) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    const SinCos<V> azimuth = sinCos(in[0], unit), elevation = sinCos(in[1], unit);
    const SinCos<V> lat = sinCos(in[2], unit), lon = sinCos(in[3], unit);
    const V h = in[4], north = elevation.cos * azimuth.cos, up = elevation.sin;
    const V polar = mulAdd(lat.sin, up, lat.cos * north);
    const V n = normalRadius(lat.sin);
    // `rise` is to the distance from the axis as the sine of the latitude met is to its cosine.
    V range = 0.0, rise = 0.0;
    if (steps_ == 0) {
      const V approach = -mulAdd(n + h, up, h * secondE2 * lat.sin * polar);
      const V clearance = h * mulAdd(h, mulAdd(secondE2 * lat.sin, lat.sin, 1.0), n + n);
      const V root = sqrt(approach * approach - mulAdd(secondE2 * polar, polar, 1.0) * clearance);
      range = select(h >= 0.0 && approach > 0.0, clearance / (approach + root), V(kNaN));
      rise = mulAdd(range, polar, mulAdd(n, oneMinusE2, h) * lat.sin) * (1 / oneMinusE2);
    }
    V sin = lat.sin;
    for (int step = 0; step < steps_ + steps_ / 2; ++step) {
      const V radius = normalRadius(sin), shift = e2 * (radius * sin - n * lat.sin);
      // Rounding moves a grazing ray's range at every step, so the last ones settle the latitude
      // alone.
      if (step < steps_) {
        const V approach = -mulAdd(n + h, up, shift * polar);
        const V clearance = mulAdd(n - radius + (h - height_), n + h + radius + height_,
                                   shift * mulAdd(2.0 * (n + h), lat.sin, shift));
        const V root = sqrt(mulSub(approach, approach, clearance));
        range = abs(select(h < height_, approach + root,
                           select(approach > 0.0, clearance / (approach + root), V(kNaN))));
      }
      rise = mulAdd(range, polar, mulAdd(n + h, lat.sin, shift));
      sin = rise / (radius + height_);
    }
    const V outward = mulAdd(range, mulSub(lat.cos, up, lat.sin * north), (n + h) * lat.cos);
    const V east = range * elevation.cos * azimuth.sin;
    out[0] = atan2_(rise, sqrt(mulAdd(outward, outward, east * east)));
    out[1] = atan2_(mulAdd(lon.sin, outward, lon.cos * east) + 0.0,
                    mulSub(lon.cos, outward, lon.sin * east) + 0.0);
    out[2] = range + 0.0;
    return abs(in[0]) <= kLargestReducedAngle && abs(in[3]) <= kLargestReducedAngle &&
           abs(in[1]) <= unit.quarterTurn && abs(in[2]) <= unit.quarterTurn;
  }

  void rare(const double* given, double* out) const {
    const double in[] = {withinOneTurn(given[0], unit), given[1], given[2],
                         withinOneTurn(given[3], unit), given[4]};
    if (!(*this)(in, out)) out[0] = out[1] = out[2] = kNaN;
  }

 private:
  template <class V>
  PELORUS_INLINE V normalRadius(const V& sin) const {
    return a / sqrt(negMulAdd(e2 * sin, sin, 1.0));
  }

  double height_;
  int steps_;
  Arctangent<> atan2_{unit};
};

}  // namespace pelorus::PELORUS_TARGET
