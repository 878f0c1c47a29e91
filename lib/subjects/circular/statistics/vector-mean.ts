import { statistic } from './read-data.js';
import { resultantOf, toStandardDeviation, toVectorMean, type VectorMean } from './resultant.js';

/**
 * The mean of the values as unit vectors. With wind speeds as weights, `length` times their plain
 * mean is the speed of the mean wind.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * vectorMean([0, 0, 90]); // { direction: 26.565, length: 0.745 }
 * vectorMean([0, 90], { weights: [3, 4] }); // { direction: 53.130, length: 0.714 }
 * vectorMean([0, 180]); // { direction: NaN, length: 0 }
 */
export const vectorMean = statistic((data): VectorMean => {
  return data ? toVectorMean(resultantOf(data), data.circle) : { direction: NaN, length: NaN };
});

/**
 * The circular standard deviation, √(−2 ln R) in the range's unit, where R is the length of the
 * `vectorMean`. It is right however small the spread, and infinite if the vectors cancel.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * standardDeviation([359.999999, 0.000001]); // 0.000001000
 */
export const standardDeviation = statistic((data): number => {
  return data ? toStandardDeviation(resultantOf(data), data.circle) : NaN;
});
