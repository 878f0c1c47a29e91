// A back end on the addon: operands where they lie if it can use them, and otherwise the stage.
import { isDoubles } from '../check/columns.js';
import { withCode } from '../check/errors.js';
import type { Backend } from '../check/options.js';
import type { Addon, Extents } from './addon.js';
import { areColumns } from './batch.js';
import { compiledStage, flatParameters, kernelFinder } from './compiled.js';
import type { Batch, Engine } from './engine.js';
import type { Operands, Step } from './kernel.js';
import { STAGE_SIZES } from './parameters.js';
import { MOST_SHORT_ROWS, runShort } from './run-short.js';
import { operandList } from './scratch.js';
import { sharedCopy } from './shared-buffers.js';
import { FIRST_SLOT, runStaged, STAGE_LENGTH, type Stage } from './stage.js';
import type { View } from './view.js';

// Up to this many numbers, copying is cheaper than passing arrays to the addon.
const MOST_COPIED = 400;

function areInterleaved(views: readonly View[]): boolean {
  const { array, offset } = views[0];
  return views.every(
    (view, i) =>
      view.isPlain &&
      view.array === array &&
      view.offset === offset + i &&
      view.stride === views.length &&
      view.width === 1,
  );
}

/** How the addon could use the operands where they lie, if at all. */
export function nativeForm({ inputs, outputs }: Batch): 'columns' | 'interleaved' | undefined {
  if (areColumns(inputs, true) && areColumns(outputs, false)) return 'columns';
  const interleaved = inputs.length > 1 && areInterleaved(inputs) && areInterleaved(outputs);
  return interleaved ? 'interleaved' : undefined;
}

/** Some rows of each view, or of all side by side. */
export function arraysOf(
  views: readonly View[],
  interleaved: boolean,
  first: number,
  rows: number,
): Float64Array[] {
  return interleaved
    ? [views[0].rows(first, rows, views.length)]
    : operandList(views.length, (i) => views[i].rows(first, rows));
}

/** Bun 1.3 does not let an addon tell shared memory from any other, so the addon refuses it. */
export function takesSharedMemory(addon: Addon): boolean {
  try {
    addon.bind(sharedStage());
    return true;
  } catch {
    return false;
  }
}

const sharedStage = (): Float64Array => new Float64Array(new SharedArrayBuffer(8 * STAGE_LENGTH));

/** For want of shared memory: its slots are passed like any other arrays. */
function unboundStage(
  extentsOf: (step: Step) => Addon['kernels'][number],
  run: NonNullable<Engine['runWhole']>,
): Stage {
  const memory = new Float64Array(STAGE_LENGTH);
  const slots = (slot: number, extents: Extents, rows: number): Float64Array[] =>
    extents.map(({ perRow }) => {
      const at = FIRST_SLOT + slot * STAGE_SIZES.pitch;
      slot += perRow;
      return memory.subarray(at, at + perRow * rows);
    });
  return {
    memory,
    run(step, rows, inputSlot, outputSlot) {
      const { inputs, outputs } = extentsOf(step);
      run(step, slots(inputSlot, inputs, rows), slots(outputSlot, outputs, rows), rows);
    },
  };
}

export function nativeEngine(
  name: Backend,
  addon: Addon,
  target: number,
  canShare: boolean,
): Engine {
  const find = kernelFinder(addon.kernels);
  const indexOf = (step: Step): number => {
    const index = find(step);
    if (index >= 0) return index;
    throw withCode(
      'BACKEND',
      new Error(`The compiled kernel ${step.name} is missing or out of date: rebuild it`),
    );
  };
  let stage: Stage | undefined;
  const makeStage = (): Stage => {
    if (!canShare) return unboundStage((step) => addon.kernels[indexOf(step)], runWhole);
    const memory = sharedStage();
    return compiledStage(memory, addon.bind(memory), target, indexOf);
  };

  function runWhole(
    step: Step,
    inputs: Operands,
    outputs: Operands,
    count: number,
    interleaved = false,
  ): void {
    // Spreading the two lists into the call would take longer than the call.
    const args = new Array<unknown>(5 + inputs.length + outputs.length);
    args[0] = target;
    args[1] = indexOf(step);
    args[2] = interleaved;
    args[3] = count;
    args[4] = flatParameters(step);
    for (let i = 0; i < inputs.length; i++) args[5 + i] = inputs[i];
    for (let i = 0; i < outputs.length; i++) args[5 + inputs.length + i] = outputs[i];
    if (step.table) args.push(step.table);
    Reflect.apply(addon.run, undefined, args);
  }

  function run(batch: Batch): void {
    const { step, finish, inputs, outputs, count } = batch;
    const form = count * (step.limits.length + outputs.length) > MOST_COPIED && nativeForm(batch);
    if (!form) return runStaged(batch, 0, count, (stage ??= makeStage()));
    const interleaved = form === 'interleaved';
    const results = arraysOf(outputs, interleaved, 0, count);
    runWhole(step, arraysOf(inputs, interleaved, 0, count), results, count, interleaved);
    if (finish) runWhole(finish, results, results, count, interleaved);
  }

  // The addon checks for overlap itself, so whole columns need no views.
  function runColumns(step: Step, finish: Step | undefined, operands: readonly unknown[]): boolean {
    const rows = isDoubles(operands[0]) ? operands[0].length : 0;
    if (rows <= MOST_SHORT_ROWS) return runShort((stage ??= makeStage()), step, finish, operands);
    for (const operand of operands)
      if (!isDoubles(operand) || operand.length !== rows) return false;
    const columns = operands as Operands;
    const results = columns.slice(step.limits.length);
    runWhole(step, columns.slice(0, step.limits.length), results, rows);
    if (finish) runWhole(finish, results, results, rows);
    return true;
  }

  const onThisThread: Engine = { name, run, runWhole, runColumns };
  if (!canShare) return onThisThread;
  return {
    ...onThisThread,
    runOnPool: (step, inputs, outputs, count, interleaved) =>
      addon.runAsync(
        target,
        indexOf(step),
        interleaved,
        count,
        flatParameters(step),
        ...inputs,
        ...outputs,
        ...(step.table ? [sharedCopy(step.table)] : []),
      ),
  };
}
