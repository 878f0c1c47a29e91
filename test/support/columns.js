export const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));

export const sliceColumns = (columns, from, to) =>
  mapValues(columns, (column) => column.slice(from, to));

export const rowOf = (columns, i) => mapValues(columns, (column) => column[i]);

/** Records to a record of columns. */
export const toColumns = (rows) =>
  mapValues(rows[0], (_, name) => Float64Array.from(rows, (row) => row[name]));

export function interleave(columns) {
  const list = columns instanceof Float64Array ? [columns] : Object.values(columns);
  return Float64Array.from(
    { length: list.length * list[0].length },
    (_, i) => list[i % list.length][Math.floor(i / list.length)],
  );
}
