import { expect } from 'vitest';
import { mapValues } from './columns.js';

const ODD = [0, NaN, 90, Infinity, 1e200, 91, -0, 725];

/** `call` takes records of columns. Each row must give the same bits in any batch, odd rows too. */
export function expectIndependentRows(call, records) {
  let n = 0;
  const odd = records.map((columns) =>
    mapValues(columns, (column) => (n++, column.map((x, i) => (i % 23 === n ? ODD[i % 8] : x)))),
  );
  const slice = (value, from, to) =>
    value instanceof Float64Array
      ? value.slice(from, to)
      : mapValues(value, (x) => slice(x, from, to));
  const whole = call(...odd);
  for (const length of [0, 1, 2, 7, 16, 25, 33, 70]) {
    const part = call(...odd.map((columns) => slice(columns, length, 2 * length)));
    expect(part).toEqual(slice(whole, length, 2 * length));
  }
  return { odd, whole };
}
