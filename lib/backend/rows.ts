// The "numbers or columns" convention, for any function that works row by row.
import { countRows, isColumn, isFloat64Array, operandList, toColumn, toOutput } from './columns.js';
import { checkRecord, outOfRange, wrongType } from './errors.js';
import { runInterleaved, runRows, type Kernel } from './kernel.js';
import type { Options } from './options.js';
import { chooseEngine } from './select.js';

/** One input. A number outside [min, max] is refused; in a column, the kernel makes that row NaN. */
export interface Field {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly expected: string;
}

export function field(
  name: string,
  min = -Number.MAX_VALUE,
  max = Number.MAX_VALUE,
  expected = min === -Number.MAX_VALUE
    ? 'finite'
    : max === Number.MAX_VALUE
      ? `finite and at least ${min}`
      : `from ${min} to ${max}`,
): Field {
  return { name, min, max, expected };
}

export interface RowFunction {
  readonly kernel: Kernel;
  readonly fields: readonly Field[];
  /** The names in the resulting record. Leave out when the result is a bare number or column. */
  readonly results?: readonly string[];
  /** Builds a single point's record as a literal, which is 20 ns quicker than going by name. */
  readonly point?: (row: readonly Float64Array[]) => unknown;
}

// A single point is a batch of one, in storage that every call shares.
const MOST_OPERANDS = 12;
const oneRow = (): Float64Array[] => operandList(MOST_OPERANDS, () => new Float64Array(1));
const pointIn = /* @__PURE__ */ oneRow();
const pointOut = /* @__PURE__ */ oneRow();

function checkDomain({ name, min, max, expected }: Field, value: number): number {
  if (value < min || value > max) throw outOfRange(name, expected, value);
  return value;
}

/** Applies `f` to one value for each of its fields: to one point if all are numbers, else to columns. */
export function mapRows(
  f: RowFunction,
  values: readonly unknown[],
  parameters: readonly number[],
  options: Options,
): unknown {
  const { out, backend } = options;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'number') return mapColumns(f, values, parameters, out, backend);
    pointIn[i][0] = checkDomain(f.fields[i], value);
  }
  if (backend !== undefined) chooseEngine(backend);
  f.kernel.twin(pointIn, pointOut, 1, parameters);

  const { results } = f;
  if (out !== undefined) return storePoint(results, out);
  if (f.point) return f.point(pointOut);
  if (!results) return pointOut[0][0];
  const point: Record<string, number> = {};
  for (let i = 0; i < results.length; i++) point[results[i]] = pointOut[i][0];
  return point;
}

function storePoint(results: readonly string[] | undefined, out: unknown): unknown {
  if (!results) throw wrongType('options.out', 'left out when the result is one number', out);
  // Taken first, because the caller's getters and setters may call back in.
  const numbers = results.map((_, i) => pointOut[i][0]);
  const point = checkRecord('options.out', out);
  if (isColumn(out) || results.some((name) => isColumn(point[name]))) {
    throw wrongType('options.out', 'a record of numbers when the input is one', out);
  }
  for (let i = 0; i < results.length; i++) point[results[i]] = numbers[i];
  return point;
}

/** The operands of a call on columns, checked, and the value that the call returns. */
export interface ColumnCall {
  readonly inputs: readonly Float64Array[];
  readonly outputs: readonly Float64Array[];
  readonly count: number;
  readonly result: unknown;
}

export function prepareColumns(
  { fields, results }: RowFunction,
  values: readonly unknown[],
  out: unknown,
): ColumnCall {
  // All of the caller's getters run before any length is read: one could detach a buffer.
  const outputs = readOut(results, out);
  const inputs = new Array<Float64Array>(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    inputs[i] =
      typeof value === 'number'
        ? repeated(checkDomain(fields[i], value))
        : toColumn(fields[i].name, value, 'a number or an array of numbers');
  }

  let first = -1;
  for (let i = 0; i < inputs.length; i++) {
    if (typeof values[i] === 'number') continue;
    if (first < 0) first = i;
    else if (inputs[i].length !== inputs[first].length) {
      throw outOfRange(
        `the length of ${fields[i].name}`,
        `${inputs[first].length}, like that of ${fields[first].name}`,
        inputs[i].length,
      );
    }
  }
  const count = first < 0 ? 1 : inputs[first].length;

  for (let i = 0; i < outputs.length; i++) {
    const storage = outputs[i];
    if (isFloat64Array(storage) && storage.length === count) continue;
    const name = results ? `options.out.${results[i]}` : 'options.out';
    if (out !== undefined && storage === undefined)
      throw wrongType(name, 'a Float64Array', storage);
    outputs[i] = toOutput(name, storage, count);
  }
  const result =
    out ??
    (results ? Object.fromEntries(results.map((name, i) => [name, outputs[i]])) : outputs[0]);
  return { inputs, outputs: outputs as Float64Array[], count, result };
}

function repeated(value: number): Float64Array {
  const row = new Float64Array(1);
  row[0] = value;
  return row;
}

function readOut(results: readonly string[] | undefined, out: unknown): unknown[] {
  const given = new Array<unknown>(results?.length ?? 1);
  if (out === undefined) return given;
  const record = results && checkRecord('options.out', out);
  for (let i = 0; i < given.length; i++) given[i] = record ? record[results[i]] : out;
  return given;
}

function mapColumns(
  f: RowFunction,
  values: readonly unknown[],
  parameters: readonly number[],
  out: unknown,
  backend: unknown,
): unknown {
  const engine = chooseEngine(backend);
  const { inputs, outputs, count, result } = prepareColumns(f, values, out);
  runRows(f.kernel, engine, inputs, outputs, count, parameters);
  return result;
}

export function prepareInterleaved(
  { fields, results }: RowFunction,
  points: unknown,
  out: unknown,
): ColumnCall {
  const input = toColumn('points', points);
  const count = countRows('points', input, fields.length);
  const output = toOutput('options.out', out, count * (results?.length ?? 1));
  return { inputs: [input], outputs: [output], count, result: output };
}

/** Applies `f` to a flat array that holds its fields row by row, and gives its results likewise. */
export function mapInterleaved(
  f: RowFunction,
  points: unknown,
  parameters: readonly number[],
  { out, backend }: Options,
): Float64Array {
  const engine = chooseEngine(backend);
  const { inputs, outputs, count } = prepareInterleaved(f, points, out);
  runInterleaved(f.kernel, engine, inputs[0], outputs[0], count, parameters);
  return outputs[0];
}
