// Angles are measured from the range's zero, and a turn of any range is a full circle (Kogan, §16).
import { DEGREES, sinCosOf, type SinCos } from '../../../math/index.js';
import { checkNumber } from '../../../runtime/index.js';
import { checkValue, circleFrom } from './arithmetic.js';
import type { RangeOption } from './range.js';
import { shortestWalk, wrapOn } from './unchecked.js';

function sinCosOn(x: unknown, options: unknown): SinCos {
  const { zero, turn } = circleFrom(options);
  // In degrees, where quarter turns are exact.
  return sinCosOf(shortestWalk(zero, checkValue('x', x), turn) * (360 / turn), DEGREES);
}

function fromRadians(angle: number, options: unknown): number {
  const circle = circleFrom(options);
  return wrapOn(circle.zero + angle / ((2 * Math.PI) / circle.turn), circle);
}

const checkRatio = (x: unknown, limit: number, expected: string): number =>
  Number.isNaN(x) ? NaN : checkNumber('ratio', x, -limit, limit, expected);

/**
 * The sine of a circular value.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * sin(6, { range: HOURS }); // 1
 */
export function sin(x: number, options?: RangeOption): number {
  return sinCosOn(x, options).sin;
}

/**
 * The cosine of a circular value.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * cos(12, { range: HOURS }); // -1
 */
export function cos(x: number, options?: RangeOption): number {
  return sinCosOn(x, options).cos;
}

/**
 * The tangent of a circular value: infinite a quarter turn either side of zero.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * tan(225); // 1
 */
export function tan(x: number, options?: RangeOption): number {
  const { sin, cos } = sinCosOn(x, options);
  return sin / cos + 0;
}

/**
 * The value within a quarter turn of zero that has this sine.
 *
 * @throws RangeError for a ratio outside [−1, 1].
 * @example
 * asin(-0.5); // 330
 */
export function asin(ratio: number, options?: RangeOption): number {
  return fromRadians(Math.asin(checkRatio(ratio, 1, 'a number from -1 to 1')), options);
}

/**
 * The value up to half a turn after zero that has this cosine.
 *
 * @throws RangeError for a ratio outside [−1, 1].
 * @example
 * acos(-0.5); // 120
 */
export function acos(ratio: number, options?: RangeOption): number {
  return fromRadians(Math.acos(checkRatio(ratio, 1, 'a number from -1 to 1')), options);
}

/**
 * The value within a quarter turn of zero that has this tangent.
 *
 * @throws TypeError if the ratio is not a number.
 * @example
 * atan(-1); // 315
 */
export function atan(ratio: number, options?: RangeOption): number {
  return fromRadians(Math.atan(checkRatio(ratio, Infinity, 'a number')), options);
}

/**
 * The value whose sine and cosine are in proportion to `y` and `x`. NaN if both are 0.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * atan2(-1, 0); // 270
 */
export function atan2(y: number, x: number, options?: RangeOption): number {
  const angle = Math.atan2(checkValue('y', y), checkValue('x', x));
  return fromRadians(y === 0 && x === 0 ? NaN : angle, options);
}
