// From the rings that hold each point to the features that do.
import type { Collector, Search } from './matches.js';
import type { Queries } from './queries.js';
import { RINGS } from './ring-search.js';
import type { RingTable } from './ring-table.js';

/** Insertion, since a point is seldom in many rings. */
function sortRange(numbers: Float64Array, first: number, end: number): void {
  if (end - first > 32) return void numbers.subarray(first, end).sort();
  for (let i = first + 1; i < end; i++) {
    const x = numbers[i];
    let at = i;
    for (; at > first && numbers[at - 1] > x; at--) numbers[at] = numbers[at - 1];
    numbers[at] = x;
  }
}

/** In place. A polygon holds a point if its outer ring does and none of its holes, which follow that. */
function ringsToFeatures(
  { shells, features }: RingTable,
  rows: number,
  ends: Float64Array,
  matches: Float64Array,
): void {
  for (let row = 0, at = 0, kept = 0; row < rows; ends[row++] = kept) {
    const end = ends[row];
    sortRange(matches, at, end);
    for (let last = -1; at < end; at++) {
      const ring = matches[at];
      const isHeld = shells[ring] === ring && !(at + 1 < end && shells[matches[at + 1]] === ring);
      if (isHeld && features[ring] !== last) matches[kept++] = last = features[ring];
    }
  }
}

/** Gives `collector` the features that hold each query, in order. */
export function featureSearch<Result>(
  table: RingTable,
  queries: Queries,
  backend: unknown,
  collector: Collector<Result>,
): Search<Result> {
  const take: Collector<Result>['take'] = (first, rows, ends, matches) => {
    ringsToFeatures(table, rows, ends, matches);
    collector.take(first, rows, ends, matches);
  };
  const result = (): Result => collector.result();
  return {
    kernel: RINGS,
    parameters: table,
    wraps: true,
    queries,
    backend,
    collector: { take, result },
  };
}

/** Each query's first match, or −1. */
export class FirstMatches implements Collector<number | Int32Array> {
  private readonly firsts: Int32Array;

  constructor(private readonly queries: Queries) {
    this.firsts = new Int32Array(queries.lat.length);
  }

  take(first: number, rows: number, ends: Float64Array, matches: Float64Array): void {
    for (let row = 0, at = 0; row < rows; at = ends[row++])
      this.firsts[first + row] = at < ends[row] ? matches[at] : -1;
  }

  result(): number | Int32Array {
    return this.queries.isOne ? this.firsts[0] : this.firsts;
  }
}
