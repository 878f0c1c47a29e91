import { checkNumber, checkRecord, outOfRange, wrongType } from '../../../runtime/index.js';
import type { Options, OptionSet } from '../../../runtime/index.js';

/** Values lie in [low, high), and `zero` is the one that stands for no rotation (Kogan, §5). */
export interface Range {
  readonly low: number;
  readonly high: number;
  readonly zero: number;
}

export interface RangeOption {
  /** The range of the values. The default is `DEGREES`. */
  range?: Range;
}

/** A range that has been checked. */
export interface Circle extends Range {
  readonly turn: number;
}

// Squares of distances must neither overflow nor vanish, and a turn must hold many doubles.
const LARGEST_END = 1e100;
const SMALLEST_TURN = 1e-100;
const SMALLEST_SHARE = 1e-9;

function circleOf(prefix: string, lowest: unknown, highest: unknown, origin: unknown): Circle {
  const expected = 'a number within ±1e100';
  const low = checkNumber(`${prefix}low`, lowest, -LARGEST_END, LARGEST_END, expected) + 0;
  const high = checkNumber(`${prefix}high`, highest, -LARGEST_END, LARGEST_END, expected);
  const turn = high - low;
  if (turn < Math.max(SMALLEST_TURN, SMALLEST_SHARE * Math.abs(low))) {
    throw outOfRange(`${prefix}high`, `well above ${prefix}low, which is ${low}`, high);
  }
  const zero = origin === undefined ? (low <= 0 && 0 < high ? 0 : low) : origin;
  if (typeof zero === 'number' && zero >= low && zero < high) return { low, high, zero, turn };
  const complaint = typeof zero === 'number' ? outOfRange : wrongType;
  throw complaint(`${prefix}zero`, `a number in [${low}, ${high})`, zero);
}

/**
 * The range [low, high). `zero` defaults to 0 if that is in the range, and otherwise to `low`.
 *
 * @throws RangeError unless `low` is below `high`, both are within ±1e100, and `zero` is in the
 * range.
 * @example
 * wrap(13, { range: range(1, 13) }); // 1
 */
export function range(low: number, high: number, zero?: number): Range {
  return rangeOf(circleOf('', low, high, zero));
}

export function rangeOf({ low, high, zero }: Range): Range {
  return Object.freeze({ low, high, zero });
}

/** The range [0, 360). */
export const DEGREES = range(0, 360);
/** The range [−180, 180). */
export const SIGNED_DEGREES = range(-180, 180);
/** The range [0, 2π). */
export const RADIANS = range(0, 2 * Math.PI);
/** The range [−π, π). */
export const SIGNED_RADIANS = range(-Math.PI, Math.PI);
/** The range [0, 24). */
export const HOURS = range(0, 24);

const checked = new WeakMap<object, Circle>();
const COMPASS = circleOf('', 0, 360, 0);

/** Takes any record of the right shape, so that a range survives JSON and `postMessage`. */
export function checkRange(value: unknown, name = 'options.range'): Circle {
  if (value === undefined) return COMPASS;
  const record = checkRecord(name, value);
  let circle = checked.get(record);
  if (circle) return circle;
  circle = circleOf(`${name}.`, record.low, record.high, record.zero);
  if (Object.isFrozen(record)) checked.set(record, circle);
  return circle;
}

export const ON_CIRCLE: OptionSet<RangeOption, Circle> = {
  names: ['range'],
  parameters: ({ range }) => checkRange(range),
};

export const rangeAnd = (
  ...more: string[]
): OptionSet<Options, { circle: Circle; options: Options }> => ({
  names: ['range', ...more],
  parameters: (options) => ({ circle: checkRange(options.range), options }),
});

export const isSameRange = (a: Range, b: Range): boolean =>
  a.low === b.low && a.high === b.high && a.zero === b.zero;

/** How far a few roundings can move a value of the range. */
export const roundingOf = ({ low, high, turn }: Circle): number =>
  2 * Number.EPSILON * Math.max(turn, -low, high);
