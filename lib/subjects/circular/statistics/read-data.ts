// Turns the arguments of a statistic into data that no kernel need check.
import { binade } from '../../../math/index.js';
import {
  checkBoolean,
  chooseEngine,
  defineReduction,
  outOfRange,
  readColumn,
  runWhole,
  type BackendOption,
  type Engine,
  type Kernel,
  type Options,
  type OptionSet,
  type ParametersOf,
  type Struct,
  type Twin,
  type Values,
} from '../../../runtime/index.js';
import { checkRange, type Circle, type RangeOption } from '../values/range.js';
import { wrapOn } from '../values/unchecked.js';
import { extentOf } from './extent.js';

export interface SkipOption {
  /**
   * Whether to skip missing values. Those are NaN or infinite, or have a NaN weight. The default is
   * false.
   */
  skipNaN?: boolean;
}

export interface StatisticOptions extends RangeOption, SkipOption, BackendOption {
  /**
   * A weight for each value. They are finite and not negative, and only their proportions matter.
   */
  weights?: Values;
}

export type UnweightedOptions = Omit<StatisticOptions, 'weights'>;

export interface Settings {
  readonly circle: Circle;
  readonly engine: Engine;
  readonly skipNaN: boolean;
}

/** Finite values, each with a weight above 0. The arrays may be the caller's own. */
export interface Data extends Settings {
  /** With their laps. */
  readonly raw: Float64Array;
  /** Within a turn of the range. */
  readonly values: Float64Array;
  readonly weights: Float64Array | undefined;
  /** From the least of `raw` to the greatest. */
  readonly width: number;
  /** What a weight of 1 here was to the caller. */
  readonly weightUnit: number;
}

export const statisticOptions = (...more: string[]): OptionSet<Options, Settings> => ({
  names: ['range', 'skipNaN', ...more],
  parameters: ({ range, backend, skipNaN }) => ({
    circle: checkRange(range),
    // Without that option nothing runs on an engine, so none is loaded.
    engine: chooseEngine(more.includes('backend') ? backend : 'typescript'),
    skipNaN: checkBoolean('options.skipNaN', skipNaN === undefined ? false : skipNaN),
  }),
});

export function checkWeight(name: string, weight: number): number {
  if (weight < 0 || weight === Infinity) throw outOfRange(name, 'finite and at least 0', weight);
  return weight;
}

type Rows = Pick<Data, 'raw' | 'weights' | 'weightUnit'>;

// Between these, no sum of weighted squares can overflow or vanish.
const LIGHTEST = 1e-50;
const HEAVIEST = 1e50;

/** A copy without the rows that count for nothing, or undefined if a NaN is not to be skipped. */
function usableRows(
  values: Float64Array,
  weights: Float64Array | undefined,
  weightsName: string,
  skipNaN: boolean,
): Rows | undefined {
  let heaviest = 0;
  for (let i = 0; weights && i < weights.length; i++) {
    if (weights[i] < 0 || weights[i] === Infinity) checkWeight(`${weightsName}[${i}]`, weights[i]);
    if (weights[i] > heaviest && Number.isFinite(values[i])) heaviest = weights[i];
  }
  // A power of two, so that dividing by it is exact.
  const weightUnit = heaviest > 0 ? binade(heaviest) : 1;
  const keptValues = new Float64Array(values.length);
  const keptWeights = weights && new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const weight = weights ? weights[i] / weightUnit : 1;
    if (!Number.isFinite(values[i]) || Number.isNaN(weight)) {
      if (!skipNaN) return undefined;
    } else if (weight > 0) {
      if (keptWeights) keptWeights[count] = weight;
      keptValues[count++] = values[i];
    }
  }
  return {
    raw: keptValues.subarray(0, count),
    weights: keptWeights?.subarray(0, count),
    weightUnit,
  };
}

/** Undefined if the data hold a NaN. They may be empty. */
export function prepareData(
  values: Float64Array,
  weights: Float64Array | undefined,
  weightsName: string,
  { circle, engine, skipNaN }: Settings,
): Data | undefined {
  let [least, most] = extentOf(values, engine);
  const [lightest, heaviest] = weights ? extentOf(weights, engine) : [1, 1];
  let rows: Rows | undefined = { raw: values, weights, weightUnit: 1 };
  if (Number.isNaN(least) || !(lightest > 0 && heaviest > LIGHTEST && heaviest < HEAVIEST)) {
    rows = usableRows(values, weights, weightsName, skipNaN);
    if (!rows) return undefined;
    [least, most] = extentOf(rows.raw, engine);
  }
  const near = least >= circle.low - circle.turn && most < circle.high + circle.turn;
  return {
    circle,
    engine,
    skipNaN,
    raw: rows.raw,
    values: near ? rows.raw : wrapAll(rows.raw, circle),
    weights: rows.weights,
    width: most - least,
    weightUnit: rows.weightUnit,
  };
}

function wrapAll(values: Float64Array, circle: Circle): Float64Array {
  const wrapped = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) wrapped[i] = wrapOn(values[i], circle);
  return wrapped;
}

/** `of` is given no data if they hold a NaN, or nothing has weight. */
export const statistic = <Result>(
  of: (data: Data | undefined) => Result,
): ((values: Values, options?: StatisticOptions) => Result) =>
  defineReduction({
    arguments: { values: readColumn },
    options: statisticOptions('weights', 'backend'),
    reduce({ values }, settings, weights) {
      const data = prepareData(values, weights, 'options.weights', settings);
      return of(data?.values.length ? data : undefined);
    },
  });

/** A kernel that reads values and, in its second form, their weights too. */
export type DataKernel<Parameters> = readonly [
  plain: Kernel<Parameters>,
  weighted: Kernel<Parameters>,
];

export const dataKernel = <L extends Struct>(
  name: string,
  struct: L,
  twin: Twin<ParametersOf<L>>,
): DataKernel<ParametersOf<L>> => [
  { name, struct, twin },
  { name: `${name}.weighted`, struct, twin },
];

export function runOnData<Parameters>(
  [plain, weighted]: DataKernel<Parameters>,
  { engine, values, weights }: Data,
  output: Float64Array,
  parameters: Parameters,
): void {
  const inputs = weights ? [values, weights] : [values];
  runWhole(weights ? weighted : plain, engine, inputs, [output], values.length, parameters);
}
