// Counting matches is far quicker than listing them, since a box within reach counts whole.
import type { Points } from '../paths/read-geometry.js';
import { CHORD_SLACK } from './parameters.js';
import { chordOf, squaredGap, type PointQuery } from './point-search.js';
import { POINT } from './point-table.js';
import { BOX } from './table.js';
import { Vector } from './vectors.js';

/** No more than the neighbors that `queries` have. It stops once it has passed `enough`. */
export function countSurely(given: PointQuery, { lat, lon }: Points, enough: number): number {
  const { doubles, nodes } = given;
  const point = new Vector();
  const chord = chordOf(given.within, given);
  const reach = given.within === Infinity ? Infinity : Math.max(0, chord - CHORD_SLACK) ** 2;

  function countIn(node: number, first: number, end: number): number {
    const at = node * BOX.width;
    if (!(squaredGap(point, doubles, at) <= reach)) return 0;
    const x = Math.max(point.x - doubles[at], doubles[at + 3] - point.x);
    const y = Math.max(point.y - doubles[at + 1], doubles[at + 4] - point.y);
    const z = Math.max(point.z - doubles[at + 2], doubles[at + 5] - point.z);
    if (x * x + y * y + z * z <= reach) return end - first;
    const second = doubles[at + BOX.second];
    const middle = doubles[at + BOX.middle];
    if (second > 0) return countIn(node + 1, first, middle) + countIn(second, middle, end);
    let count = 0;
    for (let i = first; i < end; i++)
      count += +(point.squaredChord(doubles, nodes * BOX.width + i * POINT.width) <= reach);
    return count;
  }

  let total = 0;
  for (let i = 0; i < lat.length && total <= enough; i++) {
    point.moveTo(lat, lon, i, given.unit);
    if (Math.abs(lat[i]) <= given.quarterTurn)
      total += Math.min(countIn(0, 0, given.points), given.limit);
  }
  return total;
}
