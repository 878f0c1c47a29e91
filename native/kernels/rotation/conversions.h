// From one form of a rotation to another, by way of its quaternion.
#pragma once

#include "quaternion.h"

namespace pelorus::PELORUS_TARGET {

struct LogMap : QuaternionKernel {
  using Inputs = Widths<9>;
  using Outputs = Widths<3>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    writeVector(readMatrix(in), out);
  }
};

struct VectorToQuaternion : QuaternionKernel {
  using Inputs = Widths<3>;
  using Outputs = Widths<4>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    write(readVector(in), out);
  }
};

struct QuaternionToVector : QuaternionKernel {
  using Inputs = Widths<4>;
  using Outputs = Widths<3>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    writeVector(read(in), out);
  }
};

struct QuaternionToMatrix : QuaternionKernel {
  using Inputs = Widths<4>;
  using Outputs = Widths<9>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    writeMatrix(read(in), out);
  }
};

struct MatrixToQuaternion : QuaternionKernel {
  using Inputs = Widths<9>;
  using Outputs = Widths<4>;
  using QuaternionKernel::QuaternionKernel;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    write(readMatrix(in), out);
  }
};

}  // namespace pelorus::PELORUS_TARGET
