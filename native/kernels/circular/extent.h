#pragma once

#include "blocks.h"

namespace pelorus::PELORUS_TARGET {

// The least and the greatest of some values. Both are NaN unless every value is finite.
inline void findExtent(const Batch& batch) {
  using V = Lanes<4>;
  const double* values = batch.inputs[0];
  V least = kInfinity, most = -kInfinity, spoilt = 0.0;
  for (size_t row = 0; row < batch.count; row += Traits<V>::kLanes) {
    const V x = loadBlock<V>(values, row, batch.count, values[0]);
    least = min(x, least);
    most = max(x, most);
    spoilt = mulAdd(x, 0.0, spoilt);
  }
  // A NaN lane would be forgotten by the next comparison, so it is added at the end.
  double low = kInfinity, high = -kInfinity, taint = 0;
  const Spilled<V> lows(least), highs(most), taints(spoilt);
  for (int lane = 0; lane < Traits<V>::kLanes; ++lane) {
    low = min(lows.lanes[lane], low);
    high = max(highs.lanes[lane], high);
    taint += taints.lanes[lane];
  }
  batch.outputs[0][0] = low + taint;
  batch.outputs[0][1] = high + taint;
}

constexpr Kernel extentKernel(const char* name) {
  return {name, dataSignature(0, false, 2), findExtent};
}

}  // namespace pelorus::PELORUS_TARGET
