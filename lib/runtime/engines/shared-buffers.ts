// The scratch of the thread pool. V8 does not count shared memory when it decides to collect, so
// new buffers would pile up: a few are made, and calls queue for them.
import { isShared } from './overlap.js';

/** Doubles in each: about a millisecond of copying. */
export const SHARED_LENGTH = 6 * 32_768;
const MOST_BUFFERS = 16;

interface Waiter {
  readonly resume: (buffer: Float64Array) => void;
  next?: Waiter;
}

const idle: Float64Array[] = [];
let made = 0;
let firstWaiter: Waiter | undefined;
let lastWaiter: Waiter | undefined;

function take(): Float64Array | Promise<Float64Array> {
  const buffer = idle.pop();
  if (buffer) return buffer;
  if (made < MOST_BUFFERS) {
    made++;
    return new Float64Array(new SharedArrayBuffer(8 * SHARED_LENGTH));
  }
  return new Promise((resume) => {
    const waiter = { resume };
    if (firstWaiter && lastWaiter) lastWaiter.next = waiter;
    else firstWaiter = waiter;
    lastWaiter = waiter;
  });
}

export async function withSharedBuffer(
  use: (buffer: Float64Array) => Promise<void>,
): Promise<void> {
  const buffer = await take();
  try {
    await use(buffer);
  } finally {
    const waiter = firstWaiter;
    firstWaiter = waiter?.next;
    if (!firstWaiter) lastWaiter = undefined;
    if (waiter) waiter.resume(buffer);
    else idle.push(buffer);
  }
}

const sharedCopies = new WeakMap<Float32Array, Float32Array>();

/** The table, or a copy that lasts as long. Only one that reaches the pool need be shared. */
export function sharedCopy(table: Float32Array): Float32Array {
  let shared = isShared(table.buffer) ? table : sharedCopies.get(table);
  if (!shared) {
    (shared = new Float32Array(new SharedArrayBuffer(table.byteLength))).set(table);
    sharedCopies.set(table, shared);
  }
  return shared;
}
