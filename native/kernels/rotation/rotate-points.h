#pragma once

#include "quaternion.h"

namespace pelorus::PELORUS_TARGET {

// m p, for a matrix whose rows and columns lie kRow and kColumn entries apart.
template <int kRow, int kColumn, class Entry, class V>
PELORUS_INLINE void multiplyPoint(const Entry* m, const V* p, V* out) {
  PELORUS_UNROLL
  for (int i = 0; i < 3; ++i) {
    const Entry* row = m + kRow * i;
    out[i] = mulAdd(p[0], row[0], mulAdd(p[1], row[kColumn], p[2] * row[2 * kColumn]));
  }
}

// A matrix for each point. Parameter: −1 for column-major, or else 1.
struct RotatePoints {
  using Inputs = Widths<9, 3>;
  using Outputs = Widths<3>;
  using Parameters = LayoutParameters;
  static constexpr int kInFlight = 1;

  explicit RotatePoints(const Parameters& parameters) : columnMajor(parameters.sign < 0) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    if (columnMajor) return multiplyPoint<1, 3>(in, in + 9, out);
    multiplyPoint<3, 1>(in, in + 9, out);
  }

  bool columnMajor;
};

// One matrix for all, which stays in registers. Parameters: its entries, row by row.
struct RotatePointsByOne {
  using Inputs = Widths<3>;
  using Outputs = Widths<3>;
  using Parameters = OneMatrixParameters;
  static constexpr int kInFlight = 1;

  explicit RotatePointsByOne(const Parameters& parameters) {
    for (int i = 0; i < 9; ++i)
      matrix[i] = parameters.matrix[parameters.sign < 0 ? 3 * (i % 3) + i / 3 : i];
  }

  template <class V>
  PELORUS_INLINE void operator()(const V* point, V* out) const {
    multiplyPoint<3, 1>(matrix, point, out);
  }

  double matrix[9];
};

struct RotateByQuaternions : QuaternionKernel {
  using Inputs = Widths<4, 3>;
  using Outputs = Widths<3>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    // p + w t + v × t, where t = 2 v × p / |q|².
    const Quaternion<V> q = read(in);
    const V *p = in + 4, scale = 2.0 / dot(q, q);
    const V tx = scale * (q.y * p[2] - q.z * p[1]), ty = scale * (q.z * p[0] - q.x * p[2]),
            tz = scale * (q.x * p[1] - q.y * p[0]);
    out[0] = p[0] + q.w * tx + (q.y * tz - q.z * ty);
    out[1] = p[1] + q.w * ty + (q.z * tx - q.x * tz);
    out[2] = p[2] + q.w * tz + (q.x * ty - q.y * tx);
  }
};

}  // namespace pelorus::PELORUS_TARGET
