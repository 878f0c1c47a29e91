#pragma once

#include <node_api.h>

namespace pelorus {

// Takes a stage, and returns a function of no arguments that runs the call laid out in it.
napi_value bind(napi_env env, napi_callback_info info);

}  // namespace pelorus
