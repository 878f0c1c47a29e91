// Turns one attempt at a rejection method into `sample`.
import {
  checkInteger,
  outputColumn,
  rangeError,
  readOptions,
  wrongType,
} from '../../../runtime/index.js';
import type { Options, OutOption } from '../../../runtime/index.js';
import type { Circle } from '../values/range.js';
import { wrapOn } from '../values/unchecked.js';
import { Random, randomFrom } from './random.js';

export interface SampleOptions {
  /** Starts a new `seededRandom` for this call, so the same seed gives the same values. */
  seed?: number;
  /** A source of numbers in [0, 1). With neither this nor a seed, it is `Math.random`. */
  random?: () => number;
}

export interface Sampler {
  (options?: SampleOptions): number;
  (count: number, options?: SampleOptions & OutOption<Float64Array>): Float64Array;
}

/** A value, or NaN if the proposal was rejected. It keeps no state, so calls can be split freely. */
export type Attempt = (random: Random) => number;

const MOST_SAMPLES = 1e8;
// Every method accepts over a third of its proposals, so a fair source fails once in 1e176.
const MOST_ATTEMPTS = 1000;

function sourceOf({ seed, random }: Options): Random {
  if (random === undefined) {
    return seed === undefined ? new Random(Math.random) : randomFrom('options.seed', seed);
  }
  if (typeof random !== 'function') throw wrongType('options.random', 'a function', random);
  if (seed !== undefined)
    throw wrongType('options.seed', 'omitted when options.random is given', seed);
  return new Random(random as () => unknown);
}

function draw(attempt: Attempt, random: Random, circle: Circle | undefined): number {
  for (let i = 0; i < MOST_ATTEMPTS; i++) {
    const x = attempt(random);
    if (!Number.isNaN(x)) return circle ? wrapOn(x, circle) : x;
  }
  throw rangeError(
    `Expected options.random to be random, but ${MOST_ATTEMPTS} proposals in a row were rejected`,
  );
}

const ONE_OPTIONS = { names: ['seed', 'random'], parameters: sourceOf };
const COLUMN_OPTIONS = { ...ONE_OPTIONS, names: ['seed', 'random', 'out'] };

/** Values are wrapped on `circle` if there is one. */
export function samplerOf(attempt: Attempt, circle?: Circle): Sampler {
  return ((count?: unknown, given?: unknown) => {
    if (given === undefined && (count === undefined || isOptions(count))) {
      return draw(attempt, readOptions(ONE_OPTIONS, count), circle);
    }
    const length = checkInteger('count', count, 0, MOST_SAMPLES, 'a whole number from 0 to 1e8');
    const random = readOptions(COLUMN_OPTIONS, given);
    const out = outputColumn((given as Options | undefined)?.out, length);
    for (let i = 0; i < length; i++) out[i] = draw(attempt, random, circle);
    return out;
  }) as Sampler;
}

const isOptions = (value: unknown): boolean => typeof value === 'object' && !Array.isArray(value);
