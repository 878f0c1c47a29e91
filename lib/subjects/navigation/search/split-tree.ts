// The shape of every index: Bentley's k-d tree, cut at the middle of each cell's widest side, as
// Maneewongvatana and Mount advise for clustered data. That needs no median, so it is quick to build.
import { SEARCH_SIZES } from './parameters.js';

// Beyond this depth a node is halved by count, which bounds the depth whatever the keys.
const DEEPEST_CUT = SEARCH_SIZES.depth - 32;

/** Nodes are in preorder, so a first child follows its parent. */
export interface Tree {
  /** The items, leaf by leaf. */
  readonly order: Int32Array;
  /** Of each node: its places in `order`, and `second` and `middle` as BOX_NODE has them. */
  readonly firsts: readonly number[];
  readonly ends: readonly number[];
  readonly seconds: readonly number[];
  readonly middles: readonly number[];
}

/** Moves the items whose key is at most `cut` to the front, with no branch, and tells where they end. */
function partition(
  order: Int32Array,
  first: number,
  end: number,
  key: Float64Array,
  cut: number,
): number {
  let middle = first;
  for (let i = first; i < end; i++) {
    const item = order[i];
    order[i] = order[middle];
    order[middle] = item;
    middle += +(key[item] <= cut);
  }
  return middle;
}

/**
 * Arranges the items in `order`, whose keys must be finite. `ties` part items whose `keys` are all
 * equal. A leaf of more than `leafSize` holds items that neither can part, in rising order.
 */
export function splitTree(
  order: Int32Array,
  leafSize: number,
  keys: readonly Float64Array[],
  ties: readonly Float64Array[] = [],
): Tree {
  const [firsts, ends, seconds, middles]: number[][] = [[], [], [], []];
  const columns = [...keys, ...ties];
  // The least and the greatest that each key may be, in the node in hand.
  const [lows, highs] = [0, 1].map(() => new Float64Array(columns.length));
  // Those of the nodes above it, by depth.
  const saved: number[] = [];

  /** Shrinks one side of the cell to its items, and tells whether they differ. */
  function tighten(side: number, first: number, end: number): boolean {
    const key = columns[side];
    let least = key[order[first]];
    let greatest = least;
    for (let i = first + 1; i < end; i++) {
      const x = key[order[i]];
      if (x < least) least = x;
      if (x > greatest) greatest = x;
    }
    lows[side] = least;
    highs[side] = greatest;
    return least < greatest;
  }

  /** −1 if the items are all one. */
  function widestSide(first: number, end: number): number {
    let widest = 0;
    for (let side = 1; side < keys.length; side++)
      if (highs[side] - lows[side] > highs[widest] - lows[widest]) widest = side;
    if (lows[widest] < highs[widest]) return widest;
    for (let side = keys.length; side < columns.length; side++)
      if (tighten(side, first, end)) return side;
    return -1;
  }

  function split(first: number, end: number, depth: number): void {
    const node = firsts.push(first) - 1;
    ends.push(end);
    seconds.push(0);
    middles.push(0);
    while (end - first > leafSize) {
      const side = widestSide(first, end);
      if (side < 0) {
        middles[node] = 1;
        return void order.subarray(first, end).sort();
      }
      const mean = 0.5 * (lows[side] + highs[side]);
      const cut = mean < highs[side] ? mean : lows[side];
      const middle =
        depth < DEEPEST_CUT
          ? partition(order, first, end, columns[side], cut)
          : (first + end) >>> 1;
      if (middle === first || middle === end) {
        tighten(side, first, end);
        continue;
      }
      const cell = 2 * depth * keys.length;
      for (let k = 0; k < keys.length; k++) {
        saved[cell + 2 * k] = lows[k];
        saved[cell + 2 * k + 1] = highs[k];
      }
      if (depth < DEEPEST_CUT) highs[side] = cut;
      split(first, middle, depth + 1);
      for (let k = 0; k < keys.length; k++) {
        lows[k] = saved[cell + 2 * k];
        highs[k] = saved[cell + 2 * k + 1];
      }
      if (depth < DEEPEST_CUT) lows[side] = cut;
      seconds[node] = firsts.length;
      middles[node] = middle;
      return split(middle, end, depth + 1);
    }
  }

  if (order.length > 0) {
    for (let side = 0; side < keys.length; side++) tighten(side, 0, order.length);
    split(0, order.length, 0);
  }
  return { order, firsts, ends, seconds, middles };
}
