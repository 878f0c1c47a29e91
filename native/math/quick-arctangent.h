#pragma once

#include <type_traits>

#include "atan2-by-octants.h"
#include "atan2-by-table.h"

namespace pelorus::PELORUS_TARGET {

// Whichever full-accuracy method this target runs faster. The origin gives no particular value.
using QuickArctangent = std::conditional_t<kSlowLookups, ArctangentByOctants<kOctantAtanFull>,
                                           ArctangentByTable<kAtanFull>>;

}  // namespace pelorus::PELORUS_TARGET
