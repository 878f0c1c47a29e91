#include "call.h"

#include "targets/detect.h"

namespace pelorus {
namespace {

struct Span {
  double* data;
  size_t length;
};

bool readSpan(napi_env env, napi_value value, Span& span) {
  napi_typedarray_type type = napi_int8_array;
  void* data;
  if (napi_get_typedarray_info(env, value, &type, &span.length, &data, nullptr, nullptr) != napi_ok)
    return false;
  span.data = static_cast<double*>(data);
  // Node leaves `type` alone for kinds of array that it does not know.
  return type == napi_float64_array && (data != nullptr || span.length == 0);
}

bool readIndex(napi_env env, napi_value value, double limit, size_t& index) {
  double number;
  if (napi_get_value_double(env, value, &number) != napi_ok) return false;
  if (!(number >= 0 && number < limit)) return false;
  index = static_cast<size_t>(number);
  return static_cast<double>(index) == number;
}

// Hands out the operands in order, from the arguments or from the staging area.
class Operands {
 public:
  Operands(napi_env env, const Call& call, bool staged, Span staging)
      : env_(env), call_(call), staged_(staged), staging_(staging) {}

  bool next(size_t length, Span& span) {
    if (!staged_)
      return used_ < call_.argumentCount && readSpan(env_, call_.arguments[used_++], span);
    if (staging_.length < length) return false;
    span = {staging_.data, length};
    staging_ = {staging_.data + length, staging_.length - length};
    return true;
  }

  bool exhausted() const { return used_ == call_.argumentCount; }

 private:
  napi_env env_;
  const Call& call_;
  bool staged_;
  Span staging_;
  size_t used_ = Call::kFirstArray + 1;
};

const char* readOperands(const Signature& signature, Operands& operands, Batch& batch) {
  const auto length = [&](const Extent* extents, int count, int i) {
    return batch.interleaved ? static_cast<size_t>(count) * batch.count
                             : extents[i].perRow * batch.count + extents[i].fixed;
  };
  Span span;
  for (int i = 0; i < (batch.interleaved ? 1 : signature.inputCount); ++i) {
    const size_t expected = length(signature.inputs, signature.inputCount, i);
    if (!operands.next(expected, span)) return "every input must be a Float64Array";
    batch.inputs[i] = span.data;
    batch.repeated[i] = span.length != expected;
    const bool oneRow =
        signature.takesRepeated && !batch.interleaved && span.length == signature.inputs[i].perRow;
    if (batch.repeated[i] && !oneRow) return "an input has the wrong length";
  }
  for (int i = 0; i < (batch.interleaved ? 1 : signature.outputCount); ++i) {
    const size_t expected = length(signature.outputs, signature.outputCount, i);
    if (!operands.next(expected, span)) return "every output must be a Float64Array";
    if (span.length != expected) return "an output has the wrong length";
    batch.outputs[i] = span.data;
  }
  return operands.exhausted() ? nullptr : "too many operands";
}

}  // namespace

const char* Call::read(napi_env env, napi_callback_info info) {
  argumentCount = kMostArguments;
  if (napi_get_cb_info(env, info, &argumentCount, arguments, nullptr, nullptr) != napi_ok ||
      argumentCount <= kFirstArray || argumentCount > kMostArguments) {
    return "expected target, kernel, layout, count, parameters and operands";
  }

  // Small enough that no length computed from it can overflow.
  constexpr double kMostRows = static_cast<double>(SIZE_MAX >> 12);
  const Candidates& all = candidates();
  size_t targetIndex, kernelIndex, layoutIndex;
  if (!readIndex(env, arguments[0], static_cast<double>(all.count), targetIndex))
    return "no such target";
  const auto [target, obstacle] = all.items[targetIndex];
  if (obstacle) return obstacle;
  if (!readIndex(env, arguments[1], static_cast<double>(target->kernelCount), kernelIndex))
    return "no such kernel";
  if (!readIndex(env, arguments[2], 3, layoutIndex)) return "no such layout";
  if (!readIndex(env, arguments[3], kMostRows, batch.count))
    return "count must be a number of rows";

  kernel = &target->kernels[kernelIndex];
  const Signature& signature = kernel->signature;
  const auto layout = static_cast<Layout>(layoutIndex);
  batch.interleaved = layout == Layout::kInterleaved;
  if (batch.interleaved && !signature.takesInterleaved)
    return "this kernel takes no interleaved rows";

  Span parameters;
  if (!readSpan(env, arguments[kFirstArray], parameters) ||
      parameters.length < signature.parameterCount) {
    return "parameters must be a Float64Array that holds all of the kernel's";
  }
  batch.parameters = parameters.data;

  const Span staging{parameters.data + signature.parameterCount,
                     parameters.length - signature.parameterCount};
  Operands operands(env, *this, layout == Layout::kStaged, staging);
  return readOperands(signature, operands, batch);
}

}  // namespace pelorus
