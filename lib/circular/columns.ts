// The operations on values that also take columns.
import { toColumn, toOutput, refuseOverlap, type Column } from '../backend/columns.js';
import { checkInteger, checkRecord } from '../backend/errors.js';
import { checkOptions, type BackendOption, type OutOption } from '../backend/options.js';
import { field, mapRows, type RowFunction } from '../backend/rows.js';
import { checkValue } from './arithmetic.js';
import { convertOn, increasingWalk, shortestWalk, wrapOn } from './circle.js';
import { checkRange, type Circle, type Range, type RangeOption } from './range.js';

export type ColumnOptions = BackendOption & OutOption<Float64Array>;
export type RangeColumnOptions = RangeOption & ColumnOptions;

const COLUMN_OPTIONS = ['out', 'backend'];
const OPTIONS = ['range', 'out', 'backend'];

const circleIn = (parameters: readonly number[], at = 0): Circle => ({
  low: parameters[at],
  high: parameters[at + 1],
  zero: parameters[at + 2],
  turn: parameters[at + 1] - parameters[at],
});

function mapOnCircle(f: RowFunction, values: unknown[], given: unknown, factor = 1): unknown {
  const options = checkOptions(given, OPTIONS);
  const { low, high, zero } = checkRange(options.range);
  return mapRows(f, values, [low, high, zero, factor], options);
}

/** The range, if that is the only option. Single numbers then need none of the work of columns. */
function onlyRange(given: unknown): Circle | undefined {
  const { range, out, backend } = checkOptions(given, OPTIONS);
  return out === undefined && backend === undefined ? checkRange(range) : undefined;
}

const ONE_VALUE = [/* @__PURE__ */ field('x')];
const TWO_VALUES = [/* @__PURE__ */ field('from'), /* @__PURE__ */ field('to')];

const WRAP: RowFunction = {
  fields: ONE_VALUE,
  kernel: {
    name: 'circular.wrap',
    twin(inputs, outputs, count, parameters) {
      const [x, wrapped, circle] = [inputs[0], outputs[0], circleIn(parameters)];
      for (let i = 0; i < count; i++) wrapped[i] = wrapOn(x[i], circle);
    },
  },
};

/**
 * The same point of the circle, in the range. Never its upper end.
 *
 * @example
 * wrap(-350); // 10
 * wrap(-1e-16); // 0
 * [...wrap([25, -1], { range: HOURS })]; // [1, 23]
 */
export function wrap(x: number, options?: RangeOption): number;
export function wrap(x: Column, options?: RangeColumnOptions): Float64Array;
export function wrap(x: unknown, options?: unknown): unknown {
  const circle = typeof x === 'number' && onlyRange(options);
  return circle ? wrapOn(checkValue('x', x), circle) : mapOnCircle(WRAP, [x], options);
}

export interface Distance {
  (from: number, to: number, options?: RangeOption): number;
  (from: Column, to: Column | number, options?: RangeColumnOptions): Float64Array;
  (from: Column | number, to: Column, options?: RangeColumnOptions): Float64Array;
}

function distanceBy(
  name: string,
  walk: (from: number, to: number, turn: number) => number,
): Distance {
  const f: RowFunction = {
    fields: TWO_VALUES,
    kernel: {
      name: `circular.${name}`,
      twin(inputs, outputs, count, parameters) {
        const [from, to, distance] = [inputs[0], inputs[1], outputs[0]];
        const turn = parameters[1] - parameters[0];
        for (let i = 0; i < count; i++) distance[i] = walk(from[i], to[i], turn);
      },
    },
  };
  return ((from: unknown, to: unknown, options?: unknown) => {
    const circle = typeof from === 'number' && typeof to === 'number' && onlyRange(options);
    return circle
      ? walk(checkValue('from', from), checkValue('to', to), circle.turn)
      : mapOnCircle(f, [from, to], options);
  }) as Distance;
}

/**
 * The shortest walk from one value to another, negative if it decreases. Half a turn is negative.
 *
 * @example
 * signedDistance(350, 10); // 20
 * signedDistance(0, 180); // -180
 */
export const signedDistance = /* @__PURE__ */ distanceBy('signedDistance', shortestWalk);

/**
 * The shortest increasing walk from one value to another: less than a turn.
 *
 * @example
 * increasingDistance(22, 6, { range: HOURS }); // 8
 */
export const increasingDistance = /* @__PURE__ */ distanceBy('increasingDistance', increasingWalk);

/**
 * The length of the shortest walk between two values: half a turn at most.
 *
 * @example
 * absoluteDistance(1, 359); // 2
 */
export const absoluteDistance = /* @__PURE__ */ distanceBy('absoluteDistance', (from, to, turn) =>
  Math.abs(shortestWalk(from, to, turn)),
);

const CONVERT: RowFunction = {
  fields: ONE_VALUE,
  kernel: {
    twin([x], [converted], count, parameters) {
      const [from, to] = [circleIn(parameters), circleIn(parameters, 3)];
      for (let i = 0; i < count; i++) converted[i] = convertOn(x[i], from, to);
    },
  },
};

/**
 * The value of another range that lies the same share of a turn from its zero.
 *
 * @example
 * convert(18, HOURS, SIGNED_DEGREES); // -90
 */
export function convert(x: number, from: Range, to: Range): number;
export function convert(x: Column, from: Range, to: Range, options?: ColumnOptions): Float64Array;
export function convert(x: unknown, from: unknown, to: unknown, options?: unknown): unknown {
  const [a, b] = [
    checkRange(checkRecord('from', from), 'from'),
    checkRange(checkRecord('to', to), 'to'),
  ];
  const parameters = [a.low, a.high, a.zero, b.low, b.high, b.zero];
  return mapRows(CONVERT, [x], parameters, checkOptions(options, COLUMN_OPTIONS));
}

const RESCALE: RowFunction = {
  fields: ONE_VALUE,
  kernel: {
    twin([x], [rescaled], count, parameters) {
      const circle = circleIn(parameters);
      const { zero, turn } = circle;
      for (let i = 0; i < count; i++)
        rescaled[i] = wrapOn(zero + shortestWalk(zero, x[i], turn) * parameters[3], circle);
    },
  },
};

/**
 * Winds the circle round itself a whole number of times, to bring out a hidden period (Allinger).
 *
 * @example
 * // From C to G is one step on the circle of fifths.
 * const notes = { range: range(0, 12) };
 * absoluteDistance(rescale(60, 5, notes), rescale(67, 5, notes), notes); // 1
 */
export function rescale(x: number, factor: number, options?: RangeOption): number;
export function rescale(x: Column, factor: number, options?: RangeColumnOptions): Float64Array;
export function rescale(x: unknown, factor: unknown, options?: unknown): unknown {
  const times = checkInteger('factor', factor, -1e9, 1e9, 'an integer within ±1e9');
  return mapOnCircle(RESCALE, [x], options, times);
}

/**
 * Adds whole turns to a series so that each step is the shortest walk. Gaps stay NaN, and the
 * series carries on across them.
 *
 * @example
 * [...unwrap([350, 10, NaN, 30, 340])]; // [350, 370, NaN, 390, 340]
 */
export function unwrap(
  values: Column,
  options?: RangeOption & OutOption<Float64Array>,
): Float64Array {
  const { range, out } = checkOptions(options, ['range', 'out']);
  const { turn } = checkRange(range);
  const series = toColumn('values', values);
  const unwrapped = toOutput('options.out', out, series.length);
  refuseOverlap([series], [unwrapped]);
  let previous = NaN;
  let laps = 0;
  for (let i = 0; i < series.length; i++) {
    const x = series[i];
    if (!Number.isFinite(x)) {
      unwrapped[i] = NaN;
      continue;
    }
    // Laps are counted, rather than steps added up, so that no error accumulates.
    if (!Number.isNaN(previous))
      laps += Math.round((previous - x + shortestWalk(previous, x, turn)) / turn);
    unwrapped[i] = x + laps * turn;
    previous = x;
  }
  return unwrapped;
}
