#pragma once

#include <node_api.h>

#include "kernel.h"

namespace pelorus {

// (target, kernel, interleaved, count, parameters, ...operands, table?), checked so that running it
// cannot touch memory outside its arrays.
struct Call {
  static constexpr size_t kFirstArray = 4;
  static constexpr size_t kMostArguments = kFirstArray + 2 + 2 * kMaxOperands;

  // False, with an exception pending, if the arguments will not do. Runs no JavaScript, so the
  // pointers in `batch` hold until the caller returns.
  bool readOrThrow(napi_env env, napi_callback_info info);

  void run() const { kernel->run(batch); }

  const Kernel* kernel;
  Batch batch;
  napi_value arguments[kMostArguments];
  size_t argumentCount;

  struct Span {
    double* data;
    size_t length;
  };
  // The inputs, then the outputs.
  Span operands[2 * kMaxOperands];
  size_t inputCount, operandCount;

 private:
  // Each returns what is wrong, or null.
  const char* read(napi_env env, napi_callback_info info);
  const char* readOperands(napi_env env);

  // An output may be exactly an input, since a row is read before it is written, but no more.
  bool overlaps() const;
};

// False unless `value` is a Float64Array.
bool readSpan(napi_env env, napi_value value, Call::Span& span);

// False unless `value` is a Float32Array.
bool readTable(napi_env env, napi_value value, Table& table);

bool isShared(napi_env env, napi_value array);

}  // namespace pelorus
