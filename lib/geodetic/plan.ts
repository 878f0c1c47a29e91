// From a call's options to the kernel and the parameters that serve it.
import { checkAccuracy, checkAngles, NO_OPTIONS, type Options } from '../backend/options.js';
import { FITTED_EPSILON } from '../generated/geodetic.js';
import type { AngleUnit } from '../math/angle-unit.js';
import { checkEllipsoid, ellipsoids } from './ellipsoid.js';

export const TIERS = ['metre', 'millimetre', 'full', 'iterated'] as const;

export const FULL_ACCURACY = 7e-9;

// The vector path reaches at least 100 km into the Earth, and as far into others in proportion.
const RELATIVE_DEPTH = 0.0157;

export interface Plan {
  /** An index into TIERS. */
  readonly tier: number;
  readonly unit: AngleUnit;
  /** As GeodeticKernel reads them: a, f, a quarter turn, the largest ε served, Newton steps. */
  readonly parameters: readonly number[];
}

function makePlan(options: Options): Plan {
  const { a, f } = checkEllipsoid(options.ellipsoid);
  const unit = checkAngles(options.angles);
  const accuracy = checkAccuracy(options.accuracy, FULL_ACCURACY);

  // ε is largest under the poles; foot-point.h defines it.
  const epsilon = (f * (2 - f)) / ((1 - f - RELATIVE_DEPTH) * (1 - f));
  if (epsilon > FITTED_EPSILON) {
    const steps = epsilon < 0.05 ? 1 : 2;
    return { tier: 3, unit, parameters: [a, f, unit.quarterTurn, epsilon, steps] };
  }
  // The coarse tiers are fitted to WGS84, with room for GRS80's 0.1 mm of difference.
  const coarse = a === ellipsoids.WGS84.a && a * Math.abs(f - ellipsoids.WGS84.f) < 2e-4;
  const tier = !coarse || accuracy < 1e-3 ? 2 : accuracy < 1 ? 1 : 0;
  return { tier, unit, parameters: [a, f, unit.quarterTurn, FITTED_EPSILON, 0] };
}

export const DEFAULT_PLAN = /* @__PURE__ */ makePlan(NO_OPTIONS);

export function planFor(options: Options): Plan {
  return options === NO_OPTIONS ? DEFAULT_PLAN : makePlan(options);
}
