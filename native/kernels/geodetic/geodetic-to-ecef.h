#pragma once

#include "lat-lon-to-n-vector.h"

namespace pelorus::PELORUS_TARGET {

// The point `height` above the place whose unit normal is n.
template <class V>
PELORUS_INLINE void positionAlongNormal(const GeodeticKernel& shape, const V* n, const V& height,
                                        V* xyz) {
  // N − a, free of cancellation, so that N + h is rounded about once.
  const V w2 = shape.e2 * n[2] * n[2], root = sqrt(1.0 - w2);
  const V excess = shape.a * w2 / mulAdd(root, root, root);
  const V equatorial = shape.a + (excess + height);
  const V polar = shape.a + (mulSub(excess, shape.oneMinusE2, shape.ae2) + height);
  xyz[0] = equatorial * n[0];
  xyz[1] = equatorial * n[1];
  xyz[2] = polar * n[2];
}

// A kernel that finds a normal from its first `kFields` inputs and takes the next as the height.
template <class Normal, int kFields>
struct ToEcef : Normal {
  using Outputs = Widths<1, 1, 1>;
  using Normal::Normal;

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* xyz) const {
    V n[3];
    const auto ordinary = Normal::operator()(in, n);
    positionAlongNormal(*this, n, in[kFields], xyz);
    return ordinary && isFinite(in[kFields]);
  }

  void rare(const double* in, double* xyz) const {
    double n[3];
    Normal::rare(in, n);
    positionAlongNormal(*this, n, isFinite(in[kFields]) ? in[kFields] : kNaN, xyz);
  }
};

struct GeodeticToEcef : ToEcef<LatLonToNVector, 2> {
  using Inputs = Widths<1, 1, 1>;
  using ToEcef::ToEcef;
};

}  // namespace pelorus::PELORUS_TARGET
