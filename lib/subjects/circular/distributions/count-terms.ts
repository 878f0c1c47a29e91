// How many terms the wrapped normal density needs (Kurz, Gilitschenski and Hanebeck, §IV).
import { checkInteger, checkNumber } from '../../../runtime/index.js';
import { checkRange, type Circle, type RangeOption } from '../values/range.js';
import { checkParameters, checkSd } from './distribution.js';
import { ROOT_TWO_PI } from './normal.js';

export interface SeriesChoice {
  /** Their fₙ, the Gaussians of laps −n to n, or their gₙ, the first n harmonics. */
  series: 'gaussian' | 'fourier';
  /** n. */
  terms: number;
  /** On the error from leaving out the other terms: absolute, per radian. */
  errorBound: number;
}

export const BEST_ACCURACY = 1e-15;

export const inRadians = (sd: number, { turn }: Circle): number => sd * ((2 * Math.PI) / turn);

// Both bounds have the form exp(−x²) / divisor, and hold for x > 1.
const GAUSSIAN_DIVISOR = 2 * Math.PI ** 1.5;
const boundAt = (x: number, divisor: number): number =>
  x > 1 ? Math.exp(-x * x) / divisor : Infinity;
const leastFor = (accuracy: number, divisor: number): number =>
  Math.sqrt(Math.max(1, -Math.log(accuracy) - Math.log(divisor)));

/** Proposition 1. */
const gaussianBound = (sigma: number, n: number): number =>
  boundAt((Math.SQRT2 * Math.PI * (n - 1)) / sigma, GAUSSIAN_DIVISOR);

/** Proposition 2. */
const fourierBound = (sigma: number, n: number): number =>
  boundAt((n * sigma) / Math.SQRT2, ROOT_TWO_PI * sigma);

/**
 * Solves each bound for n. The closed forms printed in §IV-C are not quite these solutions: the
 * first has σ/π for σ/2π, and the second 2π² for 2π.
 */
export function chooseSeries(sigma: number, accuracy: number): SeriesChoice {
  const gaussian = 1 + (sigma / (Math.SQRT2 * Math.PI)) * leastFor(accuracy, GAUSSIAN_DIVISOR);
  const fourier = (Math.SQRT2 / sigma) * leastFor(accuracy, ROOT_TWO_PI * sigma);
  const terms = Math.floor(Math.min(gaussian, fourier)) + 1;
  return gaussian < fourier
    ? { series: 'gaussian', terms, errorBound: gaussianBound(sigma, terms) }
    : { series: 'fourier', terms, errorBound: fourierBound(sigma, terms) };
}

/**
 * Which series for the wrapped normal density is proved to reach `accuracy` in fewer terms, and how
 * many it takes.
 *
 * @throws RangeError unless `sd` is from 1e-100 to 1e100.
 * @example
 * wrappedNormalTerms({ sd: 45 }).series; // 'gaussian'
 * wrappedNormalTerms({ sd: 3, range: RADIANS, accuracy: 1e-5 });
 * // { series: 'fourier', terms: 2, errorBound: 2.03e-9 }
 */
export function wrappedNormalTerms(
  parameters: {
    /** The standard deviation before wrapping, in the range's unit. */
    sd: number;
    /** The absolute error allowed, per radian. The default is 1e-15. */
    accuracy?: number;
  } & RangeOption,
): SeriesChoice {
  const given = checkParameters(parameters, ['sd', 'accuracy', 'range']);
  const { sd, range, accuracy = BEST_ACCURACY } = given;
  return chooseSeries(
    inRadians(checkSd(sd), checkRange(range, 'range')),
    checkNumber('accuracy', accuracy, Number.MIN_VALUE, Infinity, 'a number above 0'),
  );
}

/**
 * Bounds on the error of each series when cut short at `terms`: absolute, per radian. A bound is
 * infinite where there are too few terms for its proof.
 *
 * @throws RangeError unless `sd` is from 1e-100 to 1e100 and `terms` is an integer of at least 0.
 * @example
 * wrappedNormalErrorBounds({ sd: 1, terms: 2, range: RADIANS });
 * // { gaussian: 2.40e-10, fourier: 0.0540 }
 */
export function wrappedNormalErrorBounds(
  parameters: {
    /** The standard deviation before wrapping, in the range's unit. */
    sd: number;
    /** The number of terms to keep. */
    terms: number;
  } & RangeOption,
): {
  gaussian: number;
  fourier: number;
} {
  const { sd, terms, range } = checkParameters(parameters, ['sd', 'terms', 'range']);
  const sigma = inRadians(checkSd(sd), checkRange(range, 'range'));
  const n = checkInteger('terms', terms, 0, Infinity, 'a whole number of at least 0');
  return { gaussian: gaussianBound(sigma, n), fourier: fourierBound(sigma, n) };
}
