import { outOfRange, rangeError } from '../../runtime/index.js';
import { pose, type Posed } from './alternating-problem.js';
import { exchange, leastPossible, type Fit, type Problem } from './exchange.js';
import { checkRequest, HIGHEST_DEGREE } from './request.js';
import type { PreciseRemezRequest, RemezRequest } from './request.js';

export interface RemezResult {
  /** Lowest power first, with 0 for each power that is not used. */
  coefficients: number[];
  /** The largest error found, with the coefficients as rounded to doubles and evaluated exactly. */
  maxError: number;
  /** Where the error peaks with alternating signs, ascending. */
  nodes: number[];
  /** False if the peaks never became level. `maxError` still holds, but a better fit may exist. */
  converged: boolean;
  /** Says so in words when the fit did not converge, or when rounding or noise has degraded it. */
  warning?: string;
}

const withTerms = (posed: Posed, count: number): Problem => ({
  ...posed,
  powers: Array.from({ length: count }, (_, i) => posed.lowest + i * posed.step),
});

const fitTerms = (posed: Posed, count: number): Fit => exchange(withTerms(posed, count));

// Fits of up to this many terms are quick enough to be tried without asking whether any can succeed.
const FEW_TERMS = 8;

function refuseHopeless(posed: Posed, most: number, tolerance: number): void {
  const { error, largest } = leastPossible(withTerms(posed, most));
  if (!(error > tolerance && error > 100 * posed.noise * largest)) return;
  const degree = posed.lowest + (most - 1) * posed.step;
  throw rangeError(
    `Found no polynomial within ${tolerance}; up to degree ${degree}, the limit, the best has error at least ${error.toExponential(2)}: narrow the interval`,
    'NO_FIT',
  );
}

const degreeOf = ({ lowest, step }: Posed, fit: Fit): number =>
  lowest + (fit.coefficients.length - 1) * step;

function present(posed: Posed, fit: Fit, degree = degreeOf(posed, fit)): RemezResult {
  const { maxError, nodes, converged, unroundedError, largest } = fit;
  const coefficients = new Array<number>(degree + 1).fill(0);
  fit.coefficients.forEach((c, i) => (coefficients[posed.lowest + i * posed.step] = c + 0));
  const result: RemezResult = { coefficients, maxError, nodes, converged };
  if (posed.warning) {
    result.warning = posed.warning;
  } else if (!converged) {
    result.warning =
      'The fit did not converge: f may have a pole, a jump or much noise, or the interval be too narrow for this degree';
  } else if (maxError > 2 * unroundedError + 1e-15 * largest) {
    result.warning = `Rounding the coefficients raised the error from ${unroundedError.toExponential(1)}: lower the degree, or shift the interval towards 0`;
  }
  return result;
}

/** Raises the number of terms by half until it is enough, then bisects for the fewest that are. */
function fitWithin(posed: Posed, fewest: number, most: number, tolerance: number): Fit {
  const tried: Fit[] = [];
  const enough = (count: number): boolean => {
    if (count > FEW_TERMS && tried.every(({ coefficients }) => coefficients.length <= FEW_TERMS))
      refuseHopeless(posed, most, tolerance);
    const fit = fitTerms(posed, count);
    tried.push(fit);
    // More terms cannot undo noise in f, or what rounding costs.
    return (
      fit.unroundedError <= Math.max(tolerance / 100, posed.noise * fit.largest) ||
      fit.maxError <= tolerance
    );
  };
  let [tooFew, count] = [fewest - 1, fewest];
  while (tooFew < most && !enough(count))
    [tooFew, count] = [count, Math.min(Math.ceil(1.5 * count), most)];
  while (count - tooFew > 1) {
    const middle = (tooFew + count) >> 1;
    if (enough(middle)) count = middle;
    else tooFew = middle;
  }
  tried.sort((a, b) => a.coefficients.length - b.coefficients.length);
  const found = tried.find(({ maxError }) => maxError <= tolerance);
  if (found) return found;
  const best = tried.reduce((a, b) => (b.maxError < a.maxError ? b : a));
  throw rangeError(
    `Found no polynomial within ${tolerance}; the best has error ${best.maxError.toExponential(2)} at degree ${degreeOf(posed, best)}`,
    'NO_FIT',
  );
}

/**
 * The polynomial with the smallest maximum error against `f` on an interval, by the exchange
 * algorithm of Remez (1934) in 60-digit arithmetic. Give a `degree`, or a `tolerance` for the
 * lowest degree that meets it.
 *
 * @throws TypeError unless exactly one of `degree` and `tolerance` is given.
 * @throws RangeError if the fit does not converge, or no degree meets the tolerance.
 * @example
 * remez({ f: Math.sin, interval: [0, Math.PI / 2], degree: 5 }).maxError; // 7.0685187e-6
 */
export function remez(request: RemezRequest): RemezResult;
export function remez(request: PreciseRemezRequest): RemezResult;
export function remez(request: unknown): RemezResult {
  const checked = checkRequest(request);
  const { degree, tolerance = 0 } = checked;
  const posed = pose(checked);
  const { lowest, step, pinned } = posed;
  const fewest = Math.max(1, pinned.length);
  const most = Math.floor(((degree ?? HIGHEST_DEGREE) - lowest) / step) + 1;
  if (most < fewest) {
    const expected = `at least ${lowest + (fewest - 1) * step} for this parity, these pins and the zeros of f`;
    throw outOfRange('degree', expected, degree ?? HIGHEST_DEGREE);
  }
  const fit =
    degree === undefined ? fitWithin(posed, fewest, most, tolerance) : fitTerms(posed, most);
  return present(posed, fit, degree);
}
