// A vector mean for each window of a series, or each group of a table.
import { sumError } from '../../../math/index.js';
import {
  checkInteger,
  defineReduction,
  isColumn,
  readColumn,
  scaledWeights,
  wrongType,
} from '../../../runtime/index.js';
import type { Column, Options, OptionSet, Values } from '../../../runtime/index.js';
import { statisticOptions, type Settings, type StatisticOptions } from './read-data.js';
import { UnitVector, writeMean, type VectorMeans } from './unit-vectors.js';

export type GroupOptions = Omit<StatisticOptions, 'backend'>;

export interface RollingOptions extends GroupOptions {
  /** The number of values in each mean, ending with the current one. */
  window: number;
}

const GROUP_OPTIONS = statisticOptions('weights');

const ROLLING_OPTIONS: OptionSet<Options, Settings & { window: number }> = {
  names: ['window', ...GROUP_OPTIONS.names],
  parameters: (options) => ({
    window: checkInteger(
      'options.window',
      options.window,
      1,
      Infinity,
      'a whole number of at least 1',
    ),
    ...GROUP_OPTIONS.parameters(options),
  }),
};

/** The weighted sine, the weighted cosine and the weight of each row, and sums of those. */
class Terms {
  private readonly weights: Float64Array | undefined;
  private readonly vector: UnitVector;

  constructor(
    private readonly values: Float64Array,
    private readonly settings: Settings,
    weights?: Float64Array,
  ) {
    this.weights = scaledWeights(weights);
    this.vector = new UnitVector(settings.circle.zero, settings.circle.turn);
  }

  /** Writes those of row `i` at `at`. False if the row is skipped, and so adds nothing. */
  find(i: number, to: Float64Array, at: number): boolean {
    const { vector } = this;
    const weight = this.weights ? this.weights[i] : 1;
    vector.find(this.values, i);
    const skipped = this.settings.skipNaN && Number.isNaN(weight + vector.sin);
    to[at] = skipped ? 0 : weight * vector.sin;
    to[at + 1] = skipped ? 0 : weight * vector.cos;
    to[at + 2] = skipped ? 0 : weight;
    return !skipped;
  }
}

/** Adds three terms to the three sums at `at`, whose rounding errors are the next three. */
function accumulate(terms: Float64Array, from: number, sums: Float64Array, at: number): void {
  for (let f = 0; f < 3; f++) {
    const sum = sums[at + f] + terms[from + f];
    sums[at + 3 + f] += sumError(sums[at + f], terms[from + f], sum);
    sums[at + f] = sum;
  }
}

const meansOf = (count: number): VectorMeans => ({
  direction: new Float64Array(count),
  length: new Float64Array(count),
});

/**
 * The `vectorMean` of each value and those just before it. Both results are NaN until the first
 * window is full, and while a window holds a NaN that is not skipped.
 *
 * @throws RangeError unless `window` is an integer of at least 1, and for a negative or infinite
 * weight.
 * @example
 * [...rollingVectorMean([350, 10, 30, NaN, 80, 100], { window: 2 }).direction];
 * // [NaN, 0, 20, NaN, NaN, 90]
 */
export const rollingVectorMean: (values: Values, options: RollingOptions) => VectorMeans =
  defineReduction({
    arguments: { values: readColumn },
    options: ROLLING_OPTIONS,
    reduce({ values }, settings, weights) {
      const terms = new Terms(values, settings, weights);
      const [count, { circle, window }] = [values.length, settings];
      const means = meansOf(count);
      // A window is the end of one block and the start of the next (van Herk; Gil and Werman). Nothing
      // is ever subtracted, so no rounding error and no NaN outlives its window.
      const block = new Float64Array(3 * Math.min(window, count) + 3);
      const [running, whole] = [new Float64Array(6), new Float64Array(3)];
      for (let first = 0; first < count; first += window) {
        const rows = Math.min(window, count - first);
        for (let row = 0; row < rows; row++) {
          terms.find(first + row, block, 3 * row);
          accumulate(block, 3 * row, running, 0);
          for (let f = 0; f < 3; f++)
            whole[f] = block[3 * row + 3 + f] + (running[f] + running[3 + f]);
          writeMean(whole, 0, circle, means, first + row);
        }
        for (let f = 0; f < 6; f++) running[f] = 0;
        // Each row's terms give way to their sum from there to the end of the block.
        for (let at = 3 * rows - 3; at > 0; at -= 3) {
          accumulate(block, at, running, 0);
          for (let f = 0; f < 3; f++) block[at + f] = running[f] + running[3 + f];
        }
        for (let f = 0; f < 6; f++) running[f] = 0;
      }
      means.direction.fill(NaN, 0, window - 1);
      means.length.fill(NaN, 0, window - 1);
      return means;
    },
  });

type Key = string | number | bigint | boolean | null;

export interface GroupedVectorMeans<Group = Key> extends VectorMeans {
  /** In the order in which each first comes. */
  group: Group[];
  /** Its rows, less any that were skipped. */
  count: Float64Array;
}

function readGroups(name: string, groups: unknown): ArrayLike<Key> {
  if (!isColumn(groups)) throw wrongType(name, 'an array of names or numbers', groups);
  return groups;
}

/**
 * The `vectorMean` of the values that share each entry of `groups`. A NaN affects only its own
 * group.
 *
 * @throws RangeError if `values` and `groups` differ in length, and for a negative or infinite
 * weight.
 * @example
 * const { group, direction } = groupedVectorMean([350, 90, 10], ['pier', 'hill', 'pier']);
 * [group, [...direction]]; // [['pier', 'hill'], [0, 90]]
 */
export const groupedVectorMean = defineReduction({
  arguments: { values: readColumn, groups: readGroups },
  areAligned: true,
  options: GROUP_OPTIONS,
  reduce({ values, groups }, settings, weights) {
    const terms = new Terms(values, settings, weights);
    const places = new Map<Key, number>();
    const placeOfRow = new Int32Array(values.length);
    for (let i = 0; i < values.length; i++) {
      const key = groups[i];
      let place = places.get(key);
      if (place === undefined) {
        // Equal Dates, or other objects, would quietly be groups of their own.
        if (key === undefined || Object(key) === key)
          throw wrongType(`groups[${i}]`, 'a string, a number or null', key);
        places.set(key, (place = places.size));
      }
      placeOfRow[i] = place;
    }

    const [sums, row] = [new Float64Array(6 * places.size), new Float64Array(3)];
    const count = new Float64Array(places.size);
    for (let i = 0; i < values.length; i++) {
      count[placeOfRow[i]] += +terms.find(i, row, 0);
      accumulate(row, 0, sums, 6 * placeOfRow[i]);
    }
    const means = meansOf(places.size);
    for (let place = 0; place < places.size; place++) {
      for (let f = 0; f < 3; f++) row[f] = sums[6 * place + f] + sums[6 * place + 3 + f];
      writeMean(row, 0, settings.circle, means, place);
    }
    return { group: [...places.keys()], ...means, count };
  },
}) as <Group extends Key>(
  values: Values,
  groups: ArrayLike<Group> & (readonly Group[] | Column),
  options?: GroupOptions,
) => GroupedVectorMeans<Group>;
