import { readOptions, wrongType } from '../../../runtime/index.js';
import { checkRange, DEGREES, rangeOf, type Range } from './range.js';
import * as arithmetic from './arithmetic.js';
import * as trigonometry from './trigonometry.js';
import * as columns from './wrap-and-distances.js';

/** Another value, which is converted to this one's range, or a number already in that range. */
type Operand = CircularValue | number;

/**
 * An immutable value that carries its range. Each method is the function of the same name.
 *
 * @throws RangeError for an infinite value or an invalid range.
 * @example
 * const heading = new CircularValue(350);
 * heading.add(new CircularValue(Math.PI / 2, RADIANS)).value; // 80
 * heading.to(SIGNED_DEGREES).value; // -10
 */
export class CircularValue {
  readonly value: number;
  readonly range: Range;
  readonly #options: { readonly range: Range };

  constructor(value: number, range: Range = DEGREES) {
    const circle = checkRange(range, 'range');
    this.range = Object.isFrozen(range) && 'zero' in range ? range : rangeOf(circle);
    this.#options = { range: this.range };
    this.value = columns.wrap(arithmetic.checkValue('value', value), this.#options);
    Object.freeze(this);
  }

  /**
   * The same value in another range.
   *
   * @throws RangeError for an invalid `range`.
   * @example
   * new CircularValue(350).to(SIGNED_DEGREES).value; // -10
   */
  to(range: Range): CircularValue {
    return new CircularValue(columns.convert(this.value, this.range, range), range);
  }

  /**
   * The signed distance from the range's zero.
   *
   * @example
   * new CircularValue(350).toLinear(); // 350
   */
  toLinear(): number {
    return arithmetic.toLinear(this.value, this.#options);
  }

  /**
   * The reflection in the range's zero.
   *
   * @example
   * new CircularValue(10).negate().value; // 350
   */
  negate(): CircularValue {
    return this.#with(arithmetic.negate(this.value, this.#options));
  }

  /**
   * The value half a turn away.
   *
   * @example
   * new CircularValue(10).opposite().value; // 190
   */
  opposite(): CircularValue {
    return this.#with(arithmetic.opposite(this.value, this.#options));
  }

  /**
   * The sum, wrapped.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(350).add(20).value; // 10
   */
  add(other: Operand): CircularValue {
    return this.#with(arithmetic.add(this.value, this.#read(other), this.#options));
  }

  /**
   * The difference, wrapped.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(10).subtract(20).value; // 350
   */
  subtract(other: Operand): CircularValue {
    return this.#with(arithmetic.subtract(this.value, this.#read(other), this.#options));
  }

  /**
   * `toLinear()` times a factor, wrapped.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(200).multiply(2).value; // 40
   */
  multiply(factor: number): CircularValue {
    return this.#with(arithmetic.multiply(this.value, factor, this.#options));
  }

  /**
   * `toLinear()` over a divisor, wrapped.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(200).divide(2).value; // 100
   */
  divide(divisor: number): CircularValue {
    return this.#with(arithmetic.divide(this.value, divisor, this.#options));
  }

  /**
   * The value a fraction of the way along the shorter arc to another.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(350).interpolate(30, 0.5).value; // 10
   */
  interpolate(to: Operand, fraction: number): CircularValue {
    return this.#with(arithmetic.interpolate(this.value, this.#read(to), fraction, this.#options));
  }

  /**
   * The shorter arc to another value, negative if it decreases.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(10).signedDistance(350); // -20
   */
  signedDistance(to: Operand): number {
    return columns.signedDistance(this.value, this.#read(to), this.#options);
  }

  /**
   * The arc to another value in the increasing direction.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(10).increasingDistance(350); // 340
   */
  increasingDistance(to: Operand): number {
    return columns.increasingDistance(this.value, this.#read(to), this.#options);
  }

  /**
   * The length of the shorter arc to another value.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(10).absoluteDistance(350); // 20
   */
  absoluteDistance(to: Operand): number {
    return columns.absoluteDistance(this.value, this.#read(to), this.#options);
  }

  /**
   * −1, 0 or 1 as this comes before, with or after another value in the range.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(10).compare(350); // -1
   */
  compare(other: Operand): number {
    return arithmetic.compare(this.value, this.#read(other), this.#options);
  }

  /**
   * Whether another value is within a tolerance, along the shorter arc.
   *
   * @throws RangeError for an infinite argument.
   * @example
   * new CircularValue(359.9).nearlyEqual(0, { tolerance: 0.2 }); // true
   */
  nearlyEqual(other: Operand, options?: arithmetic.ToleranceOption): boolean {
    readOptions({ names: ['tolerance'], parameters: () => undefined }, options);
    return arithmetic.nearlyEqual(this.value, this.#read(other), { ...options, ...this.#options });
  }

  /**
   * The sine.
   *
   * @example
   * new CircularValue(30).sin(); // 0.5
   */
  sin(): number {
    return trigonometry.sin(this.value, this.#options);
  }

  /**
   * The cosine.
   *
   * @example
   * new CircularValue(60).cos(); // 0.5
   */
  cos(): number {
    return trigonometry.cos(this.value, this.#options);
  }

  /**
   * The tangent.
   *
   * @example
   * new CircularValue(45).tan(); // 1
   */
  tan(): number {
    return trigonometry.tan(this.value, this.#options);
  }

  /**
   * The value and its range as text.
   *
   * @example
   * new CircularValue(370).toString(); // '10 in [0, 360)'
   */
  toString(): string {
    return `${this.value} in [${this.range.low}, ${this.range.high})`;
  }

  #with(value: number): CircularValue {
    return new CircularValue(value, this.range);
  }

  #read(other: unknown): number {
    if (typeof other === 'number') return other;
    if (other instanceof CircularValue)
      return columns.convert(other.value, other.range, this.range);
    throw wrongType('the operand', 'a CircularValue or a number', other);
  }
}
