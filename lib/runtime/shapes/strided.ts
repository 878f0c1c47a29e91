import { isColumn, numberAt, refuseDetached, type Column } from '../check/columns.js';
import {
  checkInteger,
  checkNumber,
  checkRecord,
  outOfRange,
  refuseUnknown,
  wrongLength,
  wrongType,
} from '../check/errors.js';
import { FINITE } from './quantity.js';
import { COPY_ROWS, COUNT_ROWS, type Strided } from './shapes.js';

export interface Spacing {
  /** The number of elements from one row to the next. */
  stride: number;
  /** The index of the first element, 0 by default. */
  offset?: number;
  /** Multiplies each element, as in a LAS file. For input only. */
  scale?: number;
  /** Added to each element after `scale`. For input only. */
  add?: number;
}

const ELEMENTS = 'a whole number of elements, at least';

/**
 * Numbers at a fixed stride in an array, as in a vertex buffer. As a field it is one column; as a
 * whole argument, or as `out`, it holds all the fields side by side.
 *
 * @throws RangeError unless `stride` is an integer of at least 1 and `offset` one of at least 0.
 * @usage `(array, spacing) => Strided`
 * @example
 * [...ecefToHeight(strided([9, 7e6, 0, 0, 9, 0, 8e6, 0], { stride: 4, offset: 1 }))];
 * // [621863, 1621863]
 * const x = strided(Int32Array.of(1500, 0, 2500, 0), { stride: 2, scale: 0.001, add: 6378137 });
 * [...ecefToHeight({ x, y: 0, z: 0 })]; // [1.5, 2.5]
 */
export function strided<Numbers extends Column>(
  array: Numbers,
  spacing: Spacing,
): Strided<Numbers> {
  if (!isColumn(array)) throw wrongType('array', 'an array of numbers', array);
  const given = checkRecord('the spacing', spacing);
  refuseUnknown('each key of the spacing', given, ['stride', 'offset', 'scale', 'add']);
  const { offset: first = 0, scale: times = 1, add: plus = 0 } = given;
  const stride = checkInteger('stride', given.stride, 1, 2 ** 32, `${ELEMENTS} 1`);
  const offset = checkInteger('offset', first, 0, 2 ** 53, `${ELEMENTS} 0`);
  const scale = checkNumber('scale', times, -FINITE, FINITE, 'a finite number');
  const add = checkNumber('add', plus, -FINITE, FINITE, 'a finite number');
  const isEncoded = scale !== 1 || add !== 0;

  /** The last row may lack its padding, but none of its numbers. */
  function countRows(name: string, length: number, width: number): number {
    if (length === 0 && ArrayBuffer.isView(array)) refuseDetached(name, array);
    if (stride < width) throw outOfRange(`the stride of ${name}`, `at least ${width}`, stride);
    if (length === 0 && offset + width <= stride) return 0;
    if (offset >= length)
      throw outOfRange(`the offset of ${name}`, `less than its length, ${length}`, offset);
    const rows = Math.ceil((length - offset) / stride);
    const needed = offset + (rows - 1) * stride + width;
    if (needed <= length) return rows;
    const expected = `at least ${needed}, to end a row of ${width} at this stride and offset`;
    throw wrongLength(name, expected, length);
  }

  function copyRows(name: string, width: number): Float64Array {
    const copy = new Float64Array(width * countRows(name, array.length, width));
    for (let i = 0, at = offset; i < copy.length; at += stride)
      for (let f = 0; f < width; f++) copy[i++] = numberAt(name, array, at + f);
    for (let i = 0; isEncoded && i < copy.length; i++) copy[i] = copy[i] * scale + add;
    return copy;
  }

  const readers = { [COUNT_ROWS]: countRows, [COPY_ROWS]: copyRows };
  return Object.freeze({ ...readers, array, stride, offset, isEncoded });
}
