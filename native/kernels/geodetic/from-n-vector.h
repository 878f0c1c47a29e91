// An n-vector of any length stands for its direction. One of no length gives NaN.
#pragma once

#include "geodetic-to-ecef.h"
#include "math/atan2.h"

namespace pelorus::PELORUS_TARGET {

// Runs `kernel` on n scaled to about unit length, where its squares are safe.
template <class K>
void runRescaled(const K& kernel, const double* n, double* out) {
  const double largest = max(max(abs(n[0]), abs(n[1])), abs(n[2]));
  const bool valid = isFinite(n[0]) && isFinite(n[1]) && isFinite(n[2]) && largest > 0;
  const double scale = valid ? binade(largest) : kNaN;
  const double scaled[] = {n[0] / scale, n[1] / scale, n[2] / scale};
  kernel(scaled, out);
}

struct Normalize : GeodeticKernel {
  using GeodeticKernel::GeodeticKernel;

  template <class V>
  PELORUS_INLINE auto operator()(const V* n, V* direction) const {
    const V length2 = mulAdd(n[0], n[0], mulAdd(n[1], n[1], n[2] * n[2]));
    const V length = sqrt(length2);
    PELORUS_UNROLL
    for (int i = 0; i < 3; ++i) direction[i] = n[i] / length;
    return length2 > kSmallestSquare && length2 < 1 / kSmallestSquare;
  }

  void rare(const double* n, double* direction) const { runRescaled(*this, n, direction); }
};

struct NVectorToEcef : ToEcef<Normalize, 3> {
  using Inputs = Widths<1, 1, 1, 1>;
  using ToEcef::ToEcef;
};

struct NVectorToLatLon : GeodeticKernel {
  using Inputs = Widths<1, 1, 1>;
  using Outputs = Widths<1, 1>;
  using GeodeticKernel::GeodeticKernel;

  Arctangent<> atan2{unit};

  template <class V>
  PELORUS_INLINE auto operator()(const V* n, V* out) const {
    const V q2 = mulAdd(n[0], n[0], n[1] * n[1]);
    out[0] = atan2.ofRightHalf(n[2], sqrt(q2));
    out[1] = atan2.ofNormal(n[1] + 0.0, n[0]);
    return q2 > kSmallestSquare && mulAdd(n[2], n[2], q2) < 1 / kSmallestSquare;
  }

  void rare(const double* n, double* out) const {
    runRescaled(
        [this](const double* scaled, double* latLon) {
          const double q = hypotenuse(scaled[0], scaled[1]);
          latLon[0] = atan2(scaled[2], q);
          latLon[1] = q == 0 ? 0 : atan2(scaled[1] + 0.0, scaled[0]);
        },
        n, out);
  }
};

}  // namespace pelorus::PELORUS_TARGET
