// The addon's exports: `targets`, `kernels` and `run`. lib/backend/addon.ts describes them.
#include <napi.h>

#include "call.h"
#include "targets/detect.h"

namespace pelorus {
namespace {

// Plain N-API, because node-addon-api's accessors would double the cost of a short call.
napi_value run(napi_env env, napi_callback_info info) {
  Call call;
  if (const char* problem = call.read(env, info)) {
    napi_throw_type_error(env, nullptr, problem);
  } else if (call.overlaps()) {
    napi_throw_range_error(env, nullptr, kOverlapMessage);
  } else {
    call.run();
  }
  return nullptr;
}

Napi::Array describeTargets(Napi::Env env) {
  Napi::Array targets = Napi::Array::New(env);
  for (uint32_t i = 0; i < candidates().count; ++i) {
    const Candidate& candidate = candidates().items[i];
    Napi::Object target = Napi::Object::New(env);
    target.Set("name", candidate.target->name);
    if (candidate.obstacle) target.Set("obstacle", candidate.obstacle);
    targets.Set(i, target);
  }
  return targets;
}

Napi::Array describeExtents(Napi::Env env, const Extent* extents, int count) {
  Napi::Array list = Napi::Array::New(env);
  for (int i = 0; i < count; ++i) {
    Napi::Object extent = Napi::Object::New(env);
    extent.Set("perRow", static_cast<double>(extents[i].perRow));
    extent.Set("fixed", static_cast<double>(extents[i].fixed));
    list.Set(static_cast<uint32_t>(i), extent);
  }
  return list;
}

Napi::Array describeKernels(Napi::Env env) {
  Napi::Array kernels = Napi::Array::New(env);
  for (uint32_t i = 0; i < scalarTarget.kernelCount; ++i) {
    const auto& [name, signature, entry] = scalarTarget.kernels[i];
    Napi::Object kernel = Napi::Object::New(env);
    kernel.Set("name", name);
    kernel.Set("parameterCount", static_cast<double>(signature.parameterCount));
    kernel.Set("inputs", describeExtents(env, signature.inputs, signature.inputCount));
    kernel.Set("outputs", describeExtents(env, signature.outputs, signature.outputCount));
    kernels.Set(i, kernel);
  }
  return kernels;
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  napi_value function;
  NAPI_THROW_IF_FAILED(
      env, napi_create_function(env, "run", NAPI_AUTO_LENGTH, run, nullptr, &function), exports);
  exports.Set("run", function);
  exports.Set("targets", describeTargets(env));
  exports.Set("kernels", describeKernels(env));
  return exports;
}

}  // namespace
}  // namespace pelorus

using pelorus::initialize;
NODE_API_MODULE(pelorus, initialize)
