// The whole WebAssembly module, which `npm run wasm` builds and lib/runtime/engines/wasm/engine.ts
// calls.
#define PELORUS_TARGET wasm
#include "simd/wasm.h"
// After the vector type, over which the kernels are written.
#include "generated/parameters/wasm.h"
#include "kernels/list.h"
#include "stage.h"

#define PELORUS_EXPORT(name) __attribute__((export_name(#name))) name

namespace pelorus {
namespace {

constexpr Target kTarget = {"wasm", wasm::kKernels, wasm::kKernelCount};

alignas(64) double stage[kStageLength];
alignas(64) double columns[WasmSizes::columns];
alignas(64) float tables[WasmSizes::tables];

// Operands lie one after another from `start`. Returns where they end.
template <class Number>
size_t placeColumns(const Extent* extents, int count, size_t rows, size_t start,
                    Number** operands) {
  for (int i = 0; i < count; ++i) {
    operands[i] = columns + start;
    start += extents[i].perRow * rows + extents[i].fixed;
  }
  return start;
}

}  // namespace

double* PELORUS_EXPORT(stageAddress)() { return stage; }
double* PELORUS_EXPORT(columnsAddress)() { return columns; }
float* PELORUS_EXPORT(tablesAddress)() { return tables; }

// Null past the last.
const char* PELORUS_EXPORT(kernelName)(size_t index) {
  return index < kTarget.kernelCount ? kTarget.kernels[index].name : nullptr;
}

size_t PELORUS_EXPORT(parameterCount)(size_t index) {
  return kTarget.kernels[index].signature.parameterCount;
}

// Returns what is wrong, or null.
const char* PELORUS_EXPORT(runStaged)(size_t tableStart, size_t tableLength) {
  StageHeader header;
  std::memcpy(&header, stage, sizeof header);
  return runStage(kTarget, header, stage, {tables + tableStart, tableLength});
}

// `columns` holds the parameters, the inputs from `input`, and after or over those the outputs from
// `output` to `end`. False, with nothing done, unless that is the room that the kernel's operands
// take.
bool PELORUS_EXPORT(runColumns)(size_t index, size_t rows, size_t input, size_t output, size_t end,
                                size_t tableStart, size_t tableLength) {
  const auto& [name, signature, run] = kTarget.kernels[index];
  Batch batch{};
  batch.count = rows;
  batch.parameters = columns;
  batch.table = {tables + tableStart, tableLength};
  const size_t inputEnd =
      placeColumns(signature.inputs, signature.inputCount, rows, input, batch.inputs);
  if (inputEnd != (input == output ? end : output) ||
      placeColumns(signature.outputs, signature.outputCount, rows, output, batch.outputs) != end)
    return false;
  run(batch);
  return true;
}

}  // namespace pelorus
