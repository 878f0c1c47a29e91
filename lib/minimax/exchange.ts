// The second algorithm of Remez (1934): level the error on a set of nodes, move the nodes to the
// peaks of the error, and repeat until the peaks are level too.
import { exactly, Real, solve } from './real.js';

export interface Problem {
  readonly f: (x: Real) => Real;
  readonly interval: readonly [number, number];
  /** The powers of x in the polynomial, ascending. */
  readonly powers: readonly number[];
  /** What the error is multiplied by. It may vanish at the ends of the interval. */
  readonly weight?: (x: Real, fx: Real) => Real;
  /** Ends of the interval at which the polynomial must equal f (Eberly, §5.2). */
  readonly pinned?: readonly number[];
}

export interface Fit {
  /** One for each power. */
  readonly coefficients: number[];
  /** The largest weighted error, with the coefficients as rounded. */
  readonly maxError: number;
  /** Where the error peaks with alternating signs. */
  readonly nodes: number[];
  readonly converged: boolean;
}

interface Peak {
  readonly x: number;
  readonly error: number;
}

type ErrorCurve = (x: number) => number;

const SAMPLES_PER_NODE = 24;
const MOST_ROUNDS = 40;
const LEVEL = 1e-9;

/** Points that crowd towards the ends as the peaks do. A cubic, so every machine gets the same. */
function spread([low, high]: readonly [number, number], count: number): number[] {
  return Array.from({ length: count }, (_, i) => {
    const t = i / (count - 1);
    return i === count - 1 ? high : low + (high - low) * t * t * (3 - 2 * t);
  });
}

/** Golden-section search, which also copes with a kink. */
function climb(curve: ErrorCurve, start: Peak, low: number, high: number): Peak {
  const sign = Math.sign(start.error);
  let best = start;
  for (let step = 0; step < 24; step++) {
    const far = best.x - low > high - best.x ? low : high;
    const x = best.x + 0.381966 * (far - best.x);
    const probe = { x, error: curve(x) };
    const [winner, loser] = sign * probe.error > sign * best.error ? [probe, best] : [best, probe];
    if (loser.x < winner.x) low = loser.x;
    else high = loser.x;
    best = winner;
  }
  return best;
}

/** The highest point of each stretch over which the error keeps its sign. */
function findPeaks(curve: ErrorCurve, grid: readonly number[]): Peak[] {
  const samples = grid.map((x) => ({ x, error: curve(x) }));
  const peaks: Peak[] = [];
  samples.forEach((sample, i) => {
    const [before, after] = [samples[i - 1] ?? sample, samples[i + 1] ?? sample];
    const sign = Math.sign(sample.error);
    if (!(sign * sample.error >= Math.max(sign * before.error, sign * after.error)) || !sign)
      return;
    const peak = climb(curve, sample, before.x, after.x);
    const last = peaks.at(-1);
    if (!last || Math.sign(last.error) !== sign) peaks.push(peak);
    else if (sign * peak.error > sign * last.error) peaks[peaks.length - 1] = peak;
  });
  return peaks;
}

/** Drops the lowest peaks in a way that keeps the signs alternating. */
function keepHighest(peaks: readonly Peak[], count: number): Peak[] {
  const kept = [...peaks];
  const height = (i: number): number => Math.abs(kept[i].error);
  while (kept.length > count) {
    const last = kept.length - 1;
    const lowest = kept.reduce((found, _, i) => (height(i) < height(found) ? i : found), 0);
    if (kept.length === count + 1 || lowest === 0 || lowest === last) {
      kept.splice(height(0) < height(last) ? 0 : last, 1);
    } else {
      kept.splice(height(lowest - 1) < height(lowest + 1) ? lowest - 1 : lowest, 2);
    }
  }
  return kept;
}

const highest = (peaks: readonly Peak[]): number =>
  Math.max(0, ...peaks.map(({ error }) => Math.abs(error)));

export function exchange({ f, interval, powers, weight, pinned = [] }: Problem): Fit {
  const known = new Map<number, { terms: Real[]; value: Real; weight: Real }>();
  const sample = (at: number): { terms: Real[]; value: Real; weight: Real } => {
    let found = known.get(at);
    if (!found) {
      const x = exactly(at);
      const value = f(x);
      const terms: Real[] = [];
      powers.forEach((power, i) =>
        terms.push(i ? terms[i - 1].times(x.pow(power - powers[i - 1])) : x.pow(power)),
      );
      known.set(at, (found = { terms, value, weight: weight?.(x, value) ?? new Real(1) }));
    }
    return found;
  };
  const curveOf =
    (coefficients: readonly Real[]): ErrorCurve =>
    (x) => {
      const { terms, value, weight } = sample(x);
      return terms
        .reduce((sum, term, i) => sum.plus(term.times(coefficients[i])), value.neg())
        .times(weight)
        .toNumber();
    };
  const level = (nodes: readonly number[]): Real[] | undefined => {
    const swing = (x: number, i: number): Real =>
      i < nodes.length ? new Real(i % 2 ? 1 : -1).div(sample(x).weight) : new Real(0);
    const points = [...nodes, ...pinned];
    return solve(
      points.map((x, i) => [...sample(x).terms, swing(x, i)]),
      points.map((x) => sample(x).value),
    );
  };

  const nodeCount = powers.length + 1 - pinned.length;
  const grid = spread(interval, SAMPLES_PER_NODE * (powers.length + 1));
  const freeGrid = grid.filter((x) => !pinned.includes(x));
  // Inside the interval, where no weight vanishes, and lopsided, or a symmetric f would level at 0.
  let nodes = spread(interval, nodeCount + 3).slice(1, -2);
  let coefficients: Real[] = powers.map(() => new Real(0));
  let converged = false;
  for (let round = 0; round < MOST_ROUNDS && !converged; round++) {
    const solution = level(nodes);
    if (!solution) break;
    coefficients = solution.slice(0, -1);
    const peaks = keepHighest(
      findPeaks(
        curveOf(coefficients),
        [...new Set([...freeGrid, ...nodes])].sort((a, b) => a - b),
      ),
      nodeCount,
    );
    if (peaks.length < nodeCount) break;
    nodes = peaks.map(({ x }) => x);
    converged = peaks.every(({ error }) => Math.abs(error) >= (1 - LEVEL) * highest(peaks));
  }

  const rounded = coefficients.map((c) => c.toNumber());
  const maxError = highest(findPeaks(curveOf(rounded.map(exactly)), grid));
  return { coefficients: rounded, maxError, nodes, converged };
}
