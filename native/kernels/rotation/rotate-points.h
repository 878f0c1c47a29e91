#pragma once

#include "generated/parameters/rotation.h"
#include "kernels/rows.h"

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

}  // namespace pelorus::PELORUS_TARGET
