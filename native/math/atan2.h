#pragma once

#include "atan2-by-table.h"
#include "roots.h"

namespace pelorus::PELORUS_TARGET {

// atan2 in a given unit. With the default series: within 3 ulp.
template <const auto& kSeries = kAtanFull>
class Arctangent : ArctangentByTable<kSeries> {
 public:
  explicit Arctangent(const AngleUnit& unit) : ArctangentByTable<kSeries>(unit) {}

  // Any finite or NaN arguments; zeros give what std::atan2 gives.
  template <class V>
  PELORUS_INLINE V operator()(const V& y, const V& x) const {
    const V size = abs(x) + abs(y);
    const V scale =
        select(size < 0x1p-900, V(0x1p200), select(size > 0x1p900, V(0x1p-200), V(1.0)));
    // Adding 0 × y carries a NaN from y into x, the argument that min and max pass on.
    return ofNormal(y * scale, copySign(select(size == 0.0, V(1.0), mulAdd(0.0, y, x * scale)), x));
  }

  // The larger argument must lie within 2^±1000. A NaN may be lost.
  template <class V>
  PELORUS_INLINE V ofNormal(const V& y, const V& x) const {
    return this->finish(this->reduce(y, x));
  }

  // As ofNormal, for x >= 0.
  template <class V>
  PELORUS_INLINE V ofRightHalf(const V& y, const V& x) const {
    return this->finishRightHalf(this->reduceRightHalf(y, x));
  }
};

}  // namespace pelorus::PELORUS_TARGET
