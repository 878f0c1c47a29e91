// Runs a row kernel a chunk at a time, so that the event loop never waits for more than one.
import { refuseOverlap } from './columns.js';
import { checkInteger, wrongType } from './errors.js';
import { kernelIndex, runInterleaved, runRows, type Kernel } from './kernel.js';
import type { Options } from './options.js';
import type { ColumnCall } from './rows.js';
import { chooseEngine, type Engine } from './select.js';

export interface AsyncOptions {
  /** Stops the call after the chunks in progress, and rejects it with the signal's reason. */
  signal?: AbortSignal;
  /** How many of Node's pool threads to use, 1 by default. The pool has `UV_THREADPOOL_SIZE`. */
  threads?: number;
}

export interface Job extends ColumnCall {
  readonly kernel: Kernel;
  readonly interleaved: boolean;
  readonly parameters: readonly number[];
}

// About a millisecond at most: of copying for the pool, or of converting before the twin is compiled.
const CHUNK_ROWS = { pool: 32_768, typeScript: 256 };
const TURN_MILLISECONDS = 1;
const MOST_THREADS = 1024;

/** Starts on one chunk of each input and output, and gives back the step that completes it. */
type Worker = (
  inputs: Float64Array[],
  outputs: Float64Array[],
  rows: number,
) => Promise<() => void>;

const nextTurn = (): Promise<void> =>
  new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(() => resolve()));

/** Ordinary arrays pass through shared ones of our own, which no caller can take from the pool. */
function poolWorker(job: Job, { addon, target }: Required<Engine>): Worker {
  const parameters = Float64Array.from(job.parameters);
  const copies: Float64Array[] = [];
  return async (inputs, outputs, rows) => {
    const shared = [...inputs, ...outputs].map((array, i) => {
      if (array.buffer instanceof SharedArrayBuffer) return array;
      // A worker's first chunk is its longest.
      copies[i] ??= new Float64Array(new SharedArrayBuffer(array.byteLength));
      if (i < inputs.length) copies[i].set(array);
      return copies[i].subarray(0, array.length);
    });
    await addon.runAsync(
      target,
      kernelIndex(addon, job.kernel),
      job.interleaved,
      rows,
      parameters,
      ...shared,
    );
    return () =>
      outputs.forEach((output, i) => {
        if (shared[inputs.length + i] !== output) output.set(shared[inputs.length + i]);
      });
  };
}

function typeScriptWorker({ kernel, interleaved, parameters }: Job, engine: Engine): Worker {
  let turnEnds = -Infinity;
  return async (inputs, outputs, rows) => {
    if (performance.now() >= turnEnds) {
      await nextTurn();
      turnEnds = performance.now() + TURN_MILLISECONDS;
    }
    return () =>
      interleaved
        ? runInterleaved(kernel, engine, inputs[0], outputs[0], rows, parameters)
        : runRows(kernel, engine, inputs, outputs, rows, parameters);
  };
}

export function checkAsyncOptions({
  signal,
  threads = 1,
}: Options): AsyncOptions & { threads: number } {
  const count = checkInteger('options.threads', threads, 1, MOST_THREADS);
  if (
    signal !== undefined &&
    typeof (signal as AbortSignal | null)?.throwIfAborted !== 'function'
  ) {
    throw wrongType('options.signal', 'an AbortSignal', signal);
  }
  (signal as AbortSignal | undefined)?.throwIfAborted();
  return { signal: signal as AbortSignal | undefined, threads: count };
}

export async function runAsync(
  job: Job,
  { signal, threads }: AsyncOptions & { threads: number },
  backend: unknown,
): Promise<unknown> {
  const { inputs, outputs, count } = job;
  const engine = chooseEngine(backend);
  refuseOverlap(inputs, outputs);
  const arrays = [...inputs, ...outputs];
  const lengths = arrays.map(({ length }) => length);

  const chunkRows = engine.addon ? CHUNK_ROWS.pool : CHUNK_ROWS.typeScript;
  let next = 0;
  const checkStillWanted = (): void => {
    signal?.throwIfAborted();
    if (arrays.some(({ length }, i) => length !== lengths[i])) {
      throw new TypeError('An array was transferred or resized while it was being converted');
    }
  };
  const drain = async (work: Worker): Promise<void> => {
    while (next < count) {
      const first = next;
      const rows = Math.min(chunkRows, count - first);
      next += rows;
      const part = (array: Float64Array): Float64Array => {
        const width = array.length / count;
        return width < 1 ? array : array.subarray(first * width, (first + rows) * width);
      };
      const finish = await work(inputs.map(part), outputs.map(part), rows);
      checkStillWanted();
      finish();
    }
  };

  const { addon } = engine;
  const workers = addon
    ? Array.from({ length: threads }, () => poolWorker(job, { ...engine, addon }))
    : [typeScriptWorker(job, engine)];
  // Every worker has stopped before the call settles, so nothing is written after a rejection.
  for (const outcome of await Promise.allSettled(workers.map(drain))) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
  return job.result;
}
