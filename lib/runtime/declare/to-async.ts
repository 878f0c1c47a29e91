import { checkInteger, wrongType } from '../check/errors.js';
import type { Options } from '../check/options.js';
import { inSlices, runBatchAsync } from '../engines/async.js';
import { chooseEngine } from '../engines/select.js';
import { watchArrays } from '../engines/view.js';
import { preparerOf, type Job } from './job.js';
import type { HasAsync } from './types.js';

const MOST_THREADS = 1024;

function checkSignal(signal: unknown): AbortSignal | undefined {
  if (signal === undefined || typeof (signal as AbortSignal | null)?.throwIfAborted === 'function')
    return signal as AbortSignal | undefined;
  throw wrongType('options.signal', 'an AbortSignal', signal);
}

async function runJobAsync(
  job: Job,
  threads: number,
  signal: AbortSignal | undefined,
): Promise<void> {
  const engine = chooseEngine(job.backend);
  const checkArrays = watchArrays([...job.inputs, ...job.outputs]);
  const control = {
    threads,
    checkStillWanted(): void {
      signal?.throwIfAborted();
      checkArrays();
    },
  };
  for (const gather of job.table?.gathers ?? []) {
    await inSlices(job.count, control, gather);
    control.checkStillWanted();
  }
  await runBatchAsync(job, engine, control);
  if (!job.table) return;
  await inSlices(job.count, control, job.table.make.bind(job.table));
  job.table.release();
}

/**
 * The asynchronous form of any row-by-row function, with identical results. It runs on Node's
 * thread pool if it has a native kernel, and otherwise a millisecond at a time. It gains the
 * options `signal`, an `AbortSignal`, and `threads`, 1 by default. Do not modify the arrays until
 * it settles. Those on a `SharedArrayBuffer` are not copied.
 *
 * @throws TypeError for a function that does not work row by row.
 * @usage `(f) => async (...arguments of f) => result of f`
 * @example
 * const heights = await toAsync(ecefToHeight)({ x: [6378137, 6378237], y: 0, z: 0 });
 * [...heights]; // [0, 100]
 */
export function toAsync<Async>(f: HasAsync<Async>): Async {
  const preparer = preparerOf(f);
  if (!preparer) throw wrongType('f', "one of pelorus's functions that work row by row", f);
  return (async (...args: unknown[]) => {
    const { signal: given, threads: count = 1 } = (args[preparer.arity] ?? {}) as Options;
    const threads = checkInteger('options.threads', count, 1, MOST_THREADS);
    const signal = checkSignal(given);
    signal?.throwIfAborted();
    const job = preparer.prepare(args, true);
    if (job.step) await runJobAsync(job, threads, signal);
    return job.amend ? job.amend(job.result) : job.result;
  }) as Async;
}
