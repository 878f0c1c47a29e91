// Runs a list of other kernels in place on a block of rows, while it is in the first cache. The
// program holds each step's kind and then its parameters, as lib/subjects/crs/chain.ts writes them.
#pragma once

#include <cstring>

#include "generated/parameters/crs.h"
#include "generated/parameters/engines.h"
#include "kernels/datum/grid-shift.h"
#include "kernels/datum/list.h"
#include "kernels/datum/offset.h"
#include "kernels/geodetic/list.h"
#include "kernels/projection/list.h"

namespace pelorus::PELORUS_TARGET {

struct ChainStep {
  void (*run)(const Batch&);
  size_t parameters;
};

template <class K>
constexpr ChainStep chainStep() {
  return {RowLoop<K>::run, kDoublesIn<typename K::Parameters>};
}

// In the order of STEP_NAMES in lib/subjects/crs/chain.ts.
constexpr ChainStep kChainSteps[] = {
    chainStep<ShiftEcef>(),
    chainStep<Offset>(),
    chainStep<GridShift>(),
    chainStep<GeodeticToEcef>(),
    chainStep<EcefToGeodetic<Full>>(),
    chainStep<EcefToGeodetic<Iterated>>(),
    chainStep<ToTransverseMercator>(),
    chainStep<FromTransverseMercator>(),
    chainStep<Forward<Mercator>>(),
    chainStep<Inverse<Mercator>>(),
    chainStep<Forward<LambertConic>>(),
    chainStep<Inverse<LambertConic>>(),
    chainStep<Forward<Albers>>(),
    chainStep<Inverse<Albers>>(),
    chainStep<Forward<Stereographic<false>>>(),
    chainStep<Inverse<Stereographic<false>>>(),
    chainStep<Forward<Stereographic<true>>>(),
    chainStep<Inverse<Stereographic<true>>>(),
    chainStep<Forward<LambertAzimuthal>>(),
    chainStep<Inverse<LambertAzimuthal>>(),
    chainStep<Forward<Hotine>>(),
    chainStep<Inverse<Hotine>>(),
};

// With two fields, the third is 0. A row of three that lacks one result has none.
template <int kFields>
class Chain {
 public:
  static constexpr Kernel kernel(const char* name) {
    Signature signature{kDoublesIn<ChainParameters> + kFields * kDoublesIn<Limits>,
                        kFields,
                        kFields,
                        {},
                        {},
                        true,
                        true};
    for (int f = 0; f < kFields; ++f) signature.inputs[f].perRow = signature.outputs[f].perRow = 1;
    return {name, signature, run};
  }

 private:
  static constexpr size_t kRows = StageSizes::rows, kLimits = 3 * kDoublesIn<Limits>;
  using Column = double[StageSizes::pitch];

  static void run(const Batch& batch) {
    const auto chain = parametersOf<ChainParameters>(batch);
    // Each step's parameters are followed by limits: the chain's own for the first, and then zeros.
    double parameters[ChainSizes::program + ChainSizes::steps * kLimits] = {};
    const double* starts[ChainSizes::steps];
    const ChainStep* steps[ChainSizes::steps];
    constexpr int kLastKind = sizeof kChainSteps / sizeof *kChainSteps - 1;
    const int count = clampedInteger(chain.steps, 0, ChainSizes::steps);
    size_t from = 0, to = 0;
    int used = 0;
    for (; used < count && from < ChainSizes::program; ++used) {
      steps[used] = &kChainSteps[clampedInteger(chain.program[from++], 0, kLastKind)];
      const size_t length = steps[used]->parameters;
      if (from + length > ChainSizes::program) break;
      starts[used] = parameters + to;
      std::memcpy(parameters + to, chain.program + from, length * sizeof(double));
      if (used == 0)
        std::memcpy(parameters + length, batch.parameters + kDoublesIn<ChainParameters>,
                    kFields * sizeof(Limits));
      from += length;
      to += length + kLimits;
    }

    alignas(64) Column columns[3], heights;
    Batch block{};
    block.table = batch.table;
    for (int f = 0; f < 3; ++f) block.inputs[f] = block.outputs[f] = columns[f];
    for (size_t first = 0; first < batch.count; first += kRows) {
      block.count = batch.count - first < kRows ? batch.count - first : kRows;
      const size_t bytes = block.count * sizeof(double);
      for (int f = 0; f < kFields; ++f) copyIn(batch, f, first, block.count, columns[f]);
      if (kFields == 2) std::memset(columns[2], 0, bytes);
      if (kFields == 3) std::memcpy(heights, columns[2], bytes);
      for (int i = 0; i < used; ++i) {
        block.parameters = starts[i];
        steps[i]->run(block);
      }
      if (kFields == 3) {
        if (chain.keepsHeight != 0) std::memcpy(columns[2], heights, bytes);
        block.parameters = kIdentity;
        RowLoop<ShiftEcef>::run(block);
      }
      for (int f = 0; f < kFields; ++f) copyOut(columns[f], f, first, block.count, batch);
    }
  }

  static constexpr double kIdentity[kDoublesIn<AffineParameters> + kLimits] = {1, 0, 0, 0, 0, 1,
                                                                               0, 0, 0, 0, 1};

  static void copyIn(const Batch& batch, int f, size_t first, size_t rows, double* to) {
    if (batch.interleaved) {
      for (size_t i = 0; i < rows; ++i) to[i] = batch.inputs[0][(first + i) * kFields + f];
    } else if (batch.repeated[f]) {
      for (size_t i = 0; i < rows; ++i) to[i] = batch.inputs[f][0];
    } else {
      std::memcpy(to, batch.inputs[f] + first, rows * sizeof(double));
    }
  }

  static void copyOut(const double* from, int f, size_t first, size_t rows, const Batch& batch) {
    if (batch.interleaved) {
      for (size_t i = 0; i < rows; ++i) batch.outputs[0][(first + i) * kFields + f] = from[i];
    } else {
      std::memcpy(batch.outputs[f] + first, from, rows * sizeof(double));
    }
  }
};

}  // namespace pelorus::PELORUS_TARGET
