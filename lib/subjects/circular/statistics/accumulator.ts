import {
  checkAligned,
  checkBoolean,
  checkNumber,
  checkRecord,
  outOfRange,
  rangeError,
  readColumn,
  readOptions,
} from '../../../runtime/index.js';
import type { BackendOption, Values } from '../../../runtime/index.js';
import { checkValue } from '../values/arithmetic.js';
import { checkRange, isSameRange, rangeOf } from '../values/range.js';
import type { Circle, Range, RangeOption } from '../values/range.js';
import { checkWeight, prepareData, statisticOptions } from './read-data.js';
import type { Settings, SkipOption } from './read-data.js';
import { combine, resultantOf, toStandardDeviation, toVectorMean } from './resultant.js';
import type { Resultant, VectorMean } from './resultant.js';

/** Plain data that survive JSON and `postMessage`. Only `merge` need understand them. */
export interface VectorState {
  readonly version: 1;
  readonly range: Range;
  readonly spoilt: boolean;
  readonly resultant: Resultant | null;
}

// Single values wait until there are this many, which is both quicker and more accurate.
const BATCH = 256;
// More than a billion merges leave.
const MOST_DRIFT = 1e-6;

function checkResultant(value: unknown, { low, high, turn }: Circle): Resultant {
  const record = checkRecord('other.resultant', value);
  const read = (name: string, min: number, max: number): number =>
    checkNumber(`other.resultant.${name}`, record[name], min, max, `from ${min} to ${max}`);
  const { MAX_VALUE, MIN_VALUE } = Number;
  const resultant = {
    weight: read('weight', MIN_VALUE, MAX_VALUE),
    pivot: read('pivot', low, high),
    offset: read('offset', -turn, turn),
    length: read('length', 0, 1),
    deficit: read('deficit', 0, 2),
  };
  // The two are kept apart for their digits, so each vouches for the other.
  if (Math.abs(resultant.length + resultant.deficit - 1) <= MOST_DRIFT) return resultant;
  throw rangeError(
    'The state was edited or damaged: its length and deficit do not add up to 1',
    'INVALID_DATA',
  );
}

/**
 * `vectorMean` and `standardDeviation` of values that arrive in batches, in constant memory.
 *
 * @throws RangeError for an invalid `range`.
 * @example
 * const morning = new VectorAccumulator().add([350, 355]);
 * const evening = new VectorAccumulator().add(5).add(10);
 * morning.merge(evening.toJSON()).standardDeviation(); // 7.9
 */
export class VectorAccumulator {
  readonly #settings: Settings;
  #resultant: Resultant | undefined;
  #spoilt = false;
  /** With that of the values that are waiting. */
  #weight = 0;
  #values: number[] = [];
  #weights: number[] = [];

  constructor(options?: RangeOption & SkipOption & BackendOption) {
    this.#settings = readOptions(statisticOptions('backend'), options);
  }

  /**
   * Adds one value or a column, with optional weights.
   *
   * @throws RangeError for a negative or infinite weight, or a single infinite value.
   * @example
   * new VectorAccumulator().add([80, 100]).add(90, 2).vectorMean().direction; // 90
   */
  add(value: number, weight?: number): this;
  add(values: Values, weights?: Values): this;
  add(values: unknown, weights?: unknown): this {
    if (typeof values !== 'number') return this.#addColumn(values, weights);
    const weight = weights === undefined ? 1 : checkWeight('weight', checkValue('weight', weights));
    const value = checkValue('value', values);
    if (!Number.isNaN(value + weight)) this.#countWeight(weight);
    this.#values.push(value);
    this.#weights.push(weight);
    return this.#values.length < BATCH ? this : this.#flush();
  }

  /**
   * Adds everything that another accumulator has seen.
   *
   * @throws RangeError if it has another range, or its saved state is corrupt.
   * @example
   * const other = new VectorAccumulator().add(100);
   * new VectorAccumulator().add(80).merge(other).vectorMean().direction; // 90
   */
  merge(other: VectorAccumulator | VectorState): this {
    const state = other instanceof VectorAccumulator ? other.toJSON() : other;
    const { version, range, spoilt, resultant } = checkRecord('other', state);
    if (version !== 1) throw outOfRange('other.version', '1', version);
    const isSpoilt = checkBoolean('other.spoilt', spoilt);
    const [theirs, ours] = [checkRange(range, 'other.range'), this.#settings.circle];
    if (!isSameRange(theirs, ours)) {
      const text = ({ low, high, zero }: Range): string => `range(${low}, ${high}, ${zero})`;
      throw outOfRange('other.range', text(ours), text(theirs));
    }
    if (resultant !== null) this.#include(checkResultant(resultant, ours));
    this.#spoilt ||= isSpoilt;
    return this;
  }

  /**
   * The `vectorMean` of the values so far.
   *
   * @example
   * new VectorAccumulator().add([0, 120]).vectorMean(); // { direction: 60, length: 0.5 }
   */
  vectorMean(): VectorMean {
    return toVectorMean(this.#result(), this.#settings.circle);
  }

  /**
   * The `standardDeviation` of the values so far.
   *
   * @example
   * new VectorAccumulator().add([355, 5]).standardDeviation(); // 5.0
   */
  standardDeviation(): number {
    return toStandardDeviation(this.#result(), this.#settings.circle);
  }

  /**
   * The state as plain data, which `merge` accepts.
   *
   * @example
   * const saved = JSON.stringify(new VectorAccumulator().add(90));
   * new VectorAccumulator().merge(JSON.parse(saved)).vectorMean().direction; // 90
   */
  toJSON(): VectorState {
    const resultant = this.#result();
    const range = rangeOf(this.#settings.circle);
    return {
      version: 1,
      range,
      spoilt: this.#spoilt,
      resultant: resultant ? { ...resultant } : null,
    };
  }

  #result(): Resultant | undefined {
    this.#flush();
    return this.#spoilt ? undefined : this.#resultant;
  }

  #flush(): this {
    if (this.#values.length === 0) return this;
    this.#weight = this.#resultant?.weight ?? 0;
    return this.#addColumn(this.#values.splice(0), this.#weights.splice(0));
  }

  #addColumn(givenValues: unknown, givenWeights: unknown): this {
    const values = readColumn('values', givenValues);
    const weights = givenWeights === undefined ? undefined : readColumn('weights', givenWeights);
    if (weights) checkAligned('weights', weights, 'values', values);
    const data = prepareData(values, weights, 'weights', this.#settings);
    if (!data) this.#spoilt = true;
    else if (data.values.length > 0) this.#include(resultantOf(data));
    return this;
  }

  /** Throws before anything is changed. The margin covers adding them up in another order. */
  #countWeight(more: number): void {
    const total = this.#weight + more;
    checkWeight('the sum of the weights', total * (this.#values.length > 0 ? 1 + 1e-12 : 1));
    this.#weight = total;
  }

  #include(more: Resultant): void {
    this.#countWeight(more.weight);
    this.#resultant = this.#resultant
      ? combine(this.#resultant, more, this.#settings.circle)
      : more;
  }
}
