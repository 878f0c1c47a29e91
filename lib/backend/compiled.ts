// What every back end of compiled kernels shares: finding a kernel, and giving it its parameters.
import type { Addon } from './addon.js';
import type { Step } from './kernel.js';
import { STAGE_SIZES } from './parameters.js';
import { FIRST_PARAMETER, FIRST_SLOT, type Stage } from './stage.js';

/** The parameters and then the limits, as native/kernels/rows.h reads them. */
export function packed(step: Step): Float64Array {
  if (step.packed) return step.packed;
  const { layout = {}, limits, parameters } = step;
  const numbers: number[] = [];
  for (const name in layout) {
    const value = (parameters as Record<string, number | ArrayLike<number>>)[name];
    if (typeof value === 'number') numbers.push(value);
    else for (let i = 0; i < layout[name]; i++) numbers.push(value[i] ?? 0);
  }
  for (const { min, max, lowest, highest } of limits) numbers.push(min, max, lowest, highest);
  return (step.packed = new Float64Array(numbers));
}

/** Gives the index of a step's kernel. */
export function kernelFinder(kernels: Addon['kernels']): (step: Step) => number {
  const indices = new Map<string | undefined, number>(
    kernels.map(({ name }, index) => [name, index]),
  );
  return (step) => {
    const index = indices.get(step.name) ?? -1;
    if (kernels[index]?.parameterCount === packed(step).length) return index;
    throw new Error(`The compiled kernel ${step.name} is missing or out of date: rebuild it`);
  };
}

/** For compiled kernels, which `call` runs as native/stage.h reads `memory`. */
export function compiledStage(
  memory: Float64Array,
  call: (table?: Float32Array) => void,
  target: number,
  indexOf: (step: Step) => number,
): Stage {
  let loaded: Step | undefined;
  return {
    memory,
    run(step, rows, inputSlot, outputSlot) {
      if (loaded !== step) {
        memory[0] = target;
        memory[1] = indexOf(step);
        memory.set(packed(step), FIRST_PARAMETER);
        loaded = step;
      }
      memory[2] = rows;
      memory[3] = inputSlot;
      memory[4] = outputSlot;
      if (step.table) call(step.table);
      else call();
    },
  };
}

const MOST_SHORT_ROWS = 64;

const isDoubles = (value: unknown): value is Float64Array =>
  value instanceof Float64Array && ArrayBuffer.isView(value);

/** Inputs need no such check: all are read before anything is written. */
function areApart(operands: readonly unknown[], first: number, rows: number): boolean {
  const buffers = new Array<ArrayBufferLike>(operands.length - first);
  for (let i = 0; i < buffers.length; i++) {
    const output = operands[first + i];
    if (!isDoubles(output) || output.length !== rows) return false;
    if (buffers.length === 1) return true;
    const buffer = (buffers[i] = output.buffer);
    for (let j = 0; j < i; j++) if (buffers[j] === buffer) return false;
    if (!(buffer instanceof ArrayBuffer)) return false;
  }
  return true;
}

/**
 * Runs a few rows whose inputs are each a `Float64Array` or a number within its limits, and whose
 * outputs, which follow them, are too. False, with nothing written, for anything else.
 */
export function runShort(
  stage: Stage,
  step: Step,
  finish: Step | undefined,
  operands: readonly unknown[],
): boolean {
  const { memory } = stage;
  const { limits } = step;
  const first = limits.length;
  const lead = operands[first];
  const rows = isDoubles(lead) ? lead.length : 0;
  if (rows === 0 || rows > MOST_SHORT_ROWS || !areApart(operands, first, rows)) return false;
  let at = FIRST_SLOT;
  let columns = 0;
  for (let f = 0; f < first; f++, at += STAGE_SIZES.pitch) {
    const input = operands[f];
    if (typeof input === 'number' && input >= limits[f].min && input <= limits[f].max) {
      for (let i = 0; i < rows; i++) memory[at + i] = input;
    } else if (isDoubles(input) && input.length === rows) {
      for (let i = 0; i < rows; i++) memory[at + i] = input[i];
      columns++;
    } else {
      return false;
    }
  }
  if (columns === 0) return false;
  stage.run(step, rows, 0, first);
  if (finish) stage.run(finish, rows, first, first);
  for (let f = first; f < operands.length; f++, at += STAGE_SIZES.pitch) {
    const output = operands[f] as Float64Array;
    for (let i = 0; i < rows; i++) output[i] = memory[at + i];
  }
  return true;
}
