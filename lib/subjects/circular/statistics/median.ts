// The values that minimise the sum of distances (Kogan, §28; Allinger).
import { Sum, sumOf } from '../../../math/index.js';
import { roundingOf, type Circle } from '../values/range.js';
import { offsetNear, shortestWalk, wrapNear, wrapOn } from '../values/unchecked.js';
import { deviationsAbout } from './moments.js';
import { statistic, type Data } from './read-data.js';
import { condense } from './search/group-by-cell.js';
import { Lowest } from './search/least-cost.js';

/** From one value upwards to another, which may be the same or lie across the seam. */
interface Arc {
  readonly start: number;
  readonly end: number;
}

/**
 * At most `most` arcs of minimisers, in order; none if the cost is the same all round.
 *
 * As in Allinger's sweep, the cost is followed from point to point. Its slope rises by twice the
 * weight at each point, and falls as much at each antipode. The slope alone says where an arc
 * starts and ends, so costs are compared only between separate arcs.
 */
function sweep(data: Data, most: number): Arc[] {
  const { turn } = data.circle;
  const { positions, weights, weightError, positionError, centre, reach } = condense(data, 1);
  const count = positions.length;
  const total = sumOf(weights);
  const level = weightError * total;
  const together = roundingOf(data.circle);
  const lowest = new Lowest<Arc>(4 * positionError, most);

  // Indices run on past `count`, into later laps.
  const walk = (from: number, to: number): number =>
    positions[to % count] -
    positions[from % count] +
    turn * (Math.floor(to / count) - Math.floor(from / count));

  // The points from the present one to before `far` lie ahead, and pull the slope down.
  const slope = new Sum();
  slope.add(total);
  let far = 0;
  while (walk(0, far) - turn / 2 < -together) slope.add(-2 * weights[far++]);

  let start = NaN;
  for (let i = 0; i < count || (i < 2 * count && !Number.isNaN(start)); i++) {
    const x = positions[i % count];
    const falling = slope.value < -level;
    slope.add(2 * weights[i % count]);
    // An antipode within rounding of a point is taken to be on it.
    for (; walk(i, far) - turn / 2 <= together; far++) {
      slope.add(-2 * weights[far % count]);
      lowest.advance(0, weights[far % count]);
    }

    if (falling) start = i < count && slope.value >= -level ? x : NaN;
    if (
      slope.value > level &&
      !Number.isNaN(start) &&
      Math.abs(shortestWalk(centre, start, turn)) <= reach
    )
      lowest.offer({ start, end: x });
    if (Math.abs(slope.value) > level) start = NaN;

    lowest.advance(slope.value * walk(i, i + 1), weights[i % count]);
    for (let past; (past = turn / 2 - walk(i + 1, far)) > together; far++) {
      slope.add(-2 * weights[far % count]);
      lowest.advance(-2 * weights[far % count] * past, weights[far % count]);
    }
  }
  return lowest.ties;
}

function middleOf(start: number, end: number, circle: Circle): number {
  if (start <= end) return (start + end) / 2;
  // Each end is measured from its own side of the seam, which is exact.
  const pastSeam = (start - circle.high + (end - circle.low)) / 2;
  return wrapOn(pastSeam + (pastSeam < 0 ? circle.high : circle.low), circle);
}

/** Whether `x` is on one of some arcs that are in order, of which the last may cross the seam. */
function isOnArcs(x: number, arcs: readonly Arc[]): boolean {
  let index = 0;
  for (let left = arcs.length; left > 1; left -= left >>> 1)
    if (arcs[index + (left >>> 1)].start <= x) index += left >>> 1;
  const { start, end } = arcs[index];
  const last = arcs[arcs.length - 1];
  // Bitwise, because half of the values lie to either side and a branch would be a guess.
  return (
    (+(x >= start) & +(x <= end)) === 1 ||
    (last.end < last.start && (x >= last.start || x <= last.end))
  );
}

/** Kogan's candidates on the arcs: the averages of each two values that are next to each other. */
function averagesOn(arcs: readonly Arc[], { values, circle }: Data): number[] {
  const { low, high, turn } = circle;
  // Not an end of the arc, whose antipode could be a value on either side.
  const pivot = arcs.length > 0 ? middleOf(arcs[0].start, arcs[0].end, circle) : low;
  const found: number[] = [];
  let [behind, ahead] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const x = wrapNear(values[i], low, high);
    if (arcs.length === 0 || isOnArcs(x, arcs)) found.push(x);
    const offset = offsetNear(pivot, x, turn, 0);
    if (offset < behind) behind = offset;
    if (offset > ahead) ahead = offset;
  }

  const sorted = Float64Array.from(found).sort();
  const ends = new Set(arcs.map(({ end }) => end));
  const averages: number[] = [];
  sorted.forEach((x, i) => {
    const next = sorted[(i + 1) % sorted.length];
    if (x === next || !ends.has(x)) averages.push(middleOf(x, next, circle));
  });
  // Values that fit in half a turn have one more pair of neighbours: the two outermost.
  const rounding = roundingOf(circle);
  if (arcs.length === 0 || ahead - behind > turn / 2 + rounding) return averages;
  const rough = wrapOn(pivot + (behind + ahead) / 2, circle);
  const isRough = (x: number): boolean => Math.abs(shortestWalk(x, rough, turn)) <= rounding;
  const outer = [arcs[0].start, arcs[0].end].find(isRough) ?? rough;
  if (isOnArcs(outer, arcs) && !averages.some(isRough)) averages.push(outer);
  return averages;
}

/**
 * Kogan's set of medians, ascending: the lone minimisers of the sum of distances and, where a whole
 * arc minimises it, the averages of neighbouring values that lie on that arc.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * medians([0, 180, 270, 271]); // [270, 270.5]
 */
export const medians = statistic((data): number[] => {
  if (!data) return [];
  const arcs = sweep(data, Infinity);
  const lone = arcs.filter(({ start, end }) => start === end).map(({ start }) => start);
  if (arcs.length > 0 && lone.length === arcs.length) return lone;
  return [...new Set([...lone, ...averagesOn(arcs, data)])].sort((a, b) => a - b);
});

/**
 * The middle of the arc that minimises the sum of distances to the data. NaN if several arcs tie,
 * or the whole circle does.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * median([350, 10, 20, 100]); // 15
 * median([0, 120, 240]); // NaN
 */
export const median = statistic((data): number => {
  const arcs = data ? sweep(data, 2) : [];
  return data && arcs.length === 1 ? middleOf(arcs[0].start, arcs[0].end, data.circle) : NaN;
});

/**
 * The mean distance from the data to any of their `medians`.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * meanAbsoluteDeviation([40, 100, 200, 300]); // 80
 */
export const meanAbsoluteDeviation = statistic((data): number => {
  if (!data) return NaN;
  return deviationsAbout(sweep(data, 1)[0]?.start ?? data.circle.low, data).absolute;
});
