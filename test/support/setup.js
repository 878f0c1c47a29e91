import { expect } from 'vitest';

expect.extend({
  /** Numbers, or arrays of them, within an absolute tolerance. NaN is near nothing. */
  toBeNear(received, expected, tolerance) {
    const [got, wanted] = [received, expected].map((x) => (typeof x === 'number' ? [x] : [...x]));
    const bad = wanted.findIndex((x, i) => !(got[i] === x || Math.abs(got[i] - x) <= tolerance));
    return {
      pass: got.length === wanted.length && bad < 0,
      message: () =>
        bad < 0
          ? `compared ${got.length} numbers with ${wanted.length}, all within ${tolerance}`
          : `expected ${got[bad]} to be within ${tolerance} of ${wanted[bad]} (element ${bad})`,
    };
  },
});
