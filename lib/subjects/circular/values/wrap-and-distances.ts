// The operations on values that also take columns.
import {
  checkInteger,
  checkRecord,
  defineRows,
  NUMBER,
  readOptions,
  setting,
} from '../../../runtime/index.js';
import type { BackendOption, Options, OptionSet, RowFunction } from '../../../runtime/index.js';
import { RANGE_PARAMETERS } from '../parameters.js';
import { checkRange, ON_CIRCLE, type Circle, type Range, type RangeOption } from './range.js';
import { convertOn, increasingWalk, shortestWalk, wrapOn } from './unchecked.js';

/** The range, if that is the only option. Single numbers then take a quarter of the time. */
const ONLY_RANGE: OptionSet<Options, Circle | undefined> = {
  names: ['out', 'range', 'backend'],
  parameters: ({ range, out, backend }) =>
    out === undefined && backend === undefined ? checkRange(range) : undefined,
};

/**
 * The same point of the circle, in the range. Never its upper end.
 *
 * @example
 * wrap(-350); // 10
 * wrap(-1e-16); // 0
 * [...wrap([25, -1], { range: HOURS })]; // [1, 23]
 */
export const wrap = defineRows({
  arguments: [{ x: NUMBER }],
  options: ON_CIRCLE,
  kernel: {
    name: 'circular.wrap',
    struct: RANGE_PARAMETERS,
    twin(inputs, outputs, count, circle) {
      const [x, wrapped] = [inputs[0], outputs[0]];
      for (let i = 0; i < count; i++) wrapped[i] = wrapOn(x[i], circle);
    },
  },
  shortcut: (solve) => (x: number, options: unknown) => {
    const circle = Number.isFinite(x) && readOptions(ONLY_RANGE, options);
    return circle ? wrapOn(x, circle) : solve(x, options);
  },
});

function distanceBy(
  name: string,
  walk: (from: number, to: number, turn: number) => number,
): RowFunction<[from: number, to: number], number, RangeOption & BackendOption> {
  return defineRows({
    arguments: [{ from: NUMBER }, { to: NUMBER }],
    options: ON_CIRCLE,
    kernel: {
      name: `circular.${name}`,
      struct: RANGE_PARAMETERS,
      twin(inputs, outputs, count, { turn }) {
        const [from, to, distance] = [inputs[0], inputs[1], outputs[0]];
        for (let i = 0; i < count; i++) distance[i] = walk(from[i], to[i], turn);
      },
    },
    shortcut: (solve) => (from: number, to: number, options: unknown) => {
      const circle =
        Number.isFinite(from) && Number.isFinite(to) && readOptions(ONLY_RANGE, options);
      return circle ? walk(from, to, circle.turn) : solve(from, to, options);
    },
  });
}

/**
 * The shorter arc from one value to another, negative if it decreases. Half a turn is negative.
 *
 * @example
 * signedDistance(350, 10); // 20
 * signedDistance(0, 180); // -180
 */
export const signedDistance = distanceBy('signedDistance', shortestWalk);

/**
 * The arc from one value to another in the increasing direction: less than a turn.
 *
 * @example
 * increasingDistance(22, 6, { range: HOURS }); // 8
 */
export const increasingDistance = distanceBy('increasingDistance', increasingWalk);

/**
 * The length of the shorter arc between two values: half a turn at most.
 *
 * @example
 * absoluteDistance(1, 359); // 2
 */
export const absoluteDistance = distanceBy('absoluteDistance', (from, to, turn) =>
  Math.abs(shortestWalk(from, to, turn)),
);

const BETWEEN_RANGES: OptionSet<unknown, Circle[]> = {
  names: [],
  parameters: (_, [, from, to] = []) => [
    checkRange(checkRecord('from', from), 'from'),
    checkRange(checkRecord('to', to), 'to'),
  ],
};

/**
 * The value of another range that lies the same fraction of a turn from its zero.
 *
 * @example
 * convert(18, HOURS, SIGNED_DEGREES); // -90
 */
export const convert = defineRows({
  arguments: [{ x: NUMBER }, { from: setting<Range>() }, { to: setting<Range>() }],
  options: BETWEEN_RANGES,
  formula: ([x], [from, to]) => convertOn(x, from, to),
});

const WOUND: OptionSet<RangeOption, { circle: Circle; factor: number }> = {
  names: ['range'],
  parameters: ({ range }, [, factor] = []) => ({
    factor: checkInteger('factor', factor, -1e9, 1e9, 'an integer within ±1e9'),
    circle: checkRange(range),
  }),
};

/**
 * Winds the circle round itself a whole number of times, to bring out a hidden period (Allinger).
 *
 * @example
 * // From C to G is one step on the circle of fifths.
 * const notes = { range: range(0, 12) };
 * absoluteDistance(rescale(60, 5, notes), rescale(67, 5, notes), notes); // 1
 */
export const rescale = defineRows({
  arguments: [{ x: NUMBER }, { factor: setting<number>() }],
  options: WOUND,
  formula: ([x], { circle, factor }) =>
    wrapOn(circle.zero + shortestWalk(circle.zero, x, circle.turn) * factor, circle),
});
