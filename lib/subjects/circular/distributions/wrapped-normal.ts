import { checkAccuracy, defineRows, NUMBER } from '../../../runtime/index.js';
import type { Kernel, OptionSet } from '../../../runtime/index.js';
import { statistic } from '../statistics/read-data.js';
import { resultantOf, toStandardDeviation, toVectorMean } from '../statistics/resultant.js';
import { checkRange, rangeOf, type Range, type RangeOption } from '../values/range.js';
import { wrapOn } from '../values/unchecked.js';
import { centreAt, type Centre } from './about-mean.js';
import { BEST_ACCURACY, chooseSeries, inRadians, type SeriesChoice } from './count-terms.js';
import {
  checkMean,
  checkParameters,
  checkSd,
  functionOf,
  LARGEST,
  SMALLEST,
} from './distribution.js';
import type { BoundKernel, Distribution, DistributionFunction } from './distribution.js';
import { ROOT_TWO_PI } from './normal.js';
import { samplerOf } from './sampler.js';
import { fourierSeries, gaussianSeries, momentsOf, oneGaussian } from './theta-series.js';
import type { Density } from './theta-series.js';
import { wrappedNormalCdf } from './wrapped-normal-cdf.js';
import { attemptNormal } from './ziggurat.js';

export interface WrappedNormal extends Distribution {
  /** In the range. */
  readonly mean: number;
  /** Of the normal distribution before it is wrapped. */
  readonly sd: number;
  readonly range: Range;
  /**
   * The probability density, per unit of the range.
   *
   * @throws RangeError for an `accuracy` below 1e-15.
   * @example
   * wrappedNormal({ mean: 0, sd: 10 }).pdf(0, { accuracy: 1e-6 }); // 0.0399
   */
  readonly pdf: DistributionFunction<{
    /**
     * The absolute error allowed, per radian. At the default of 1e-15 the result is also within
     * 2e-12 relative, until it underflows.
     */
    accuracy?: number;
  }>;
}

function densityBy({ series, terms }: SeriesChoice, centre: Centre, sd: number): Density {
  // Measuring from the mean the short way round meets the bound for n terms with n − 1.
  return series === 'gaussian'
    ? gaussianSeries(centre, sd, terms - 1)
    : fourierSeries(centre, momentsOf(inRadians(sd, centre.circle), terms));
}

function coarsePdf(centre: Centre, sd: number, accuracy: number): BoundKernel {
  const sigma = inRadians(sd, centre.circle);
  const choice = chooseSeries(sigma, accuracy);
  // The other laps add most opposite the mean, and there less than twice what the nearest does.
  const opposite = Math.exp(-0.5 * (Math.PI / sigma) ** 2) / (ROOT_TWO_PI * sigma);
  return choice.series === 'gaussian' && 2 * opposite <= accuracy
    ? oneGaussian(centre, sd)
    : densityBy(choice, centre, sd).pdf;
}

function pdfOf(best: BoundKernel, centre: Centre, sd: number): WrappedNormal['pdf'] {
  // Each accuracy may have a kernel of its own, which rides along with its parameters.
  const options: OptionSet<{ accuracy?: number }, Pick<BoundKernel, 'kernel'>> = {
    names: ['accuracy'],
    parameters(given) {
      const accuracy = checkAccuracy(given.accuracy, BEST_ACCURACY);
      const { kernel, parameters } =
        accuracy === BEST_ACCURACY ? best : coarsePdf(centre, sd, accuracy);
      return { ...(parameters as object), kernel };
    },
  };
  return defineRows({
    arguments: [{ x: NUMBER }],
    options,
    kernel: ({ kernel }) => kernel as Kernel,
  });
}

/**
 * The distribution of a normal value wrapped into the range. `mean` and `sd` are in its unit.
 *
 * @throws RangeError unless `mean` is within ±1e100 and `sd` is from 1e-100 to 1e100.
 * @example
 * const wind = wrappedNormal({ mean: 350, sd: 20 });
 * wind.pdf(10); // 0.012099
 * wind.cdf(10); // 0.149882
 * [...wind.logPdf([350, 170], { out: new Float64Array(2) })]; // [-3.914671, -43.721524]
 * wind.sample(1000, { seed: 1 }).length; // 1000
 */
export function wrappedNormal(
  parameters: {
    /** The mean, in the range's unit. */
    mean: number;
    /** The standard deviation before wrapping, in the range's unit. */
    sd: number;
  } & RangeOption,
): WrappedNormal {
  const given = checkParameters(parameters, ['mean', 'sd', 'range']);
  const [mean, sd] = [checkMean(given.mean), checkSd(given.sd)];
  const circle = checkRange(given.range, 'range');
  const centre = centreAt(mean, circle);
  const sigma = inRadians(sd, circle);
  const choice = chooseSeries(sigma, BEST_ACCURACY);
  const { pdf, logPdf } = densityBy(choice, centre, sd);
  // At two turns it is uniform to 1e-34, and more would only cost the values their last digits.
  const spread = Math.min(sd, 2 * circle.turn);
  return Object.freeze({
    mean: wrapOn(mean, circle),
    sd,
    range: rangeOf(circle),
    pdf: pdfOf(pdf, centre, sd),
    logPdf: functionOf(logPdf),
    cdf: functionOf(wrappedNormalCdf(centre, sd)),
    sample: samplerOf((random) => centre.pivot + spread * attemptNormal(random), circle),
  });
}

/**
 * The wrapped normal distribution with the same `vectorMean` as the values. Null if there is none:
 * the values are all equal, cancel out, are missing or hold a NaN.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * const { mean, sd } = fitWrappedNormal([350, 0, 10, 20]);
 * [mean, sd]; // [5, 11.2046]
 * fitWrappedNormal([0, 180]); // null
 */
export const fitWrappedNormal = statistic((data): WrappedNormal | null => {
  if (!data) return null;
  const resultant = resultantOf(data);
  const sd = toStandardDeviation(resultant, data.circle);
  if (!(sd >= SMALLEST && sd <= LARGEST)) return null;
  const mean = toVectorMean(resultant, data.circle).direction;
  return wrappedNormal({ mean, sd, range: data.circle });
});
