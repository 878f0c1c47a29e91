// Tests of whether values are spread evenly, or two samples alike.
import { Sum } from '../../../math/index.js';
import { defineReduction, readColumn, type Values } from '../../../runtime/index.js';
import { wrapOn } from '../values/unchecked.js';
import { prepareData, statisticOptions } from './read-data.js';
import type { Data, Settings, UnweightedOptions } from './read-data.js';
import { resultantOf, toVectorMean } from './resultant.js';

/** Both are NaN if the data hold a NaN, or a sample has fewer than two values. */
export interface TestResult {
  statistic: number;
  /** The chance of a statistic at least this large if the null hypothesis holds. */
  p: number;
}

const OPTIONS = statisticOptions('backend');

function sampleOf(values: Float64Array, settings: Settings): Data | undefined {
  const data = prepareData(values, undefined, '', settings);
  return data && data.values.length > 1 ? data : undefined;
}

const testOfOne = (
  test: (data: Data) => TestResult,
): ((values: Values, options?: UnweightedOptions) => TestResult) =>
  defineReduction({
    arguments: { values: readColumn },
    options: OPTIONS,
    reduce({ values }, settings) {
      const data = sampleOf(values, settings);
      return data ? test(data) : { statistic: NaN, p: NaN };
    },
  });

function sortedOnCircle({ values, circle }: Data): Float64Array {
  const wrapped = new Float64Array(values.length);
  for (let i = 0; i < wrapped.length; i++) wrapped[i] = wrapOn(values[i], circle);
  return wrapped.sort();
}

/** Of `count` values whose mean resultant length is `length`, by Wilkie's (1983) approximation. */
export function rayleighP(length: number, count: number): number {
  if (count < 2) return NaN;
  // exp(√(a² − 4R²) − a), without the difference.
  const [a, twiceResultant] = [1 + 2 * count, 2 * count * length];
  return Math.exp(
    -(twiceResultant ** 2) / (a + Math.sqrt((a - twiceResultant) * (a + twiceResultant))),
  );
}

/**
 * Rayleigh's test of uniformity against a single preferred direction. The statistic is the mean
 * resultant length.
 *
 * @throws TypeError if the values are not an array of numbers.
 * @example
 * rayleighTest([10, 20, 350, 40, 330, 5, 90, 300]); // { statistic: 0.7598, p: 0.0060 }
 */
export const rayleighTest = testOfOne((data) => {
  const { length } = toVectorMean(resultantOf(data), data.circle);
  return { statistic: length, p: rayleighP(length, data.values.length) };
});

/** 2 Σ term(j) exp(−2 j² x²): the tail of a limit that is 1, within 1e-20, for x below 0.15. */
function bridgeTail(x: number, term: (j: number) => number): number {
  if (x < 0.15) return 1;
  let sum = 0;
  for (let j = Math.ceil(5 / x); j > 0; j--) sum += term(j) * Math.exp(-2 * (j * x) ** 2);
  return Math.min(1, 2 * sum);
}

/**
 * Kuiper's test of uniformity against any alternative. The statistic is V (√n + 0.155 + 0.24 / √n),
 * Stephens's (1970) form, whose tail hardly depends on n.
 *
 * @throws TypeError if the values are not an array of numbers.
 * @example
 * kuiperTest([0, 5, 10, 15, 180, 185, 190, 195]); // { statistic: 1.4063, p: 0.2647 }
 */
export const kuiperTest = testOfOne((data) => {
  const sorted = sortedOnCircle(data);
  const { low, turn } = data.circle;
  const n = sorted.length;
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < n; i++) {
    const lead = (sorted[i] - low) / turn - i / n;
    least = Math.min(least, lead);
    most = Math.max(most, lead);
  }
  const statistic = (most - least + 1 / n) * (Math.sqrt(n) + 0.155 + 0.24 / Math.sqrt(n));
  return { statistic, p: bridgeTail(statistic, (j) => 4 * (j * statistic) ** 2 - 1) };
});

/**
 * Watson's (1962) test of whether two samples come from one distribution. The statistic is U².
 * Equal values step together, so the order of the samples does not matter.
 *
 * @throws TypeError if the values are not an array of numbers.
 * @example
 * watsonTwoSampleTest([10, 20, 30, 40, 50], [100, 110, 120, 130, 140]); // { statistic: 0.225, p: 0.0236 }
 */
export const watsonTwoSampleTest: (
  a: Values,
  b: Values,
  options?: UnweightedOptions,
) => TestResult = defineReduction({
  arguments: { a: readColumn, b: readColumn },
  options: OPTIONS,
  reduce({ a, b }, settings) {
    const [first, second] = [a, b].map((values) => {
      const data = sampleOf(values, settings);
      return data && sortedOnCircle(data);
    });
    if (!first || !second) return { statistic: NaN, p: NaN };
    const [n, m] = [first.length, second.length];
    // U² is the variance, over all the values, of the gap between the two samples' distributions.
    const [gaps, squares] = [new Sum(), new Sum()];
    for (let i = 0, j = 0; i + j < n + m;) {
      const before = i + j;
      const value = j === m || (i < n && first[i] < second[j]) ? first[i] : second[j];
      while (i < n && first[i] === value) i++;
      while (j < m && second[j] === value) j++;
      const gap = i / n - j / m;
      gaps.add((i + j - before) * gap);
      squares.add((i + j - before) * gap * gap);
    }
    const statistic =
      ((n * m) / (n + m) ** 2) * Math.max(0, squares.value - gaps.value ** 2 / (n + m));
    return { statistic, p: bridgeTail(Math.PI * Math.sqrt(statistic), (j) => (j % 2 ? 1 : -1)) };
  },
});
