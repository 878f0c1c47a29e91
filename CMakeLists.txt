# The same addon as binding.gyp builds, through cmake-js: npm run build:cmake
cmake_minimum_required(VERSION 3.15)
project(pelorus LANGUAGES CXX)

option(PELORUS_WERROR "Treat warnings as errors" OFF)

add_library(pelorus SHARED
  native/binding/addon.cc
  native/binding/async.cc
  native/binding/bind.cc
  native/binding/call.cc
  native/binding/text.cc
  native/targets/detect.cc
  native/targets/scalar.cc
  ${CMAKE_JS_SRC})
set_target_properties(pelorus PROPERTIES
  PREFIX "" SUFFIX ".node"
  CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON CXX_EXTENSIONS OFF CXX_VISIBILITY_PRESET hidden)
target_include_directories(pelorus PRIVATE native)
target_include_directories(pelorus SYSTEM PRIVATE ${CMAKE_JS_INC})
target_link_libraries(pelorus PRIVATE ${CMAKE_JS_LIB})
target_compile_definitions(pelorus PRIVATE
  NAPI_VERSION=8 NAPI_DISABLE_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)

# Kernels write their own fused operations, so that every row is rounded the same way.
if(MSVC)
  target_compile_options(pelorus PRIVATE /fp:precise /permissive- /utf-8)
  set(avx2_flags /arch:AVX2)
  set(avx512_flags /arch:AVX512)
else()
  target_compile_options(pelorus PRIVATE
    -O2 -ffp-contract=off -fno-math-errno -Wall -Wextra $<$<BOOL:${PELORUS_WERROR}>:-Werror>)
  set(avx2_flags -mavx2 -mfma)
  set(avx512_flags -mavx512f -mavx512dq -mfma)
endif()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  foreach(target avx2 avx512)
    target_sources(pelorus PRIVATE native/targets/${target}.cc)
    set_source_files_properties(native/targets/${target}.cc PROPERTIES
      COMPILE_OPTIONS "${${target}_flags}")
  endforeach()
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
  target_sources(pelorus PRIVATE native/targets/neon.cc)
endif()

# Windows links against an import library, which cmake-js describes but does not make.
if(MSVC AND CMAKE_JS_NODELIB_DEF AND CMAKE_JS_NODELIB_TARGET)
  execute_process(COMMAND ${CMAKE_AR} /def:${CMAKE_JS_NODELIB_DEF} /out:${CMAKE_JS_NODELIB_TARGET}
    ${CMAKE_STATIC_LINKER_FLAGS})
endif()
