// An index is one array of doubles, which kernels and twins read alike.
import { rangeError, type Struct } from '../../../runtime/index.js';
import { BOX_NODE } from './parameters.js';
import type { Tree } from './split-tree.js';

// So that every place in a table is a small integer.
const MOST_DOUBLES = 2 ** 30;

export type Layout<S extends Struct> = Readonly<Record<keyof S | 'width', number>>;

/** The place of each member in a record. */
export function layoutOf<S extends Struct>(struct: S): Layout<S> {
  let width = 0;
  const places = Object.entries(struct).map(([name, size]) => [name, (width += size) - size]);
  return Object.fromEntries([...places, ['width', width]]) as Layout<S>;
}

export interface Table {
  readonly doubles: Float64Array;
  /** The same bytes, as the runtime passes a table. */
  readonly table: Float32Array;
}

export function newTable(length: number): Table {
  if (length > MOST_DOUBLES)
    throw rangeError(`Expected an index to need at most 8 GiB, but it needs ${8 * length} bytes`);
  const doubles = new Float64Array(length);
  return { doubles, table: new Float32Array(doubles.buffer) };
}

export const BOX = layoutOf(BOX_NODE);

/**
 * Puts the nodes at the start of `doubles`. `items` has `width` numbers for each, in the tree's order:
 * its least x, y and z, and from `greatest` on its greatest.
 */
export function writeBoxes(
  doubles: Float64Array,
  { firsts, ends, seconds, middles }: Tree,
  items: Float64Array,
  width: number,
  greatest: number,
): void {
  for (let node = firsts.length - 1; node >= 0; node--) {
    const at = node * BOX.width;
    const second = seconds[node];
    doubles[at + BOX.second] = second;
    doubles[at + BOX.middle] = middles[node];
    for (let axis = 0; axis < 3; axis++) {
      const low = at + BOX.least + axis;
      const high = at + BOX.greatest + axis;
      if (second > 0) {
        const apart = (second - node) * BOX.width;
        doubles[low] = doubles[lesser(doubles, low + BOX.width, low + apart)];
        doubles[high] = doubles[greater(doubles, high + BOX.width, high + apart)];
        continue;
      }
      let min = firsts[node] * width + axis;
      let max = min + greatest;
      for (let i = min + width, end = ends[node] * width; i < end; i += width) {
        min = lesser(items, min, i);
        max = greater(items, max, i + greatest);
      }
      doubles[low] = items[min];
      doubles[high] = items[max];
    }
  }
}

// Places, which can be chosen with no branch. V8's Math.min branches, and here it would guess wrong.
const lesser = (x: Float64Array, i: number, j: number): number =>
  i ^ ((i ^ j) & (+(x[j] >= x[i]) - 1));
const greater = (x: Float64Array, i: number, j: number): number =>
  i ^ ((i ^ j) & (+(x[j] <= x[i]) - 1));
