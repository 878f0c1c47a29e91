// What the binding and the kernels agree on. Plain data only: every instruction set includes this
// file, and the linker may keep any one copy of an inline function for all of them.
#pragma once

#include <cstddef>

namespace pelorus {

constexpr int kMaxOperands = 12;

// An operand of `count` rows holds perRow * count + fixed doubles.
struct Extent {
  size_t perRow;
  size_t fixed;
};

// An input's domain. Out to `lowest` and `highest`, a value is on its edge, off by rounding alone.
struct Limits {
  double min, max, lowest, highest;
};

// Numbers that every row may look up, such as a geoid's nodes. A kernel checks the length itself.
struct Table {
  const float* nodes;
  size_t length;
};

struct Batch {
  size_t count;
  const double* parameters;
  Table table;
  const double* inputs[kMaxOperands];
  double* outputs[kMaxOperands];
  // The input holds one row, which stands for every row.
  bool repeated[kMaxOperands];
  // inputs[0] holds all the input columns side by side, and outputs[0] all the output columns.
  bool interleaved;
};

struct Signature {
  size_t parameterCount;
  int inputCount;
  int outputCount;
  Extent inputs[kMaxOperands];
  Extent outputs[kMaxOperands];
  bool takesRepeated;
  bool takesInterleaved;
};

struct Kernel {
  const char* name;
  Signature signature;
  void (*run)(const Batch&);
};

// Every kernel, compiled for one instruction set. All targets list them in the same order.
struct Target {
  const char* name;
  const Kernel* kernels;
  size_t kernelCount;
};

extern const Target scalarTarget, avx2Target, avx512Target, neonTarget;

}  // namespace pelorus
