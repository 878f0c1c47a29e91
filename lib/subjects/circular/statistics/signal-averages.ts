// Averages of a signal that moves less than half a turn between samples (Kogan, §30).
import { Sum } from '../../../math/index.js';
import {
  checkNumber,
  defineReduction,
  outOfRange,
  readColumn,
  readOptions,
} from '../../../runtime/index.js';
import type { Values } from '../../../runtime/index.js';
import { checkValue, interpolate } from '../values/arithmetic.js';
import { rangeOf, type Range, type RangeOption } from '../values/range.js';
import { wrapOn } from '../values/unchecked.js';
import { unwrap } from '../values/unwrap.js';
import { mean, means } from './mean.js';
import { statisticOptions, type SkipOption, type StatisticOptions } from './read-data.js';

const OPTIONS = statisticOptions();

/**
 * The average over time of a sampled signal: the `mean` of the middle of each step, weighted by how
 * long the step took. It keeps two numbers for each sample.
 *
 * @throws RangeError for an invalid `range`.
 * @example
 * new TimeAverage().add(200, 1).add(300, 2).add(20, 6).mean(); // 322
 */
export class TimeAverage {
  readonly #range: Range;
  readonly #skipNaN: boolean;
  readonly #middles: number[] = [];
  readonly #durations: number[] = [];
  #last: { value: number; time: number } | undefined;
  #latest = -Infinity;

  constructor(options?: RangeOption & SkipOption) {
    const { circle, skipNaN } = readOptions(OPTIONS, options);
    this.#range = rangeOf(circle);
    this.#skipNaN = skipNaN;
  }

  /**
   * Adds a sample. Times are in any unit, and must increase. The step over a skipped sample is one
   * long step.
   *
   * @throws RangeError for an infinite value, or a time that is not finite or not later than the
   * last.
   * @example
   * new TimeAverage().add(350, 0).add(30, 60).mean(); // 10
   */
  add(value: number, time: number): this {
    checkValue('value', value);
    checkNumber('time', time, -1e300, 1e300, 'a finite number');
    if (time <= this.#latest) throw outOfRange('time', `later than ${this.#latest}`, time);
    this.#latest = time;
    if (this.#skipNaN && Number.isNaN(value)) return this;
    if (this.#last) {
      this.#middles.push(interpolate(this.#last.value, value, 0.5, { range: this.#range }));
      this.#durations.push(time - this.#last.time);
    }
    this.#last = { value, time };
    return this;
  }

  /**
   * The average so far. NaN before the first sample, or if several values tie.
   *
   * @example
   * new TimeAverage().add(90, 0).mean(); // 90
   */
  mean(): number {
    return this.#apply(mean);
  }

  /**
   * Every average that ties, ascending.
   *
   * @example
   * new TimeAverage().add(350, 0).add(30, 60).means(); // [10]
   */
  means(): number[] {
    return this.#apply(means);
  }

  #apply<Result>(statistic: (values: Values, options: StatisticOptions) => Result): Result {
    const range = this.#range;
    if (this.#last && this.#middles.length === 0) return statistic([this.#last.value], { range });
    return statistic(this.#middles, { range, weights: this.#durations });
  }
}

/**
 * Mitsuta's mean: the linear mean of the unwrapped series, wrapped. It depends on the order of the
 * values, takes the steps to be equal, and gives the two ends as much weight as the rest.
 *
 * @throws TypeError if the values are not an array of numbers.
 * @example
 * mitsutaMean([200, 240, 320, 40, 100, 20, 300]); // 328.571
 */
export const mitsutaMean: (values: Values, options?: RangeOption & SkipOption) => number =
  defineReduction({
    arguments: { values: readColumn },
    options: OPTIONS,
    reduce({ values }, { circle, skipNaN }) {
      const sum = new Sum();
      let count = 0;
      for (const x of unwrap(values, { range: circle })) {
        if (skipNaN && Number.isNaN(x)) continue;
        sum.add(x);
        count++;
      }
      return wrapOn(sum.value / count, circle);
    },
  });
