// Kogan's operators (§12 to §17) on plain numbers. Arguments are wrapped first, and NaN passes through.
import { checkNumber, outOfRange, readOptions } from '../../../runtime/index.js';
import { ON_CIRCLE, rangeAnd, roundingOf, type Circle, type RangeOption } from './range.js';
import { shortestWalk, wrapOn } from './unchecked.js';

export const circleFrom = (options: unknown): Circle => readOptions(ON_CIRCLE, options);

/** A finite number, or NaN for one that is missing. */
export function checkValue(name: string, x: unknown): number {
  if (typeof x === 'number' && Math.abs(x) !== Infinity) return x;
  return checkNumber(name, x, -Number.MAX_VALUE, Number.MAX_VALUE, 'a finite number');
}

const wrapped = (name: string, x: unknown, circle: Circle): number =>
  wrapOn(checkValue(name, x), circle);

const linear = (name: string, x: unknown, circle: Circle): number =>
  wrapped(name, x, circle) - circle.zero;

/**
 * Knuth's floor modulo: it has the sign of `y` and never equals it. `mod(x, 0)` is `x`.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * mod(-4, 3); // 2
 * mod(-1e-16, 360); // 0
 */
export function mod(x: number, y: number): number {
  const rest = checkValue('x', x) % checkValue('y', y);
  if (y === 0) return x;
  if (rest === 0 || rest < 0 === y < 0) return rest + 0;
  return rest + y === y ? 0 : rest + y;
}

/**
 * The distance from the range's zero to the wrapped value, without crossing the range's ends.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * toLinear(4, { range: range(3, 10, 5.3) }); // -1.3
 */
export function toLinear(x: number, options?: RangeOption): number {
  return linear('x', x, circleFrom(options));
}

/**
 * The value at a signed distance from the range's zero, wrapped.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * fromLinear(5, { range: range(3, 10, 5.3) }); // 3.3
 */
export function fromLinear(length: number, options?: RangeOption): number {
  const circle = circleFrom(options);
  return wrapOn((checkValue('length', length) % circle.turn) + circle.zero, circle);
}

/**
 * The mirror image in the range's zero.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * negate(30); // 330
 */
export function negate(x: number, options?: RangeOption): number {
  const circle = circleFrom(options);
  return wrapOn(circle.zero - linear('x', x, circle), circle);
}

/**
 * The value half a turn away.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * opposite(270); // 90
 */
export function opposite(x: number, options?: RangeOption): number {
  const circle = circleFrom(options);
  const [value, half] = [wrapped('x', x, circle), circle.turn / 2];
  return wrapOn(value < circle.low + half ? value + half : value - half, circle);
}

/**
 * The wrapped sum: `a` advanced by the distance from the range's zero to `b`.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * add(350, 20); // 10
 */
export function add(a: number, b: number, options?: RangeOption): number {
  const circle = circleFrom(options);
  return wrapOn(wrapped('a', a, circle) + linear('b', b, circle), circle);
}

/**
 * The wrapped difference, which undoes `add`. For how far apart two values are, use
 * `signedDistance`.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * subtract(10, 20); // 350
 */
export function subtract(a: number, b: number, options?: RangeOption): number {
  const circle = circleFrom(options);
  return wrapOn(wrapped('a', a, circle) - linear('b', b, circle), circle);
}

/**
 * Scales `toLinear(x)`. Unless the factor is an integer, the result depends on where the range
 * wraps.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * multiply(200, 2); // 40
 */
export function multiply(x: number, factor: number, options?: RangeOption): number {
  const circle = circleFrom(options);
  return wrapOn(circle.zero + linear('x', x, circle) * checkValue('factor', factor), circle);
}

/**
 * Divides `toLinear(x)`, so the result depends on where the range wraps.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * divide(270, 2); // 135
 * divide(270, 2, { range: SIGNED_DEGREES }); // -45
 */
export function divide(x: number, divisor: number, options?: RangeOption): number {
  const circle = circleFrom(options);
  if (checkValue('divisor', divisor) === 0) throw outOfRange('divisor', 'other than 0', divisor);
  return wrapOn(circle.zero + linear('x', x, circle) / divisor, circle);
}

/**
 * −1, 0 or 1 as `a` comes before, with or after `b`, counting from the low end of the range.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * compare(-10, 10); // 1
 */
export function compare(a: number, b: number, options?: RangeOption): number {
  const circle = circleFrom(options);
  return Math.sign(wrapped('a', a, circle) - wrapped('b', b, circle));
}

export interface ToleranceOption {
  /** In the range's unit. The default, 1.8e-15 of a turn in the presets, allows for rounding. */
  tolerance?: number;
}

/**
 * Whether two values are within a tolerance of each other, the short way round.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * nearlyEqual(359.9999999999999, 0); // true
 * nearlyEqual(359, 1, { tolerance: 1 }); // false
 */
export function nearlyEqual(
  a: number,
  b: number,
  options?: RangeOption & ToleranceOption,
): boolean {
  const { circle, options: given } = readOptions(rangeAnd('tolerance'), options);
  const { tolerance = 4 * roundingOf(circle) } = given;
  return (
    Math.abs(shortestWalk(checkValue('a', a), checkValue('b', b), circle.turn)) <=
    checkNumber('options.tolerance', tolerance, 0, Infinity, 'a number of at least 0')
  );
}

/**
 * The value a fraction of the way along the shorter arc. Outside [0, 1] it extrapolates.
 *
 * @throws RangeError for an infinite argument.
 * @example
 * interpolate(350, 30, 0.25); // 0
 */
export function interpolate(
  from: number,
  to: number,
  fraction: number,
  options?: RangeOption,
): number {
  const circle = circleFrom(options);
  const [start, end] = [wrapped('from', from, circle), wrapped('to', to, circle)];
  const walk = shortestWalk(start, end, circle.turn);
  // From the nearer end, so that both ends are exact.
  const early = checkValue('fraction', fraction) < 0.5;
  return wrapOn(early ? start + walk * fraction : end - walk * (1 - fraction), circle);
}
