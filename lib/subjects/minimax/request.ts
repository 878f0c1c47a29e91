// What a caller of `remez` may ask for, and the checks on it.
import {
  checkChoice,
  checkInteger,
  checkNumber,
  outOfRange,
  readRequest,
  typeError,
  wrongType,
} from '../../runtime/index.js';
import { exactly, Real } from './real.js';

interface Settings {
  /** The ends of the interval to fit on. */
  interval: readonly [number, number];
  /** The highest power of x, at most 40. Give this or `tolerance`. */
  degree?: number;
  /** Asks for the lowest degree whose error is at most this. */
  tolerance?: number;
  /** What to minimise: p − f (the default), or (p − f) / f. */
  error?: 'absolute' | 'relative';
  /** Multiplies that error. It must be positive inside the interval. */
  weight?: (x: number) => number;
  /** Keeps to the even or the odd powers of x. */
  parity?: 'even' | 'odd';
  /** The ends of the interval at which the polynomial must equal f. */
  pin?: 'low' | 'high' | 'both';
}

export interface RemezRequest extends Settings {
  /** The function to approximate. */
  f: (x: number) => number;
  precision?: 'double';
}

export interface PreciseRemezRequest extends Settings {
  /** The function to approximate. It takes and returns numbers, or `Real`s at high precision. */
  f: (x: Real) => Real;
  /**
   * With 'high', `f` takes and returns a `Real`, for fits at the limit of a double. The default is
   * 'double'.
   */
  precision: 'high';
}

/** A request that has been checked. Its functions throw rather than return anything unusable. */
export interface Request extends Omit<Settings, 'error'> {
  readonly f: (x: Real) => Real;
  readonly relative: boolean;
  readonly noise: number;
}

export const HIGHEST_DEGREE = 40;

const NAMES = [
  'f',
  'interval',
  'degree',
  'tolerance',
  'error',
  'weight',
  'parity',
  'pin',
  'precision',
];

const finite = (name: string, value: unknown): number =>
  checkNumber(name, value, -Number.MAX_VALUE, Number.MAX_VALUE, 'a finite number');

function checkFunction(name: string, value: unknown): (x: unknown) => unknown {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
  return value as (x: unknown) => unknown;
}

function checkInterval(interval: unknown): [number, number] {
  if (!Array.isArray(interval) || interval.length !== 2)
    throw wrongType('interval', '[low, high]', interval);
  const [low, high] = [0, 1].map((i) => finite(`interval[${i}]`, interval[i]));
  if (!(low < high)) throw outOfRange('interval[1]', `more than ${low}`, high);
  finite('the width of interval', high - low);
  return [low, high];
}

function onReals(f: (x: unknown) => unknown, precise: boolean): (x: Real) => Real {
  return (x) => {
    const name = `f(${x.toNumber()})`;
    if (!precise) return exactly(finite(name, f(x.toNumber())));
    const value = f(x);
    if (!Real.isDecimal(value)) throw wrongType(name, "a Real, since precision is 'high'", value);
    finite(name, value.toNumber());
    return new Real(value);
  };
}

export function checkRequest(request: unknown): Request {
  const given = readRequest(request, NAMES);
  const choice = <T extends string>(name: string, choices: readonly T[]): T | undefined =>
    given[name] === undefined ? undefined : checkChoice(name, given[name], choices);
  const precise = choice('precision', ['double', 'high']) === 'high';
  const weight = given.weight === undefined ? undefined : checkFunction('weight', given.weight);
  const interval = checkInterval(given.interval);
  const checked: Request = {
    f: onReals(checkFunction('f', given.f), precise),
    interval,
    relative: choice('error', ['absolute', 'relative']) === 'relative',
    parity: choice('parity', ['even', 'odd']),
    pin: choice('pin', ['low', 'high', 'both']),
    noise: precise ? 1e-40 : 4 * Number.EPSILON,
    weight:
      weight &&
      ((x) =>
        checkNumber(`weight(${x})`, weight(x), 0, Number.MAX_VALUE, 'finite and not negative')),
  };
  if ((given.degree === undefined) === (given.tolerance === undefined))
    throw typeError('Expected either degree or tolerance, but received both or neither');
  if (given.degree === undefined) {
    const tolerance = checkNumber(
      'tolerance',
      given.tolerance,
      Number.MIN_VALUE,
      Infinity,
      'a positive number',
    );
    return { ...checked, tolerance };
  }
  return { ...checked, degree: checkInteger('degree', given.degree, 0, HIGHEST_DEGREE) };
}
