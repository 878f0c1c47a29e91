// Methods from the literature, written from their published formulae over our vector type, so that
// they get the same instructions, the same loop and the same arctangent as our own kernels.
#pragma once

#include "kernels/geodetic/ellipsoid.h"
#include "kernels/rows.h"
#include "math/atan2.h"

namespace pelorus::PELORUS_TARGET {

// A method gives two numbers in the ratio tan φ, and the height.
template <class V>
struct Meridian {
  V north, outward, height;
};

template <class Method>
struct Published : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1, 1, 1>;
  using GeodeticKernel::GeodeticKernel;

  Arctangent<> atan2{unit};

  static constexpr int kHalfway = kFewVectorRegisters ? 5 : 0;

  template <class V>
  PELORUS_INLINE void operator()(const V* xyz, V* out) const {
    V halfway[5];
    firstHalf(xyz, halfway);
    secondHalf(halfway, out);
  }

  template <class V>
  PELORUS_INLINE auto firstHalf(const V* xyz, V* halfway) const {
    const V q2 = xyz[0] * xyz[0] + xyz[1] * xyz[1];
    const Meridian<V> m = Method::solve(*this, sqrt(q2), q2, abs(xyz[2]));
    halfway[0] = xyz[0];
    halfway[1] = xyz[1];
    halfway[2] = flipSign(m.north, xyz[2]);
    halfway[3] = m.outward;
    halfway[4] = m.height;
    // None of them has a rare path.
    return V(0.0) == V(0.0);
  }

  template <class V>
  PELORUS_INLINE void secondHalf(const V* halfway, V* out) const {
    out[0] = atan2.ofRightHalf(halfway[2], halfway[3]);
    out[1] = atan2.ofNormal(halfway[1], halfway[0]);
    out[2] = halfway[4];
  }

  void rare(const double* xyz, double* out) const { (*this)(xyz, out); }
};

// For x in [1, 1.1], which is all that the closed forms need near the Earth: two steps of Halley.
template <class V>
PELORUS_INLINE V cubeRoot(const V& x) {
  V y = (x + 2.0) * (1.0 / 3);
  for (int step = 0; step < 2; ++step) {
    const V cube = y * y * y;
    y = y + y * (x - cube) / (2.0 * cube + x);
  }
  return y;
}

// B. R. Bowring, Survey Review 23 (1976) and 28 (1985), which improves the start and the height.
template <int kYear, int kSteps>
struct Bowring {
  template <class V>
  static PELORUS_INLINE Meridian<V> solve(const GeodeticKernel& e, const V& q, const V& q2,
                                          const V& z) {
    const double ratio = 1 - e.f, b = e.a * ratio;
    V up = z, across = ratio * q, north, outward;
    if constexpr (kYear == 1985) {
      const V p = sqrt(q2 + z * z);
      up = ratio * z * (p + e.secondE2 * b);
      across = q * p;
    }
    for (int step = 0; step < kSteps; ++step) {
      const V inverse = rootAndInverse<53>(up * up + across * across).inverse;
      const V sin = up * inverse, cos = across * inverse;
      north = z + e.secondE2 * b * sin * sin * sin;
      outward = q - e.ae2 * cos * cos * cos;
      up = ratio * north;
      across = outward;
    }
    const V inverse = rootAndInverse<53>(north * north + outward * outward).inverse;
    const V sin = north * inverse, cos = outward * inverse, w = sqrt(1.0 - e.e2 * sin * sin);
    if constexpr (kYear == 1985) return {north, outward, q * cos + z * sin - e.a * w};
    return {north, outward, q / cos - e.a / w};
  }
};

// M. Heikkinen, Zeitschrift für Vermessungswesen 107 (1982).
struct Heikkinen {
  template <class V>
  static PELORUS_INLINE Meridian<V> solve(const GeodeticKernel& e, const V& q, const V& q2,
                                          const V& z) {
    const double a2 = e.a * e.a, b2 = a2 * e.oneMinusE2, e4 = e.e2 * e.e2;
    const V z2 = z * z, F = 54 * b2 * z2, G = q2 + e.oneMinusE2 * z2 - e4 * a2;
    const V c = e4 * F * q2 / (G * G * G);
    const V s = cubeRoot(1.0 + c + sqrt(c * (c + 2.0))), k = s + 1.0 / s + 1.0;
    const V P = F / (3.0 * k * k * G * G), Q = sqrt(1.0 + 2 * e4 * P);
    const V radicand =
        0.5 * a2 * (1.0 + 1.0 / Q) - P * (e.oneMinusE2 * z2 / (Q * (1.0 + Q)) + 0.5 * q2);
    const V d = q - e.e2 * (sqrt(max(radicand, 0.0)) - P * e.e2 * q / (1.0 + Q));
    const V share = (b2 / e.a) / sqrt(d * d + e.oneMinusE2 * z2);
    return {z + e.secondE2 * share * z, q, sqrt(d * d + z2) * (1.0 - share)};
  }
};

// D. K. Olson, IEEE Transactions on Aerospace and Electronic Systems 32 (1996). His last step adds
// a small angle to an arcsine or arccosine; here it turns the arguments of the arctangent.
struct Olson {
  template <class V>
  static PELORUS_INLINE Meridian<V> solve(const GeodeticKernel& e, const V& q, const V& q2,
                                          const V& z) {
    const double a1 = e.ae2, a2 = a1 * a1, a3 = a1 * e.e2 / 2, a4 = 2.5 * a2, a5 = a1 + a3;
    const V inverse = rootAndInverse<53>(q2 + z * z).inverse;
    const V s0 = z * inverse, c0 = q * inverse, s2 = s0 * s0, c2 = c0 * c0;
    const V u = a2 * inverse, v = a3 - a4 * inverse;
    const auto low = c2 > 0.3;
    const V known = select(low, s0 * (1.0 + c2 * (a1 + u + s2 * v) * inverse),
                           c0 * (1.0 - s2 * (a5 - u - c2 * v) * inverse));
    const V other = sqrt(1.0 - known * known), s = select(low, known, other),
            c = select(low, other, known);
    const V w = rootAndInverse<53>(1.0 - e.e2 * s * s).inverse, N = e.a * w;
    const V dq = q - N * c, dz = z - e.oneMinusE2 * N * s;
    const V along = c * dq + s * dz, across = c * dz - s * dq;
    const V turn = across / (e.oneMinusE2 * N * w * w + along);
    return {s + c * turn, c - s * turn, along + 0.5 * across * turn};
  }
};

// T. Fukushima, Journal of Geodesy 79 (2006): one step of Halley's method.
struct Fukushima {
  template <class V>
  static PELORUS_INLINE Meridian<V> solve(const GeodeticKernel& e, const V& q, const V&,
                                          const V& z) {
    const double ratio = 1 - e.f;
    const V P = q * (1 / e.a), S = z * (1 / e.a), Z = ratio * S, C = ratio * P;
    const V A2 = S * S + C * C, A = sqrt(A2);
    const V D = Z * A2 * A + e.e2 * S * S * S, F = P * A2 * A - e.e2 * C * C * C;
    const V B = 1.5 * e.e2 * S * C * C * ((P * S - Z * C) * A - e.e2 * S * C);
    const V north = D * F - B * S, outward = ratio * (F * F - B * C);
    const V n2 = north * north, o2 = outward * outward;
    return {north, outward,
            (q * outward + z * north - e.a * sqrt(e.oneMinusE2 * n2 + o2)) / sqrt(n2 + o2)};
  }
};

// H. Vermeille, Journal of Geodesy 78 (2004).
struct Vermeille {
  template <class V>
  static PELORUS_INLINE Meridian<V> solve(const GeodeticKernel& e, const V& q, const V& q2,
                                          const V& z) {
    const double e4 = e.e2 * e.e2, a2 = e.a * e.a;
    const V P = q2 * (1 / a2), Q = z * z * (e.oneMinusE2 / a2), r = (P + Q - e4) * (1.0 / 6);
    const V s = 0.25 * e4 * P * Q / (r * r * r), t = cubeRoot(1.0 + s + sqrt(s * (2.0 + s)));
    const V u = r * (1.0 + t + 1.0 / t), v = sqrt(u * u + e4 * Q);
    const V w = 0.5 * e.e2 * (u + v - Q) / v, k = sqrt(u + v + w * w) - w;
    const V D = k * q / (k + e.e2);
    return {z, D, (k - e.oneMinusE2) / k * sqrt(D * D + z * z)};
  }
};

}  // namespace pelorus::PELORUS_TARGET
