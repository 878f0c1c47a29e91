// One rotation after another, undoing one, and the angle between two.
#pragma once

#include "quaternion.h"

namespace pelorus::PELORUS_TARGET {

struct ComposeMatrices : QuaternionKernel {
  using Inputs = Widths<9, 9>;
  using Outputs = Widths<9>;
  using QuaternionKernel::QuaternionKernel;
  static constexpr int kInFlight = 1;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    // Transposing a product swaps its factors.
    const V *left = sign > 0 ? in : in + 9, *right = sign > 0 ? in + 9 : in;
    PELORUS_UNROLL
    for (int i = 0; i < 9; ++i) {
      const V *row = left + i / 3 * 3, *column = right + i % 3;
      out[i] = mulAdd(row[2], column[6], mulAdd(row[1], column[3], row[0] * column[0]));
    }
  }
};

struct ComposeQuaternions : QuaternionKernel {
  using Inputs = Widths<4, 4>;
  using Outputs = Widths<4>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    write(read(in) * read(in + 4), out);
  }
};

struct ComposeVectors : QuaternionKernel {
  using Inputs = Widths<3, 3>;
  using Outputs = Widths<3>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    writeVector(readVector(in) * readVector(in + 3), out);
  }
};

struct InvertQuaternions : QuaternionKernel {
  using Inputs = Widths<4>;
  using Outputs = Widths<4>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    write(read(in).conjugate(), out);
  }
};

struct AngleBetween : QuaternionKernel {
  using Inputs = Widths<4, 4>;
  using Outputs = Widths<1>;

  explicit AngleBetween(const Parameters& parameters)
      : QuaternionKernel(parameters), angleOf(angleUnit(parameters.quarterTurn)) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    const Quaternion<V> turn = read(in).conjugate() * read(in + 4);
    out[0] = 2.0 * angleOf(sqrt(turn.vectorSquared()), abs(turn.w));
  }

  Arctangent<> angleOf;
};

}  // namespace pelorus::PELORUS_TARGET
