#pragma once

#include <node_api.h>

#include "kernel.h"

namespace pelorus {

// How a call hands over its operands. lib/backend/addon.ts has the same numbers.
enum class Layout : uint32_t {
  // One array for each operand.
  kSeparate = 0,
  // One array of all inputs, row by row, and one of all outputs.
  kInterleaved = 1,
  // No arrays: the operands follow the parameters, one after another. Taking the pointer of an
  // array costs as much as converting 30 points, so short batches are copied there instead.
  kStaged = 2,
};

// (target, kernel, layout, count, parameters, ...operands), checked so that running it cannot
// touch memory outside its arrays.
struct Call {
  static constexpr size_t kFirstArray = 4;
  static constexpr size_t kMostArguments = kFirstArray + 1 + 2 * kMaxOperands;

  // Returns what is wrong with the arguments, or null. Runs no JavaScript, so the pointers in
  // `batch` hold until the caller returns.
  const char* read(napi_env env, napi_callback_info info);

  void run() const { kernel->run(batch); }

  const Kernel* kernel;
  Batch batch;
  napi_value arguments[kMostArguments];
  size_t argumentCount;
};

}  // namespace pelorus
