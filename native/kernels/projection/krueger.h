// The transverse Mercator by Krüger's series, as Karney sets it out (2011): on to the conformal
// sphere, through that sphere's projection ζ′ = ξ′ + iη′, and then to the ellipsoid's,
//
//   ζ = ζ′ + sin 2ζ′ P(cos 2ζ′).
//
// With s = sin φ and δ = e atanh(e s), the point on the sphere lies in the direction
//
//   x = cos φ cos λ,    y = cos φ sin λ,    z = s cosh δ − sinh δ = s + s rise(s²),
//
// whose length is cosh δ − s sinh δ = slant(s²). The circular and hyperbolic functions of 2ξ′ and
// 2η′ are rational in these, which leaves one arctangent and one inverse tanh.
#pragma once

#include "generated/distributions.h"
#include "generated/parameters/projection.h"
#include "generated/projection.h"
#include "kernels/rows.h"
#include "latitudes.h"
#include "math/atan2.h"
#include "math/longitude.h"

namespace pelorus::PELORUS_TARGET {

// Both directions take and give metres from where the central meridian crosses the equator, and
// degrees east of that meridian. Each returns whether there is an answer.
class Krueger {
 public:
  using Parameters = ProjectionParameters;
  static constexpr int kInFlight = 3;

  explicit Krueger(const Parameters& parameters) : grid(parameters) {}

 protected:
  template <class V>
  PELORUS_INLINE auto project(const V& lat, const V& lon, V& east, V& north) const {
    V point[4];
    toSphere(lat, lon, point);
    return fromSphere(point, east, north) && abs(lat) <= 90.0;
  }

  // The halves of `project`, between which pass x, y, z and their length. The first returns true
  // only where the answer is certain to exist.
  template <class V>
  PELORUS_INLINE auto toSphere(const V& lat, const V& lon, V* point) const {
    const SinCos<V> phi = sinCos(lat, kDegrees), lambda = sinCos(lon, kDegrees);
    point[0] = phi.cos * lambda.cos;
    point[1] = phi.cos * lambda.sin;
    point[2] = rise(phi.sin);
    point[3] = polynomial(phi.sin * phi.sin, grid.slant);
    return abs(lat) <= 90.0 && abs(point[1]) < 0.58;
  }

  template <class V>
  PELORUS_INLINE auto fromSphere(const V* point, V& east, V& north) const {
    const V &x = point[0], &y = point[1], &z = point[2], &slant = point[3];
    const V h2 = mulAdd(x, x, z * z), twice = 2.0 / h2;
    const V halfTanh = y / (slant + sqrt(h2));
    const V xi = inRadians_.ofNormal(z, x);
    const Complex<V> change =
        correction(grid.toRectifying, x * z * twice, negMulAdd(z * z, twice, 1.0),
                   y * slant * twice, mulAdd(y * y, twice, 1.0));
    const V eta = mulAdd(halfTanh, polynomial(halfTanh * halfTanh, kTwiceAtanh), change.eta);
    east = grid.radius * eta;
    north = mulAdd(xi, grid.radius, grid.radius * change.xi);
    // Far out, where h² is small, the series diverges and could land anywhere.
    return h2 > 0.5 && abs(eta) <= kLargestEta;
  }

  template <class V>
  PELORUS_INLINE auto unproject(const V& east, const V& north, V& lat, V& lon) const {
    const V xi = north / grid.radius, eta = east * (1 / grid.radius), eta2 = eta * eta;
    const auto [sin, cos] = sinCos(xi, kRadians);
    const V sinh = mulAdd(eta * eta2, polynomial(eta2, kSinhTail), eta);
    const V cosh = sqrt(mulAdd(sinh, sinh, 1.0));
    const Complex<V> change =
        correction(grid.fromRectifying, 2.0 * sin * cos, negMulAdd(2.0 * sin, sin, 1.0),
                   2.0 * sinh * cosh, mulAdd(2.0 * sinh, sinh, 1.0));
    const SinCos<V> turn = ofSmall(change.xi, change.xi * change.xi);
    const SinCos<V> stretch = ofSmall(change.eta, -change.eta * change.eta);
    const V x = mulSub(cos, turn.cos, sin * turn.sin), z = mulAdd(sin, turn.cos, cos * turn.sin);
    const V y = mulAdd(sinh, stretch.cos, cosh * stretch.sin) + 0.0;
    lat = geodeticLatitude(z, sqrt(mulAdd(x, x, y * y)));
    lon = inDegrees_(y, x);
    return abs(eta) <= kLargestEta + kInverseSlack && abs(xi) <= kPi + kInverseSlack;
  }

  // Polar stereographic about the north pole, as far as the equator.
  bool projectPolar(double lat, double lon, double& east, double& north) const {
    const SinCos<double> phi = sinCos(lat, kDegrees), lambda = sinCos(lon, kDegrees);
    const double sum = rise(phi.sin) + polynomial(phi.sin * phi.sin, grid.slant);
    const double radius = grid.polarRadius * phi.cos / sum;
    east = radius * lambda.sin;
    north = -radius * lambda.cos;
    return lat >= 0 && lat <= 90;
  }

  bool unprojectPolar(double east, double north, double& lat, double& lon) const {
    const double x = east / grid.polarRadius, y = north / grid.polarRadius, t2 = x * x + y * y;
    lat = geodeticLatitude(1 - t2, 2 * sqrt(t2));
    lon = inDegrees_(x + 0.0, 0.0 - y);
    return t2 <= 1 + kInverseSlack;
  }

  const Parameters& grid;

 private:
  static constexpr size_t kTerms = SeriesSizes::terms;

  template <class V>
  struct Complex {
    V xi, eta;
  };

  // Adding 0 puts latitude −0 on the same side of the far meridian's cut as +0.
  template <class V>
  PELORUS_INLINE V rise(const V& s) const {
    return mulAdd(s, polynomial(s * s, grid.rise), s) + 0.0;
  }

  // sin 2ζ P(cos 2ζ). P is real, so dividing it by the real quadratic that has cos 2ζ as a root
  // takes two operations a term rather than four (Knuth, §4.6.4).
  template <class V>
  static PELORUS_INLINE Complex<V> correction(const double (&p)[kTerms], const V& sin2Xi,
                                              const V& cos2Xi, const V& sinh2Eta,
                                              const V& cosh2Eta) {
    const V re = cos2Xi * cosh2Eta, im = -sin2Xi * sinh2Eta;
    const V trace = re + re, norm = mulAdd(re, re, im * im);
    V linear = p[kTerms - 1], constant = p[kTerms - 2];
    PELORUS_UNROLL
    for (size_t k = 3; k <= kTerms; ++k) {
      const V next = mulAdd(trace, linear, constant);
      constant = negMulAdd(norm, linear, p[kTerms - k]);
      linear = next;
    }
    const V real = mulAdd(linear, re, constant), imaginary = linear * im;
    const V sinRe = sin2Xi * cosh2Eta, sinIm = cos2Xi * sinh2Eta;
    return {mulSub(sinRe, real, sinIm * imaginary), mulAdd(sinRe, imaginary, sinIm * real)};
  }

  // In degrees, from a multiple of the conformal latitude's sine and cosine.
  template <class V>
  PELORUS_INLINE V geodeticLatitude(const V& sin, const V& cos) const {
    return mulAdd(latitudeChange(sin, cos, grid.toGeodetic), kDegrees.perRadian,
                  inDegrees_.ofRightHalf(sin, cos));
  }

  Arctangent<> inRadians_{kRadians}, inDegrees_{kDegrees};
};

}  // namespace pelorus::PELORUS_TARGET
