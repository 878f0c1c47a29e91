// The whole WebAssembly module, which `npm run wasm` builds and lib/wasm/engine.ts calls.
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

// Operands lie one after another. False unless they fit.
template <class Number>
bool placeColumns(const Extent* extents, int count, size_t rows, size_t& used, Number** operands) {
  for (int i = 0; i < count; ++i) {
    operands[i] = columns + used;
    used += extents[i].perRow * rows + extents[i].fixed;
    if (used > WasmSizes::columns) return false;
  }
  return true;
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

// `columns` holds the parameters, the inputs and the outputs. False unless they make `length`.
bool PELORUS_EXPORT(runWhole)(size_t index, size_t rows, size_t length) {
  const auto& [name, signature, run] = kTarget.kernels[index];
  Batch batch{};
  batch.count = rows;
  batch.parameters = columns;
  size_t used = signature.parameterCount;
  if (rows > WasmSizes::columns ||
      !placeColumns(signature.inputs, signature.inputCount, rows, used, batch.inputs) ||
      !placeColumns(signature.outputs, signature.outputCount, rows, used, batch.outputs) ||
      used != length)
    return false;
  run(batch);
  return true;
}

}  // namespace pelorus
