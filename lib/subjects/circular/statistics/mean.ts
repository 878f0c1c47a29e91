// The values that minimise the sum of squared distances (Kogan, §26 and §27).
import { Sum, sumOf } from '../../../math/index.js';
import { roundingOf } from '../values/range.js';
import { roundPivot, wrapOn } from '../values/unchecked.js';
import { deviationsAbout } from './moments.js';
import { statistic, type Data } from './read-data.js';
import { condense } from './search/group-by-cell.js';
import { Lowest } from './search/least-cost.js';

/**
 * Radcliffe's sweep: cut the circle before each point in turn, and take the linear mean. The cost
 * is followed by its changes, because sums of squares would cancel. Gives at most `most` means.
 */
function sweep(data: Data, most: number): number[] {
  const { turn } = data.circle;
  const { positions, weights, positionError } = condense(data, 2);
  const total = sumOf(weights);
  const moment = new Sum();
  moment.add(sumOf(positions, weights));
  // One spare, since the last may turn out to be the first again.
  const lowest = new Lowest<number>(4 * turn * positionError, most + 1);
  const isDistinct = (a: number, b: number): boolean => b - a > 4 * positionError;

  let mean = moment.value / total;
  let previous = positions[positions.length - 1] - turn;
  let offered = -Infinity;
  for (let i = 0; i < positions.length; i++) {
    const antipode = mean - turn / 2;
    const inGap = antipode >= previous - positionError && antipode <= positions[i] + positionError;
    if (inGap && isDistinct(offered, mean)) lowest.offer((offered = mean));
    previous = positions[i];
    moment.add(turn * weights[i]);
    const next = moment.value / total;
    lowest.advance(turn * weights[i] * (2 * previous + turn - mean - next), weights[i]);
    mean = next;
  }
  const { ties } = lowest;
  if (ties.length > 1 && !isDistinct(ties[ties.length - 1], ties[0] + turn)) ties.pop();
  return ties;
}

/** Sums the offsets from a mean afresh, so that values close together lose no digits. */
function polish(rough: number, data: Data): number {
  const { circle } = data;
  const pivot = roundPivot(wrapOn(rough, circle), circle.turn);
  // From just under the seam, a result just over it would be rounded at the size of a turn.
  const near = pivot < circle.high ? pivot : circle.low;
  return wrapOn(near + deviationsAbout(near, data).signed, circle);
}

// Each takes a pass over the data, and evenly spread values have as many means as there are values.
const MOST_POLISHED = 8;

function meansOf(data: Data | undefined): number[] {
  if (!data) return [];
  const ties = sweep(data, Infinity);
  const few = ties.length <= MOST_POLISHED;
  for (let i = 0; i < ties.length; i++)
    ties[i] = few ? polish(ties[i], data) : wrapOn(ties[i], data.circle);
  return ties.sort((a, b) => a - b);
}

function meanOf(data: Data | undefined): number {
  const ties = data ? sweep(data, 2) : [];
  return data && ties.length === 1 ? polish(ties[0], data) : NaN;
}

/**
 * Every value that minimises the sum of squared distances to the data, ascending.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * means([0, 90, 180, 270]); // [45, 135, 225, 315]
 */
export const means = statistic(meansOf);

/**
 * The value that minimises the sum of squared distances to the data. NaN if several tie.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * mean([0, 0, 90]); // 30
 * mean([23, 3], { range: HOURS, weights: [1, 3] }); // 2
 * mean([0, 180]); // NaN
 */
export const mean = statistic(meanOf);

/**
 * The mean squared distance from the data to any of their `means`, in the range's unit squared.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * variance([350, 10]); // 100
 */
export const variance = statistic((data): number => {
  if (!data) return NaN;
  // The mean is rounded, which matters if the spread is as small.
  const { signed, squared } = deviationsAbout(polish(sweep(data, 1)[0], data), data);
  return Math.max(0, squared - signed * signed);
});

/**
 * The `mean`, on the lap nearest to the linear mean of the values as given (Allinger). Of two laps
 * equally near, it takes the lower.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * lapMean([30, 32], { range: HOURS }); // 31
 */
export const lapMean = statistic((data): number => {
  if (!data) return NaN;
  const { raw, weights, circle } = data;
  const phase = meanOf(data);
  const linear = sumOf(raw, weights) / (weights ? sumOf(weights) : raw.length);
  // The two means often differ by exactly half a turn, and rounding must not choose the lap.
  const laps = (linear - phase) / circle.turn;
  const doubt = 4 * (roundingOf(circle) / circle.turn + Number.EPSILON * Math.abs(laps));
  return phase + circle.turn * Math.ceil(laps - 0.5 - doubt);
});
