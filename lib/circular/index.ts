export { VectorAccumulator, type VectorState } from './accumulator.js';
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
} from './arithmetic.js';
export {
  absoluteDistance,
  convert,
  increasingDistance,
  rescale,
  signedDistance,
  unwrap,
  wrap,
} from './columns.js';
export type { StatisticOptions } from './data.js';
export * from './distributions/index.js';
export { lapMean, mean, means, variance } from './mean.js';
export { meanAbsoluteDeviation, median, medians } from './median.js';
export {
  DEGREES,
  HOURS,
  RADIANS,
  range,
  SIGNED_DEGREES,
  SIGNED_RADIANS,
  type Range,
  type RangeOption,
} from './range.js';
export type { VectorMean } from './resultant.js';
export { mitsutaMean, TimeAverage } from './signal.js';
export { acos, asin, atan, atan2, cos, sin, tan } from './trigonometry.js';
export { CircularValue } from './value.js';
export { standardDeviation, vectorMean } from './vector.js';
