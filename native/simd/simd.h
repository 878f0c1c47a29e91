// The vector type of the target being compiled, which its file in targets/ has already included.
#pragma once

#include "bundle.h"

namespace pelorus::PELORUS_TARGET {

// The type for a kernel that wants N registers in flight. Targets with fewer registers get fewer.
#ifdef PELORUS_SCALAR
constexpr bool kFewVectorRegisters = false;
template <int N>
using Lanes = typename BundleOf<double, (N < 2 ? N : 2)>::Type;
#else
constexpr bool kFewVectorRegisters = Vector::kRegisters < 32;
template <int N>
using Lanes = typename BundleOf<Vector, (kFewVectorRegisters && N > 3 ? 3 : N)>::Type;
#endif

}  // namespace pelorus::PELORUS_TARGET
