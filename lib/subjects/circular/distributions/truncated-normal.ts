// The truncated normal distribution, on the line and wrapped (Kogan, §22 and §23).
import { checkNumber, outOfRange } from '../../../runtime/index.js';
import { checkRange, rangeOf, type Range, type RangeOption } from '../values/range.js';
import { centreAt, circularCdf, expTimes, offsetOf } from './about-mean.js';
import {
  checkMean,
  checkParameters,
  checkSd,
  LARGEST,
  ON_LINE,
  pointwise,
  SMALLEST,
} from './distribution.js';
import type { Distribution } from './distribution.js';
import { samplerOf } from './sampler.js';
import { Bell } from './windowed-normal.js';

interface Truncation {
  /** Of the normal distribution before it is truncated, as is `sd`. */
  readonly mean: number;
  /** The standard deviation before truncation. */
  readonly sd: number;
  /** In the unit of the mean, not in standard deviations. The default is −∞. */
  readonly min?: number;
  /** The default is ∞. */
  readonly max?: number;
}

export interface TruncatedNormal extends Distribution, Required<Truncation> {}

export interface WrappedTruncatedNormal extends TruncatedNormal {
  readonly range: Range;
}

function checkLimit(name: string, limit: unknown, none: number): number {
  if (limit === undefined || limit === none) return none;
  return checkNumber(name, limit, -LARGEST, LARGEST, `${none} or a number within ±1e100`);
}

function checkTruncation(given: Record<string, unknown>): Required<Truncation> {
  const [mean, sd] = [checkMean(given.mean), checkSd(given.sd)];
  const min = checkLimit('min', given.min, -Infinity);
  const max = checkLimit('max', given.max, Infinity);
  if (max - min < SMALLEST) throw outOfRange('max', `above min, which is ${min}`, max);
  return { mean, sd, min, max };
}

/**
 * A normal distribution on the line, truncated to [min, max]. Its density and its sampler are as
 * good far out in a tail as near the mean.
 *
 * @throws RangeError unless `mean` is within ±1e100, `sd` is from 1e-100 to 1e100 and `min` is
 * below `max`.
 * @example
 * const tail = truncatedNormal({ mean: 0, sd: 1, min: 100 });
 * tail.pdf(100); // 100.009998
 * tail.sample({ seed: 1 }) < 100.2; // true
 */
export function truncatedNormal(parameters: Truncation): TruncatedNormal {
  const truncation = checkTruncation(checkParameters(parameters, ['mean', 'sd', 'min', 'max']));
  const { mean, sd, min, max } = truncation;
  const bell = new Bell(mean, sd, min, max);
  const { mode, peak, attempt } = bell;
  const logPeak = Math.log(peak);
  const fallAt = (x: number): number =>
    x >= min && x <= max ? bell.fallAt(Math.abs(x - mode)) : Infinity;
  const cdf = (x: number): number =>
    x >= max ? 1 : Math.min(1, bell.mass(bell.first, x - mode, x - min));
  return Object.freeze({
    ...truncation,
    pdf: pointwise((x) => expTimes(-fallAt(x), peak), ON_LINE),
    logPdf: pointwise((x) => logPeak - fallAt(x), ON_LINE),
    cdf: pointwise(cdf, ON_LINE),
    // Adding the mode can round a value past a limit.
    sample: samplerOf((random) => Math.min(max, Math.max(min, mode + attempt(random)))),
  });
}

// The density is summed lap by lap, so their number needs a limit.
const MOST_TURNS = 100;

/** How far the wrapped density's logarithm is below that of the bell's peak, at an offset. */
function wrappedFall(bell: Bell, turn: number): (offset: number) => number {
  const { first, last } = bell;
  // Limits a whole number of turns apart are one point, which must not count twice.
  const meet = (last - first) % turn === 0;
  const within = (at: number): boolean => at >= first && (meet ? at < last : at <= last);
  const fallAt = (at: number): number => (within(at) ? bell.fallAt(Math.abs(at)) : Infinity);
  return (offset) => {
    const above = offset < 0 ? offset + turn : offset;
    const below = offset < 0 ? offset : offset - turn;
    const least = Math.min(fallAt(above), fallAt(below));
    if (least === Infinity) return least;
    let sum = 0;
    for (let k = 0, pair = 1; pair > 1e-20; k++) {
      pair =
        Math.exp(least - fallAt(above + k * turn)) + Math.exp(least - fallAt(below - k * turn));
      sum += pair;
    }
    return least - Math.log(sum);
  };
}

/**
 * A normal distribution truncated to [min, max] on the line and then wrapped into the range. The
 * limits may be several turns apart.
 *
 * @throws RangeError unless `mean` is within ±1e100, `sd` is from 1e-100 to 1e100 and `min` is
 * below `max`.
 * @example
 * const guess = wrappedTruncatedNormal({ mean: 0, sd: 45, min: -40, max: 40 });
 * [...guess.pdf([350, 10, 50])]; // [0.013818, 0.013818, 0]
 * guess.cdf(180); // 0.5
 */
export function wrappedTruncatedNormal(
  parameters: Truncation & RangeOption,
): WrappedTruncatedNormal {
  const given = checkParameters(parameters, ['mean', 'sd', 'min', 'max', 'range']);
  const truncation = checkTruncation(given);
  const { mean, sd, min, max } = truncation;
  const circle = checkRange(given.range, 'range');
  const { turn } = circle;
  if (Math.min(sd, max - min) > MOST_TURNS * turn) {
    throw outOfRange('sd', `at most ${MOST_TURNS} turns, unless max − min is`, sd);
  }
  const bell = new Bell(mean, sd, min, max);
  const { peak, attempt } = bell;
  const logPeak = Math.log(peak);
  // With no excess, so that a limit and its wrapped value are the same point.
  const centre = { ...centreAt(bell.mode, circle), excess: 0 };
  const fallOf = wrappedFall(bell, turn);
  const fallAt = (x: number): number => fallOf(offsetOf(x, centre.pivot, turn, 0));
  return Object.freeze({
    ...truncation,
    range: rangeOf(circle),
    pdf: pointwise((x) => expTimes(-fallAt(x), peak)),
    logPdf: pointwise((x) => logPeak - fallAt(x)),
    cdf: circularCdf(centre, bell.wrappedMass(turn)),
    sample: samplerOf((random) => centre.pivot + attempt(random), circle),
  });
}
