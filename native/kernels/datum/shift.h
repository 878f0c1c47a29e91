// A datum shift, or any chain of them, as one affine map of ECEF.
#pragma once

#include "generated/parameters/datum.h"
#include "kernels/geodetic/geodetic-to-ecef.h"

namespace pelorus::PELORUS_TARGET {

// The diagonal term comes last, since the others are small and their sum is then rounded finely.
template <class V>
PELORUS_INLINE void applyAffine(const double (&m)[12], const V* p, V* out) {
  out[0] = mulAdd(p[0], m[0], mulAdd(p[1], m[1], mulAdd(p[2], m[2], m[3])));
  out[1] = mulAdd(p[1], m[5], mulAdd(p[2], m[6], mulAdd(p[0], m[4], m[7])));
  out[2] = mulAdd(p[2], m[10], mulAdd(p[0], m[8], mulAdd(p[1], m[9], m[11])));
}

struct ShiftEcef {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1, 1, 1>;
  using Parameters = AffineParameters;
  static constexpr int kInFlight = 2;

  explicit ShiftEcef(const Parameters& parameters) : affine(parameters.affine) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* xyz, V* out) const {
    applyAffine(affine, xyz, out);
    return isFinite(xyz[0]) && isFinite(xyz[1]) && isFinite(xyz[2]);
  }

  void rare(const double*, double* out) const { out[0] = out[1] = out[2] = kNaN; }

  const double (&affine)[12];
};

// To shifted ECEF. A second pass, through ecefToGeodetic, finishes on the other ellipsoid.
struct ShiftGeodetic {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1, 1, 1>;
  using Parameters = DatumParameters;
  static constexpr int kInFlight = GeodeticToEcef::kInFlight;

  explicit ShiftGeodetic(const Parameters& p)
      : toEcef(GeodeticParameters{p.sourceA, p.sourceF, p.quarterTurn, 0, 0}), affine(p.affine) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* place, V* out) const {
    V xyz[3];
    const auto ordinary = toEcef(place, xyz);
    applyAffine(affine, xyz, out);
    return ordinary;
  }

  void rare(const double* place, double* out) const {
    double xyz[3];
    toEcef.rare(place, xyz);
    applyAffine(affine, xyz, out);
  }

  GeodeticToEcef toEcef;
  const double (&affine)[12];
};

}  // namespace pelorus::PELORUS_TARGET
