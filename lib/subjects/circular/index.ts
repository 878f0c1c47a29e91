// Arithmetic, statistics and distributions of circular values, such as angles and times of day.
export { VectorAccumulator, type VectorState } from './statistics/accumulator.js';
export {
  add,
  compare,
  divide,
  fromLinear,
  interpolate,
  mod,
  multiply,
  nearlyEqual,
  negate,
  opposite,
  subtract,
  toLinear,
} from './values/arithmetic.js';
export * from './values/wrap-and-distances.js';
export type { StatisticOptions, UnweightedOptions } from './statistics/read-data.js';
export { correlation } from './statistics/correlation.js';
export * from './statistics/many-means.js';
export {
  kuiperTest,
  rayleighTest,
  watsonTwoSampleTest,
  type TestResult,
} from './statistics/significance.js';
export type { VectorMeans } from './statistics/unit-vectors.js';
export * from './distributions/index.js';
export { lapMean, mean, means, variance } from './statistics/mean.js';
export { meanAbsoluteDeviation, median, medians } from './statistics/median.js';
export {
  DEGREES,
  HOURS,
  RADIANS,
  range,
  SIGNED_DEGREES,
  SIGNED_RADIANS,
  type Range,
  type RangeOption,
} from './values/range.js';
export type { VectorMean } from './statistics/resultant.js';
export { mitsutaMean, TimeAverage } from './statistics/signal-averages.js';
export { acos, asin, atan, atan2, cos, sin, tan } from './values/trigonometry.js';
export { unwrap } from './values/unwrap.js';
export { CircularValue } from './values/circular-value.js';
export { standardDeviation, vectorMean } from './statistics/vector-mean.js';
