// The exact sign of an alternating power series less a polynomial (Eberly, §5.2.3). Once the terms
// shrink, the sum lies between any two partial sums in a row, so two of one sign settle it.
import { checkNumber, outOfRange, wrongType } from '../../runtime/index.js';
import type { Problem } from './exchange.js';
import { Real } from './real.js';

/** A numerator and a positive denominator. */
export type Fraction = readonly [bigint, bigint];

/** The series Σ (−1)ⁱ aᵢ xⁱ, as the function from i to the positive fraction aᵢ. */
export type AlternatingSeries = (i: number) => Fraction;

const MOST_TERMS = 400;
// Of the highest power of x, as an exact fraction. The time goes as the square of it.
const MOST_BITS = 2 ** 18;

function fractionOfDouble(x: number): Fraction {
  let doublings = 0n;
  for (; !Number.isInteger(x); x *= 2) doublings++;
  return [BigInt(x), 1n << doublings];
}

function fractionOfReal(x: Real): Fraction {
  const places = x.decimalPlaces();
  return [BigInt(x.toFixed(places).replace('.', '')), 10n ** BigInt(places)];
}

const signOf = (n: bigint): number => Number(n > 0n) - Number(n < 0n);

function exactSign(series: AlternatingSeries, minus: readonly Fraction[], x: number): number {
  const [top, bottom] = fractionOfDouble(x);
  // The denominators of the polynomial are all powers of one base, so the largest serves for all.
  const common = minus.reduce((largest, [, q]) => (q > largest ? q : largest), 1n);
  // The partial sum is sum / (scale × common × bottomⁱ). A factorial's terms each divide the next.
  let [sum, scale, power] = [0n, 1n, 1n];
  let [lastA, lastB] = [0n, 1n];
  for (let i = 0; i < minus.length + MOST_TERMS; i++, power *= top) {
    const [a, b] = series(i);
    const [p, q] = minus[i] ?? [0n, 1n];
    const before = signOf(sum);
    const growth = b % scale === 0n ? b / scale : scale % b === 0n ? 1n : b;
    scale *= growth;
    sum =
      sum * (bottom * growth) +
      ((i % 2 ? -a : a) * (scale / b) * common - p * (common / q) * scale) * power;
    if (x === 0) return signOf(sum);
    const shrinking = a * top * lastB < lastA * bottom * b;
    if (i >= minus.length && shrinking && before * signOf(sum) >= 0) return before || signOf(sum);
    [lastA, lastB] = [a, b];
  }
  return NaN;
}

/**
 * The exact sign (−1, 0 or 1) of Σ (−1)ⁱ aᵢ xⁱ − p(x) at x ≥ 0, in rational arithmetic. The terms
 * may grow at first, but once they shrink they must keep shrinking. `polynomial` holds the
 * coefficients of p, lowest power first. NaN if 400 further terms do not settle it. The limit is
 * 4,096 coefficients, and fewer, but at least 243, where x is extremely large or small.
 *
 * @throws RangeError for an `x` that is negative or not finite, or a coefficient that is not
 * finite.
 * @example
 * const factorial = (n) => (n ? BigInt(n) * factorial(n - 1) : 1n);
 * // Math.exp(-1) is a little more than 1/e.
 * seriesSign((i) => [1n, factorial(i)], 1, [Math.exp(-1)]); // -1
 */
export function seriesSign(
  series: AlternatingSeries,
  x: number,
  polynomial: readonly number[] = [],
): number {
  if (typeof series !== 'function') throw wrongType('series', 'a function', series);
  checkNumber('x', x, 0, Number.MAX_VALUE, 'finite and at least 0');
  if (!Array.isArray(polynomial)) throw wrongType('polynomial', 'an array of numbers', polynomial);
  const bits = Math.max(64, ...fractionOfDouble(x).map((part) => part.toString(2).length));
  const most = Math.floor(MOST_BITS / bits);
  if (polynomial.length > most)
    throw outOfRange('the length of polynomial', `at most ${most} at this x`, polynomial.length);
  const minus = Array.from(polynomial, (c, i) =>
    fractionOfDouble(
      checkNumber(`polynomial[${i}]`, c, -Number.MAX_VALUE, Number.MAX_VALUE, 'finite'),
    ),
  );
  const checked: AlternatingSeries = (i) => {
    const term: unknown = series(i);
    if (!Array.isArray(term) || term.length !== 2 || term.some((n) => typeof n !== 'bigint'))
      throw wrongType(`series(${i})`, 'a pair of bigints', term);
    const [a, b] = term as [bigint, bigint];
    if (a <= 0n || b <= 0n) throw outOfRange(`series(${i})`, 'positive', `${a}/${b}`);
    return [a, b];
  };
  return exactSign(checked, minus, x);
}

/** The fit of a series on [0, high], whose peaks are located by the exact sign of the slope. */
export function seriesProblem(series: AlternatingSeries, high: number, degree: number): Problem {
  const fractions: Fraction[] = [];
  const term: AlternatingSeries = (i) => (fractions[i] ??= series(i));
  const terms: Real[] = [];
  do {
    const [a, b] = term(terms.length);
    terms.push(new Real(a.toString()).div(b.toString()));
  } while (terms[terms.length - 1].times(Real.pow(high, terms.length)).gt(1e-45));
  // The slope of p − f is Σ (−1)ⁱ (i + 1) aᵢ₊₁ xⁱ + p′: a series of the same kind, less −p′.
  const slope: AlternatingSeries = (i) => [BigInt(i + 1) * term(i + 1)[0], term(i + 1)[1]];
  return {
    f: (x) => terms.reduceRight((inner, a) => a.minus(x.times(inner))),
    interval: [0, high],
    powers: Array.from({ length: degree + 1 }, (_, i) => i),
    slopeSign: (coefficients) => {
      const minus = coefficients
        .slice(1)
        .map(fractionOfReal)
        .map(([p, q], i): Fraction => [-BigInt(i + 1) * p, q]);
      return (x) => exactSign(slope, minus, x);
    },
  };
}
