// Runs a batch a chunk at a time, so that the event loop never waits for more than one.
import { runBatch, runWhole } from './batch.js';
import type { Batch, Engine } from './engine.js';
import { stepOf, type Kernel, type Operands } from './kernel.js';
import { arraysOf, nativeForm } from './native-engine.js';
import { isShared, refuseOverlap } from './overlap.js';
import { operandsIn } from './scratch.js';
import { SHARED_LENGTH, withSharedBuffer } from './shared-buffers.js';
import { copyIn, copyOut, type View } from './view.js';

export interface Control {
  readonly threads: number;
  /** Throws if the call is no longer wanted, or no longer possible. */
  readonly checkStillWanted: () => void;
}

// Handing fewer rows than this to the pool costs the event loop more than converting them.
const FEWEST_FOR_POOL = 512;
// Waking a thread takes as long as 50,000 cheap rows. The limit keeps an abort prompt.
const SHARED_CHUNK = { fewest: 32_768, most: 1 << 21 };
// About a millisecond at most, even before a twin has been compiled.
const SLICE_ROWS = 256;
const TURN_MILLISECONDS = 1;

const nextTurn = (): Promise<void> =>
  new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(() => resolve()));

/** Works through rows on this thread, and lets the event loop turn every millisecond. */
export async function inSlices(
  count: number,
  { checkStillWanted }: Control,
  work: (first: number, end: number) => void,
): Promise<void> {
  let turnEnds = count > SLICE_ROWS ? -Infinity : Infinity;
  for (let first = 0; first < count; first += SLICE_ROWS) {
    if (performance.now() >= turnEnds) {
      await nextTurn();
      checkStillWanted();
      turnEnds = performance.now() + TURN_MILLISECONDS;
    }
    work(first, Math.min(count, first + SLICE_ROWS));
  }
}

type Run = (
  inputs: Float64Array[],
  outputs: Float64Array[],
  rows: number,
  interleaved: boolean,
) => Promise<void>;

interface Chunks {
  readonly rows: number;
  readonly work: (first: number, rows: number) => Promise<void>;
}

function onPool({ step, finish }: Batch, run: NonNullable<Engine['runOnPool']>): Run {
  return async (inputs, outputs, rows, interleaved) => {
    await run(step, inputs, outputs, rows, interleaved);
    if (finish) await run(finish, outputs, outputs, rows, interleaved);
  };
}

function sliceOf(batch: Batch, first: number, end: number): Batch {
  const moved = (views: readonly View[]): View[] => views.map((view) => view.startingAt(first));
  const [inputs, outputs] = [moved(batch.inputs), moved(batch.outputs)];
  return { ...batch, inputs, outputs, count: end - first, mayOverlap: false };
}

/** For operands in shared memory, which no caller can take from under the pool. */
function whereTheyLie(batch: Batch, run: Run, threads: number): Chunks | undefined {
  const form = nativeForm(batch);
  const lasts = ({ array, stride }: View): boolean => stride === 0 || isShared(array.buffer);
  if (!form || !batch.inputs.every(lasts) || !batch.outputs.every(lasts)) return undefined;
  const interleaved = form === 'interleaved';
  const chunks = threads * Math.ceil(batch.count / (threads * SHARED_CHUNK.most));
  const lasting = (
    view: View,
    array: Float64Array,
    spare: Float64Array,
    i: number,
  ): Float64Array => {
    if (view.stride !== 0) return array;
    const copy = spare.subarray(64 * i, 64 * i + array.length);
    copy.set(array);
    return copy;
  };
  return {
    rows: Math.max(SHARED_CHUNK.fewest, Math.ceil(batch.count / chunks)),
    work(first, rows) {
      const inputs = arraysOf(batch.inputs, interleaved, first, rows);
      const outputs = arraysOf(batch.outputs, interleaved, first, rows);
      if (batch.inputs.every(({ stride }) => stride !== 0))
        return run(inputs, outputs, rows, interleaved);
      return withSharedBuffer((spare) => {
        const shared = inputs.map((array, i) => lasting(batch.inputs[i], array, spare, i));
        return run(shared, outputs, rows, false);
      });
    },
  };
}

function throughCopies({ inputs, outputs }: Batch, run: Run, control: Control): Chunks {
  const widths = [...inputs, ...outputs].map(({ width }) => width);
  return {
    rows: Math.floor(SHARED_LENGTH / widths.reduce((sum, width) => sum + width)),
    work: (first, rows) =>
      withSharedBuffer(async (buffer) => {
        control.checkStillWanted();
        const copies = operandsIn(buffer, 0, rows, widths);
        const results = copies.splice(inputs.length);
        inputs.forEach((view, i) => copyIn(view, first, rows, copies[i], 0));
        await run(copies, results, rows, false);
        control.checkStillWanted();
        outputs.forEach((view, i) => copyOut(view, first, rows, results[i], 0));
      }),
  };
}

export async function runBatchAsync(batch: Batch, engine: Engine, control: Control): Promise<void> {
  const { count } = batch;
  const pool = batch.step.name ? engine.runOnPool : undefined;
  if (pool && count < FEWEST_FOR_POOL) return runBatch(batch, engine);
  if (batch.mayOverlap) refuseOverlap(batch.inputs, batch.outputs, count);
  if (!pool)
    return inSlices(count, control, (first, end) => runBatch(sliceOf(batch, first, end), engine));

  const run = onPool(batch, pool);
  const chunks = whereTheyLie(batch, run, control.threads) ?? throughCopies(batch, run, control);
  let next = 0;
  const drain = async (): Promise<void> => {
    while (next < count) {
      const first = next;
      next = Math.min(count, first + chunks.rows);
      await chunks.work(first, next - first);
      control.checkStillWanted();
    }
  };
  const workers = Math.min(control.threads, Math.ceil(count / chunks.rows));
  // Every worker has stopped before the call settles, so nothing is written after a rejection.
  for (const outcome of await Promise.allSettled(Array.from({ length: workers }, drain))) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}

/** `runWhole` on the pool, or else in the event loop's next turn. */
export async function runWholeAsync<Parameters>(
  kernel: Kernel<Parameters>,
  engine: Engine,
  inputs: Operands,
  outputs: Operands,
  count: number,
  parameters: Parameters,
): Promise<void> {
  const pool = engine.runOnPool;
  const lengths = [...inputs, ...outputs].map(({ length }) => length);
  if (!pool || lengths.reduce((sum, length) => sum + length) > SHARED_LENGTH) {
    await nextTurn();
    return runWhole(kernel, engine, inputs, outputs, count, parameters);
  }
  return withSharedBuffer(async (buffer) => {
    const copies = operandsIn(buffer, 0, 1, lengths);
    const results = copies.splice(inputs.length);
    inputs.forEach((input, i) => copies[i].set(input));
    await pool(stepOf(kernel, parameters, []), copies, results, count, false);
    outputs.forEach((output, i) => output.set(results[i]));
  });
}
