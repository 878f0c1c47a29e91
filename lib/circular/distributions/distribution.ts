// What every distribution offers, and the checks on what it is given.
import type { Column } from '../../backend/columns.js';
import { checkNumber, checkRecord, refuseUnknown } from '../../backend/errors.js';
import type { Kernel } from '../../backend/kernel.js';
import { checkOptions, type BackendOption, type OutOption } from '../../backend/options.js';
import { field, mapRows, type Field, type RowFunction } from '../../backend/rows.js';
import type { Sampler } from './sampler.js';

export interface DistributionFunction<Extra = object> {
  (x: number, options?: BackendOption & Extra): number;
  (x: Column, options?: BackendOption & OutOption<Float64Array> & Extra): Float64Array;
}

export interface Distribution {
  /** The density, per unit of x. */
  readonly pdf: DistributionFunction;
  /** Its natural logarithm, which stays finite where the density underflows. */
  readonly logPdf: DistributionFunction;
  /** The probability of a value up to x; on a circle, counted from the low end of the range. */
  readonly cdf: DistributionFunction;
  /** One random value, or a column of them. */
  readonly sample: Sampler;
}

/** A kernel of one column, with its parameters. */
export interface Formula extends RowFunction {
  readonly parameters: readonly number[];
}

const ON_CIRCLE = [/* @__PURE__ */ field('x')];
export const ON_LINE = [/* @__PURE__ */ field('x', -Infinity, Infinity)];

export function formula(kernel: Kernel, parameters: readonly number[]): Formula {
  return { kernel, fields: ON_CIRCLE, parameters };
}

const OPTIONS = ['out', 'backend'];

export function functionOf(f: Formula): DistributionFunction {
  return ((x: unknown, options?: unknown) =>
    mapRows(f, [x], f.parameters, checkOptions(options, OPTIONS))) as DistributionFunction;
}

/** For a function with no native kernel. `f` sees only values in the domain. */
export function pointwise(
  f: (x: number) => number,
  fields: readonly Field[] = ON_CIRCLE,
): DistributionFunction {
  const { max } = fields[0];
  const kernel: Kernel = {
    twin(inputs, outputs, count) {
      const x = inputs[0];
      const y = outputs[0];
      for (let i = 0; i < count; i++) y[i] = Math.abs(x[i]) <= max ? f(x[i]) : NaN;
    },
  };
  return functionOf({ kernel, fields, parameters: [] });
}

/** Refuses names outside `known`: a misspelt `range` or `max` would be quietly ignored. */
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
