import { checkNumber, type Kernel, type ParametersOf } from '../../../runtime/index.js';
import { VON_MISES_PARAMETERS } from '../parameters.js';
import { statistic } from '../statistics/read-data.js';
import { resultantOf, toVectorMean } from '../statistics/resultant.js';
import { checkRange, rangeOf, type Range, type RangeOption } from '../values/range.js';
import { wrapOn } from '../values/unchecked.js';
import {
  aboutMean,
  centreAt,
  circularCdf,
  expTimes,
  fourierMass,
  haversine,
  offsetOf,
} from './about-mean.js';
import type { ArcMass } from './about-mean.js';
import {
  besselRatios,
  expansionTerms,
  LARGE_KAPPA,
  resultantOdds,
  scaledBessel,
} from './bessel.js';
import { checkMean, checkParameters, functionOf, LARGEST } from './distribution.js';
import type { Distribution } from './distribution.js';
import { areaFrom, ROOT_TWO_PI } from './normal.js';
import { samplerOf, type Attempt } from './sampler.js';

export interface VonMises extends Distribution {
  /** In the range. */
  readonly mean: number;
  readonly kappa: number;
  readonly range: Range;
}

const kernelOf = (logarithm: boolean): Kernel<ParametersOf<typeof VON_MISES_PARAMETERS>> => ({
  name: logarithm ? 'vonMises.logPdf' : 'vonMises.pdf',
  struct: VON_MISES_PARAMETERS,
  twin(inputs, outputs, count, parameters) {
    const x = inputs[0];
    const y = outputs[0];
    const { pivot, turn, excess, scale, kappa } = parameters;
    for (let i = 0; i < count; i++) {
      const exponent = -2 * kappa * haversine(offsetOf(x[i], pivot, turn, excess) / turn);
      y[i] = logarithm ? scale + exponent : expTimes(exponent, scale);
    }
  },
});

const PDF = kernelOf(false);
const LOG_PDF = kernelOf(true);

/**
 * For a large κ. In z = 2√κ sin(θ / 2) the density is a normal one over √(1 − z² / 4κ). Expanding
 * that root gives the terms of the Bessel function's expansion, each times a share of a moment.
 */
function concentratedMass(kappa: number, turn: number): ArcMass {
  const terms = expansionTerms(kappa);
  const total = ROOT_TWO_PI * terms.reduceRight((sum, term) => sum + term);
  const fromMean = (offset: number): number => {
    const z = 2 * Math.sqrt(kappa * haversine(offset / turn));
    let moment = areaFrom(0, z);
    let step = z * Math.exp((-z * z) / 2);
    let sum = 0;
    for (let j = 0; j < terms.length; j++) {
      sum += terms[j] * moment;
      moment -= step;
      step *= (z * z) / (2 * j + 3);
    }
    return (Math.sign(offset) * sum) / total;
  };
  return (from, to, laps) => laps + fromMean(to) - fromMean(from);
}

/** Best and Fisher's wrapped Cauchy proposal, in half angles so that no κ makes it cancel. */
function attemptAbout(pivot: number, kappa: number, turn: number): Attempt {
  // Their κ(r − 1).
  const least = 0.5 + 0.25 / (kappa + Math.hypot(kappa, 0.5));
  const width = Math.sqrt(least / (least + 2 * kappa));
  return (random) => {
    const t = width * Math.tan(Math.PI * (random.next() - 0.5));
    const c = least + (2 * kappa * t * t) / (1 + t * t);
    const u = random.next();
    const accepted = u < c * (2 - c) || u < c * Math.exp(1 - c);
    return accepted ? pivot + (turn / Math.PI) * Math.atan(t) : NaN;
  };
}

/**
 * The von Mises distribution, whose density is proportional to exp(κ cos(x − mean)). The mean is in
 * the range's unit. κ has none: 0 is uniform, and a large κ is near 1 / σ² with σ in radians.
 *
 * @throws RangeError unless `mean` is within ±1e100 and `kappa` is from 0 to 1e100.
 * @example
 * vonMises({ mean: 0, kappa: 720, range: RADIANS }).pdf(0); // 10.702885
 * vonMises({ mean: 6, kappa: 0, range: HOURS }).cdf(18); // 0.75
 */
export function vonMises(
  parameters: {
    /** The mean, in the range's unit. */
    mean: number;
    /** The concentration, κ. */
    kappa: number;
  } & RangeOption,
): VonMises {
  const given = checkParameters(parameters, ['mean', 'kappa', 'range']);
  const mean = checkMean(given.mean);
  const kappa = checkNumber('kappa', given.kappa, 0, LARGEST, 'a number from 0 to 1e100');
  const circle = checkRange(given.range, 'range');
  const { turn } = circle;
  const centre = centreAt(mean, circle);
  const area = turn * scaledBessel(kappa);
  const massOf =
    kappa < LARGE_KAPPA ? fourierMass(besselRatios(kappa), turn) : concentratedMass(kappa, turn);
  return Object.freeze({
    mean: wrapOn(mean, circle),
    kappa,
    range: rangeOf(circle),
    pdf: functionOf(aboutMean(PDF, centre, 1 / area, { kappa })),
    logPdf: functionOf(aboutMean(LOG_PDF, centre, -Math.log(area), { kappa })),
    cdf: circularCdf(centre, massOf),
    sample: samplerOf(attemptAbout(centre.pivot, kappa, turn), circle),
  });
}

/**
 * The maximum-likelihood von Mises distribution, with no small-sample correction. Null if
 * there is none: the values are all equal, cancel out, are missing or hold a NaN.
 *
 * @throws RangeError for a negative or infinite weight.
 * @example
 * const { mean, kappa } = fitVonMises([350, 0, 10, 20]);
 * [mean, kappa]; // [5, 26.657]
 */
export const fitVonMises = statistic((data): VonMises | null => {
  if (!data) return null;
  const resultant = resultantOf(data);
  const { direction, length } = toVectorMean(resultant, data.circle);
  const odds = length / resultant.deficit;
  if (!(odds > 0 && odds < LARGEST)) return null;
  // Its mean resultant length is the sample's. κ is twice the odds when small, and half when large.
  let [low, high] = [odds / 4, 4 * odds];
  for (let halvings = 0; halvings < 60; halvings++) {
    const middle = (low + high) / 2;
    if (resultantOdds(middle) < odds) low = middle;
    else high = middle;
  }
  return vonMises({ mean: direction, kappa: low, range: data.circle });
});
