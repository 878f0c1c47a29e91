// Finds the cheapest form and index limits that meet two tolerances. As in Appendix B, the error
// that each limit allows alone rules out most combinations; the rest are tried in order of cost.
import { ASIN_ERRORS, ATAN_ERRORS } from '../../generated/inverse-trigonometry.js';
import { rangeError } from '../../runtime/index.js';
import {
  isAdditive,
  MOST_L,
  MOST_M,
  MOST_N,
  MOST_TERMS,
  operationCount,
  shellOf,
  usesArcsine,
} from './design.js';
import type { Approximation, Design, Domain, Form, Limits, MaxError } from './design.js';
import { Fitter, type Quantity } from './fitter.js';
import { coarseGrid, denseGrid, type Errors, type SampleGrid } from './measure.js';

interface Candidate {
  readonly form: Form;
  readonly limits: Limits;
}

// The estimates can be too high by this much, when errors partly cancel.
const SLACK = 1.5;

/** The first limit from `lowest` to `highest` whose error might do, and the next two. */
function worthTrying(
  lowest: number,
  highest: number,
  errorAt: (limit: number) => number,
  allowed: number,
): number[] {
  let first = lowest;
  while (first < highest && errorAt(first) > SLACK * allowed) first++;
  return [first, first + 1, first + 2].filter((limit) => limit <= highest);
}

class Search {
  private readonly fitter: Fitter;
  private readonly radius: number;
  private readonly coarse: SampleGrid;
  private readonly dense: SampleGrid;

  constructor(domain: Domain) {
    this.fitter = new Fitter(domain);
    this.radius = shellOf(domain).outer;
    this.coarse = coarseGrid(domain);
    this.dense = denseGrid(domain);
  }

  heightCandidates(tolerance: number): Candidate[] {
    return this.truncations('height', Math.max(tolerance, 1e-16 * this.radius)).map((height) => ({
      form: 'nVector',
      limits: { latitude: [0, 0], height, L: 0 },
    }));
  }

  candidates(form: Form, height: Limits['height'], tolerance: number): Candidate[] {
    const angle = Math.max(tolerance / this.radius, 1e-16);
    const delta = Math.sqrt(this.fitter.largestDelta);
    // The next term of the Taylor series, of which a minimax fit leaves less than this.
    const rotationError = (L: number): number => (delta / 4) ** (L + 1) / 2 ** L;
    const terms = (): number[] => worthTrying(1, MOST_TERMS, (J) => ATAN_ERRORS[J - 1], angle);
    const choices = {
      L: isAdditive(form) ? [] : worthTrying(0, MOST_L, rotationError, angle),
      I:
        form === 'nVector'
          ? []
          : usesArcsine(form)
            ? worthTrying(0, MOST_TERMS - 1, (I) => ASIN_ERRORS[I], angle)
            : terms(),
      J: form === 'nVector' ? [] : terms(),
    };
    let all = this.truncations('latitude', angle).map((latitude): Limits => ({ latitude, height }));
    for (const [name, values] of Object.entries(choices)) {
      if (values.length > 0)
        all = all.flatMap((limits) => values.map((value) => ({ ...limits, [name]: value })));
    }
    return all.map((limits) => ({ form, limits }));
  }

  /** The cheapest candidate within the tolerance or, failing that, the dearest. */
  cheapest(
    candidates: readonly Candidate[],
    errorOf: (errors: Errors) => number,
    tolerance: number,
  ): Design {
    const cost = ({ form, limits }: Candidate): number => operationCount(form, limits);
    const ranked = [...candidates].sort((a, b) => cost(a) - cost(b));
    const fit = ({ form, limits }: Candidate): Approximation => ({
      ...this.fitter.domain,
      form,
      polynomials: this.fitter.polynomials(form, limits),
    });
    const design = (candidate: Candidate, { horizontal, vertical }: Errors): Design => ({
      ...fit(candidate),
      limits: candidate.limits,
      maxError: { horizontal, vertical },
      defers: true,
    });

    // Rounding noise that only the dense grid shows would fail them all, one slow check at a time.
    let denseChecksLeft = 40;
    for (const candidate of ranked) {
      if (errorOf(this.coarse.bound(fit(candidate))) > tolerance) continue;
      const errors = this.dense.bound(fit(candidate));
      if (errorOf(errors) <= tolerance) return design(candidate, errors);
      if (--denseChecksLeft === 0) break;
    }
    const dearest = ranked.findLast(({ form }) => form === 'tan+') ?? ranked[ranked.length - 1];
    return design(dearest, this.dense.bound(fit(dearest)));
  }

  private truncations(quantity: Quantity, allowed: number): [number, number][] {
    const degrees = worthTrying(0, MOST_M, (M) => this.fitter.degreeError(quantity, M), allowed);
    return worthTrying(0, MOST_N, (N) => this.fitter.harmonicError(quantity, N), allowed).flatMap(
      (N) => degrees.map((M): [number, number] => [N, M]),
    );
  }
}

/** Rounded up, so that asking for the figure succeeds. */
const quote = (metres: number): string => (metres * 1.2).toPrecision(2);

export function findDesign(
  domain: Domain,
  forms: readonly Form[],
  { horizontal, vertical }: MaxError,
): Design {
  const search = new Search(domain);
  const { height } = search.cheapest(
    search.heightCandidates(vertical),
    (errors) => errors.vertical,
    vertical,
  ).limits;
  const candidates = forms.flatMap((form) => search.candidates(form, height, horizontal));
  const design = search.cheapest(
    candidates,
    (errors) => Math.max(errors.horizontal, errors.length),
    horizontal,
  );

  const shortfalls = Object.entries({ horizontal, vertical }).flatMap(([name, tolerance]) => {
    const best = design.maxError[name as keyof MaxError];
    return best <= tolerance
      ? []
      : `${name} ${tolerance} m, where the best possible is ${quote(best)} m`;
  });
  if (shortfalls.length > 0)
    throw rangeError(`No design for these heights meets ${shortfalls.join(', or ')}`, 'NO_FIT');
  return design;
}
