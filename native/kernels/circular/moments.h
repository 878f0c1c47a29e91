// Weighted sums over the offsets of the data from a pivot.
#pragma once

#include "blocks.h"
#include "circle.h"
#include "generated/parameters/circular.h"
#include "math/sincos.h"

namespace pelorus::PELORUS_TARGET {

// The offset, its size and its square.
struct Deviations {
  static constexpr int kTerms = 3;

  explicit Deviations(double) {}

  template <class V>
  PELORUS_INLINE void operator()(const V& offset, V* terms) const {
    terms[0] = offset;
    terms[1] = abs(offset);
    terms[2] = offset * offset;
  }
};

// The offset's sine and 1 − its cosine, from half the angle, where the latter does not cancel.
struct Components {
  static constexpr int kTerms = 2;
  double halfDegrees;

  explicit Components(double turn) : halfDegrees(180 / turn) {}

  template <class V>
  PELORUS_INLINE void operator()(const V& offset, V* terms) const {
    const SinCos<V> half = sinCos(offset * halfDegrees, kDegrees);
    const V chord = half.sin + half.sin;
    terms[0] = chord * half.cos;
    terms[1] = chord * half.sin;
  }
};

// Gives the total weight, and then the sum of each term. Every term is 0 at the pivot.
template <class Terms, bool kWeighted>
void sumMoments(const Batch& batch) {
  using V = Lanes<2>;
  constexpr int kSums = 1 + Terms::kTerms;
  constexpr size_t kLanes = Traits<V>::kLanes;
  // Blocks are added plainly in runs this long, and the runs with compensation.
  constexpr size_t kRun = 16 * kLanes;
  const auto [pivot, turn] = parametersOf<PivotParameters>(batch);
  const Offsets offsetOf{pivot, turn};
  const Terms termsOf(offsetOf.turn);
  const size_t count = batch.count;

  V sums[kSums], errors[kSums];
  for (int j = 0; j < kSums; ++j) sums[j] = errors[j] = 0.0;
  for (size_t first = 0; first < count; first += kRun) {
    V run[kSums];
    PELORUS_UNROLL
    for (int j = 0; j < kSums; ++j) run[j] = 0.0;
    for (size_t row = first; row < count && row < first + kRun; row += kLanes) {
      V terms[Terms::kTerms], weight = 1.0;
      termsOf(offsetOf(loadBlock<V>(batch.inputs[0], row, count, offsetOf.pivot)), terms);
      if constexpr (kWeighted) {
        weight = loadBlock<V>(batch.inputs[1], row, count, 0);
        run[0] = run[0] + weight;
      }
      PELORUS_UNROLL
      for (int j = 1; j < kSums; ++j) run[j] = mulAdd(weight, terms[j - 1], run[j]);
    }
    PELORUS_UNROLL
    for (int j = 0; j < kSums; ++j) {
      const V sum = sums[j] + run[j];
      errors[j] = errors[j] + sumError(sums[j], run[j], sum);
      sums[j] = sum;
    }
  }

  for (int j = 0; j < kSums; ++j) {
    const Spilled<V> parts(sums[j]), partErrors(errors[j]);
    double total = 0, error = 0;
    for (size_t lane = 0; lane < kLanes; ++lane) {
      const double sum = total + parts.lanes[lane];
      error += sumError(total, parts.lanes[lane], sum) + partErrors.lanes[lane];
      total = sum;
    }
    batch.outputs[0][j] = total + error;
  }
  if constexpr (!kWeighted) batch.outputs[0][0] = static_cast<double>(count);
}

template <class Terms, bool kWeighted>
constexpr Kernel momentsKernel(const char* name) {
  return {name, dataSignature(kDoublesIn<PivotParameters>, kWeighted, 1 + Terms::kTerms),
          sumMoments<Terms, kWeighted>};
}

}  // namespace pelorus::PELORUS_TARGET
