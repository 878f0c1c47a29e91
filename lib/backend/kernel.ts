// Runs a kernel on an engine. Types and lengths have been checked by now. Overlap is refused here, by the
// addon when it runs, because it has the addresses already and JavaScript is slow to get them.
import type { Addon } from './addon.js';
import { operandList, refuseOverlap } from './columns.js';
import type { Engine } from './select.js';

/**
 * A kernel in TypeScript. Each operand holds at least `count` rows. An output may be an input, so
 * a twin reads all of a row before it writes any of it.
 */
export type Twin = (
  inputs: readonly Float64Array[],
  outputs: readonly Float64Array[],
  count: number,
  parameters: readonly number[],
) => void;

export interface Kernel {
  /** Its name in native/kernels/list.h. A kernel without one always runs in TypeScript. */
  readonly name?: string;
  /** The numbers in one row of each input. Leave out for columns, which have one. */
  readonly inputWidths?: readonly number[];
  readonly twin: Twin;
}

const BLOCK_ROWS = 256;

let parameterArea = /* @__PURE__ */ new Float64Array(512);
let kernelIndices: Map<string | undefined, number> | undefined;
const blocks: Float64Array[] = [];

export function kernelIndex(addon: Addon, kernel: Kernel): number {
  kernelIndices ??= new Map(addon.kernels.map(({ name }, index) => [name, index]));
  const index = kernelIndices.get(kernel.name);
  if (index === undefined) throw new Error(`The addon has no kernel ${kernel.name}: rebuild it`);
  return index;
}

function nativeParameters(parameters: readonly number[]): Float64Array {
  if (parameterArea.length < parameters.length) parameterArea = new Float64Array(parameters.length);
  const area = parameterArea;
  for (let i = 0; i < parameters.length; i++) area[i] = parameters[i];
  return area;
}

function block(slot: number, width: number): Float64Array {
  if (!(blocks[slot]?.length >= width * BLOCK_ROWS))
    blocks[slot] = new Float64Array(width * BLOCK_ROWS);
  return blocks[slot];
}

/** Runs on operands exactly as they are: the way in for kernels that do not work row by row. */
export function runWhole(
  kernel: Kernel,
  { addon, target }: Engine,
  inputs: readonly Float64Array[],
  outputs: readonly Float64Array[],
  count: number,
  parameters: readonly number[],
): void {
  if (!addon || !kernel.name) {
    refuseOverlap(inputs, outputs);
    return kernel.twin(inputs, outputs, count, parameters);
  }
  // Spreading the two lists into the call would take longer than the call.
  const args = new Array<unknown>(5 + inputs.length + outputs.length);
  args[0] = target;
  args[1] = kernelIndex(addon, kernel);
  args[2] = false;
  args[3] = count;
  args[4] = nativeParameters(parameters);
  for (let i = 0; i < inputs.length; i++) args[5 + i] = inputs[i];
  for (let i = 0; i < outputs.length; i++) args[5 + inputs.length + i] = outputs[i];
  Reflect.apply(addon.run, undefined, args);
}

/** Runs a row kernel. An input that holds a single row applies to every row. */
export function runRows(
  kernel: Kernel,
  engine: Engine,
  inputs: readonly Float64Array[],
  outputs: readonly Float64Array[],
  count: number,
  parameters: readonly number[],
): void {
  if (count === 0) return;
  const widths = kernel.inputWidths;
  const native = engine.addon && kernel.name;
  if (!native && inputs.some((input, i) => input.length < count * (widths?.[i] ?? 1))) {
    refuseOverlap(inputs, outputs);
    runTwinRepeating(kernel, inputs, outputs, count, parameters);
  } else {
    runWhole(kernel, engine, inputs, outputs, count, parameters);
  }
}

/** Spells repeated rows out a block at a time, which spares every twin the case. */
function runTwinRepeating(
  kernel: Kernel,
  inputs: readonly Float64Array[],
  outputs: readonly Float64Array[],
  count: number,
  parameters: readonly number[],
): void {
  const repeats = inputs.map((input, slot) => {
    const width = kernel.inputWidths?.[slot] ?? 1;
    if (input.length !== width) return undefined;
    const repeat = block(slot, width);
    for (let i = 0; i < width * Math.min(count, BLOCK_ROWS); i++) repeat[i] = input[i % width];
    return repeat;
  });
  for (let first = 0; first < count; first += BLOCK_ROWS) {
    const rest = (operand: Float64Array): Float64Array =>
      operand.subarray(first * (operand.length / count));
    const rows = Math.min(BLOCK_ROWS, count - first);
    kernel.twin(
      operandList(inputs.length, (slot) => repeats[slot] ?? rest(inputs[slot])),
      operandList(outputs.length, (slot) => rest(outputs[slot])),
      rows,
      parameters,
    );
  }
}

/** Runs a kernel of columns on arrays that hold its columns side by side. */
export function runInterleaved(
  kernel: Kernel,
  { addon, target }: Engine,
  input: Float64Array,
  output: Float64Array,
  count: number,
  parameters: readonly number[],
): void {
  if (count === 0) return;
  if (addon && kernel.name) {
    return addon.run(
      target,
      kernelIndex(addon, kernel),
      true,
      count,
      nativeParameters(parameters),
      input,
      output,
    );
  }
  refuseOverlap([input], [output]);
  const inWidth = input.length / count;
  const outWidth = output.length / count;
  const inputs = operandList(inWidth, (f) => block(f, 1));
  const outputs = operandList(outWidth, (f) => block(inWidth + f, 1));
  for (let first = 0; first < count; first += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, count - first);
    for (let f = 0; f < inWidth; f++) {
      const column = inputs[f];
      for (let row = 0; row < rows; row++) column[row] = input[(first + row) * inWidth + f];
    }
    kernel.twin(inputs, outputs, rows, parameters);
    for (let f = 0; f < outWidth; f++) {
      const column = outputs[f];
      for (let row = 0; row < rows; row++) output[(first + row) * outWidth + f] = column[row];
    }
  }
}
