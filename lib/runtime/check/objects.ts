// Built-in objects, from any realm: test runners make their own, where instanceof fails.
import { typeError, wrongType } from './errors.js';

export function viewOfBytes(bytes: unknown): DataView {
  const isBuffer = /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(bytes));
  try {
    if (isBuffer) return new DataView(bytes as ArrayBuffer);
    if (ArrayBuffer.isView(bytes))
      return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  } catch {
    throw typeError(
      'Expected bytes to hold a file, but its buffer was transferred',
      'UNSAFE_MEMORY',
    );
  }
  throw wrongType('bytes', "a file's content, as a Uint8Array or an ArrayBuffer", bytes);
}

/** Milliseconds since 1970. `expected` is for the error if it is no Date. */
export function timeOfDate(name: string, date: Date, expected: string): number {
  try {
    return Date.prototype.getTime.call(date);
  } catch {
    throw wrongType(name, expected, date);
  }
}
