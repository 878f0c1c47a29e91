// The polynomials of native/kernels/geodetic/foot-point.h, which defines the symbols.
import { fitDiscrete, type Observation } from '../../lib/minimax/discrete.js';
import { dot, exactly, Real } from '../../lib/minimax/real.js';
import { fitted, type Table } from '../tables.js';

// Covers every Earth model from 100 km down; Clarke 1866 needs 0.006923.
const LARGEST_EPSILON = 0.00695;

/** κ + ε − 1 − W, which U W B approximates, by Newton's method on the quartic. */
function bendTerm(epsilon: Real, s: Real): Real {
  const c = new Real(1).minus(s);
  let kappa = new Real(1).minus(c.times(epsilon));
  for (let step = 0; step < 4; step++) {
    const outer = kappa.plus(epsilon);
    const [cos2, sin2] = [c.div(outer.pow(2)), s.div(kappa.pow(2))];
    kappa = kappa.plus(
      cos2
        .plus(sin2)
        .minus(1)
        .div(cos2.div(outer).plus(sin2.div(kappa)).times(2)),
    );
  }
  return kappa.plus(c.times(epsilon)).minus(1);
}

interface Sample {
  x: Real;
  g: Real;
  value: Real;
}

function sampleGrid(epsilons: number, sines: number): Sample[] {
  return Array.from({ length: epsilons * (sines - 1) }, (_, i) => {
    const epsilon = new Real(LARGEST_EPSILON).times((i % epsilons) + 1).div(epsilons);
    const s = new Real(Math.floor(i / epsilons) + 1).div(sines);
    const w = s.times(epsilon);
    const u = epsilon.minus(w);
    return { x: u.minus(w), g: u.times(w), value: bendTerm(epsilon, s) };
  });
}

const FIT_GRID = sampleGrid(14, 48);
const CHECK_GRID = sampleGrid(37, 131);

/** `lengths[j]` is the number of terms in the polynomial in X that multiplies Gʲ. */
function bend(tier: string, lengths: readonly number[], typescript: Table['typescript']): Table[] {
  const observe = ({ x, g, value }: Sample): Observation => ({
    terms: lengths.flatMap((length, j) =>
      Array.from({ length }, (_, i) => x.pow(i).times(g.pow(j + 1))),
    ),
    value,
  });
  const coefficients = fitDiscrete(FIT_GRID.map(observe)).map((c) => c.toNumber());
  const rounded = coefficients.map(exactly);
  const error = Real.max(
    ...CHECK_GRID.map(observe).map(({ terms, value }) => dot(terms, rounded).minus(value).abs()),
  );
  return lengths.map((length, j) => ({
    name: `bend${tier}${j}`,
    comment: [
      `P${j} of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.`,
      `Fitted for ε in [0, ${LARGEST_EPSILON}] and s in [0, 1]; largest error in κ ${error.toExponential(2)}.`,
    ],
    values: coefficients.splice(0, length),
    typescript,
  }));
}

function normalRadius(tier: string, terms: number): Table {
  const problem = {
    f: (w: Real) => new Real(1).div(w.plus(1).sqrt().plus(1)),
    // w = e′² sin²β, and e′² is less than the largest ε.
    interval: [0, LARGEST_EPSILON],
    powers: Array.from({ length: terms }, (_, i) => i),
    weight: (w: Real) => w,
  } as const;
  return fitted(`normalRadius${tier}`, '√(1 + w) ≈ 1 + w P(w).', problem, 'none');
}

export const tables: Table[] = [
  {
    name: 'fittedEpsilon',
    comment: ['The largest ε that these fits cover.'],
    values: LARGEST_EPSILON,
  },
  ...bend('Metre', [1], 'none'),
  ...bend('Millimetre', [3, 1], 'none'),
  ...bend('Full', [5, 3, 1], 'polynomial'),
  normalRadius('Metre', 2),
  normalRadius('Millimetre', 3),
  normalRadius('Full', 5),
];
