// What every distribution offers, and the checks on what it is given.
import {
  checkNumber,
  checkRecord,
  defineRows,
  number,
  NUMBER,
  refuseUnknown,
} from '../../../runtime/index.js';
import type { BackendOption, Kernel, RowFunction } from '../../../runtime/index.js';
import type { Sampler } from './sampler.js';

export type DistributionFunction<Extra = object> = RowFunction<
  [x: number],
  number,
  BackendOption & Extra
>;

export interface Distribution {
  /**
   * The probability density, per unit of x.
   *
   * @throws TypeError if `x` is neither a number nor a column.
   * @example
   * vonMises({ mean: 0, kappa: 0 }).pdf(90); // 0.002778
   */
  readonly pdf: DistributionFunction;
  /**
   * The natural logarithm of the density, which stays finite where that underflows.
   *
   * @throws TypeError if `x` is neither a number nor a column.
   * @example
   * vonMises({ mean: 0, kappa: 0 }).logPdf(90); // -5.886
   */
  readonly logPdf: DistributionFunction;
  /**
   * The probability of a value up to x; on a circle, counted from the low end of the range.
   *
   * @throws TypeError if `x` is neither a number nor a column.
   * @example
   * vonMises({ mean: 180, kappa: 2 }).cdf(180); // 0.5
   */
  readonly cdf: DistributionFunction;
  /**
   * One random value, or a column of them.
   *
   * @throws RangeError unless `count` is an integer from 0 to 1e8.
   * @example
   * vonMises({ mean: 0, kappa: 2 }).sample(3, { seed: 1 }).length; // 3
   */
  readonly sample: Sampler;
}

/** A kernel of one column, with its parameters. */
export interface BoundKernel {
  readonly kernel: Kernel<never>;
  readonly parameters: unknown;
}

export const ON_LINE = number(-Infinity, Infinity);

export function functionOf({ kernel, parameters }: BoundKernel): DistributionFunction {
  return defineRows({
    arguments: [{ x: NUMBER }],
    parameters: () => parameters as never,
    kernel,
  });
}

/** For a function with no native kernel. `f` sees only values in the domain. */
export function pointwise(f: (x: number) => number, domain = NUMBER): DistributionFunction {
  return defineRows({
    arguments: [{ x: domain }],
    formula: (row) => f(row[0]),
  });
}

/** Refuses names outside `known`: a misspelled `range` or `max` would be quietly ignored. */
export function checkParameters(value: unknown, known: readonly string[]): Record<string, unknown> {
  const record = checkRecord('parameters', value);
  refuseUnknown('each parameter', record, known);
  return record;
}

// Within these limits, which are those of a range, no density overflows.
export const LARGEST = 1e100;
export const SMALLEST = 1e-100;

export const checkMean = (mean: unknown): number =>
  checkNumber('mean', mean, -LARGEST, LARGEST, 'a number within ±1e100');

export const checkSd = (sd: unknown): number =>
  checkNumber('sd', sd, SMALLEST, LARGEST, 'a number from 1e-100 to 1e100');
