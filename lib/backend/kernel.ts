// Runs a kernel on an engine. The operands have been checked by now.
import { INTERLEAVED, SEPARATE, STAGED, type Addon } from './addon.js';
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

// Up to this many rows, copying a column is cheaper than having the addon take its pointer.
const MOST_STAGED_ROWS = 24;
const BLOCK_ROWS = 256;

let staging = /* @__PURE__ */ new Float64Array(512);
let kernelIndices: Map<string | undefined, number> | undefined;
const blocks: Float64Array[] = [];

export function kernelIndex(addon: Addon, kernel: Kernel): number {
  kernelIndices ??= new Map(addon.kernels.map(({ name }, index) => [name, index]));
  const index = kernelIndices.get(kernel.name);
  if (index === undefined) throw new Error(`The addon has no kernel ${kernel.name}: rebuild it`);
  return index;
}

function stageParameters(parameters: readonly number[], spare: number): Float64Array {
  if (staging.length < parameters.length + spare)
    staging = new Float64Array(parameters.length + spare);
  for (let i = 0; i < parameters.length; i++) staging[i] = parameters[i];
  return staging;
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
  if (!addon || !kernel.name) return kernel.twin(inputs, outputs, count, parameters);
  addon.run(
    target,
    kernelIndex(addon, kernel),
    SEPARATE,
    count,
    stageParameters(parameters, 0),
    ...inputs,
    ...outputs,
  );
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
  if (engine.addon && kernel.name) {
    if (count <= MOST_STAGED_ROWS && !widths) {
      return runStaged(kernel, engine.addon, engine.target, inputs, outputs, count, parameters);
    }
  } else if (inputs.some((input, i) => input.length < count * (widths?.[i] ?? 1))) {
    return runTwinRepeating(kernel, inputs, outputs, count, parameters);
  }
  runWhole(kernel, engine, inputs, outputs, count, parameters);
}

function runStaged(
  kernel: Kernel,
  addon: Addon,
  target: number,
  inputs: readonly Float64Array[],
  outputs: readonly Float64Array[],
  count: number,
  parameters: readonly number[],
): void {
  let spare = inputs.length * count;
  for (const output of outputs) spare += output.length;
  const area = stageParameters(parameters, spare);
  let at = parameters.length;
  for (const input of inputs) {
    const step = input.length === count ? 1 : 0;
    for (let row = 0; row < count; row++) area[at++] = input[row * step];
  }
  addon.run(target, kernelIndex(addon, kernel), STAGED, count, area);
  for (const output of outputs) {
    for (let i = 0, length = output.length; i < length; i++) output[i] = area[at++];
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
      inputs.map((input, slot) => repeats[slot] ?? rest(input)),
      outputs.map(rest),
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
      INTERLEAVED,
      count,
      stageParameters(parameters, 0),
      input,
      output,
    );
  }
  const inWidth = input.length / count;
  const outWidth = output.length / count;
  const inputs: Float64Array[] = [];
  const outputs: Float64Array[] = [];
  for (let f = 0; f < inWidth + outWidth; f++) (f < inWidth ? inputs : outputs).push(block(f, 1));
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
