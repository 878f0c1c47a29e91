#pragma once

#include <node_api.h>

namespace pelorus {

// Takes the arguments of a Call and returns a promise. Holding an ordinary array does not stop its
// buffer from being transferred or shrunk, so only shared ones, which allow neither, are accepted.
napi_value runAsync(napi_env env, napi_callback_info info);

}  // namespace pelorus
