import { outOfRange, wrongType } from './errors.js';

/** A `Float64Array` is used as it is; the others are converted. */
export type Column =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | BigInt64Array
  | BigUint64Array
  | readonly number[];

/** A record of equally long columns, in which a number applies to every row. */
export type ColumnsIn<Row> = { readonly [Name in keyof Row]: Column | number };

/** A record of result columns. */
export type Columns<Row> = { [Name in keyof Row]: Float64Array };

/** The kind of a typed array from any realm (test runners make their own), or undefined. */
function typedArrayKind(value: unknown): unknown {
  return Reflect.get(Float64Array.prototype, Symbol.toStringTag, value);
}

export function isFloat64Array(value: unknown): value is Float64Array {
  if (!ArrayBuffer.isView(value)) return false;
  return value instanceof Float64Array || typedArrayKind(value) === 'Float64Array';
}

export function isColumn(value: unknown): value is Column {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** May return `value` itself, so the result must not be changed. */
export function toColumn(
  name: string,
  value: unknown,
  expected = 'an array of numbers',
): Float64Array {
  if (isFloat64Array(value)) return value;
  if (!isColumn(value)) throw wrongType(name, expected, value);
  const typed = !Array.isArray(value);
  const column = new Float64Array(value.length);
  for (let i = 0; i < column.length; i++) {
    const element: unknown = value[i];
    // Float64Array.from would turn null and '' into 0.
    if (!typed && typeof element !== 'number')
      throw wrongType(`${name}[${i}]`, 'a number', element);
    column[i] = Number(element);
  }
  return column;
}

/** The number of rows in a flat array that holds `width` numbers for each. */
export function countRows(name: string, flat: Float64Array, width: number): number {
  if (flat.length % width === 0) return flat.length / width;
  throw outOfRange(`the length of ${name}`, `a multiple of ${width}`, flat.length);
}

/** The caller's storage, checked, or else new storage. */
export function toOutput(name: string, out: unknown, length: number): Float64Array {
  if (out === undefined) return new Float64Array(length);
  if (!isFloat64Array(out)) throw wrongType(name, 'a Float64Array', out);
  if (out.length !== length) throw outOfRange(`the length of ${name}`, String(length), out.length);
  return out;
}

function overlap(a: Float64Array, b: Float64Array): boolean {
  return a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength;
}

/** An output may be exactly an input, since a row is read before it is written, but no more. */
export function refuseOverlap(
  inputs: readonly Float64Array[],
  outputs: readonly Float64Array[],
): void {
  // Reading `buffer` is a slow call, so each is read once.
  const count = inputs.length + outputs.length;
  const buffers = new Array<ArrayBufferLike>(count);
  for (let i = 0; i < count; i++) {
    const array = i < inputs.length ? inputs[i] : outputs[i - inputs.length];
    const buffer = (buffers[i] = array.buffer);
    for (let j = 0; i >= inputs.length && j < i; j++) {
      if (buffers[j] !== buffer) continue;
      const other = j < inputs.length ? inputs[j] : outputs[j - inputs.length];
      const same = other.byteOffset === array.byteOffset && other.length === array.length;
      if (overlap(array, other) && !(same && j < inputs.length)) {
        throw new RangeError(
          'Expected options.out to overlap nothing, unless it is exactly an input, but it does',
        );
      }
    }
  }
}

/**
 * A list of operands for a twin, of the kind that `new Array` makes. A twin that meets a second
 * kind loses its compiled code, and Node 20 then sometimes leaves single points six times slower.
 */
export function operandList(length: number, make: (i: number) => Float64Array): Float64Array[] {
  const list = new Array<Float64Array>(length);
  for (let i = 0; i < length; i++) list[i] = make(i);
  return list;
}
