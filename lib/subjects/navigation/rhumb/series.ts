// What the rhumb kernels need to know of an ellipsoid, as polynomials in x = sin²φ.
import { wrongType, type AnglesOption, type OptionSet } from '../../../runtime/index.js';
import type { Ellipsoid } from '../../geodetic/index.js';
import {
  binomial,
  byFlattening,
  economised,
  EVEN_WALLIS,
  ODD_WALLIS,
  partialSums,
  seriesOf,
  withDegree,
} from '../ellipsoid/power-series.js';
import { ELLIPSOID, SPHERE } from '../surface.js';
import type { RadiusOption, SphereOptions, Surface } from '../surface.js';

export interface RhumbEllipsoid {
  /** An ellipsoid to use instead of the sphere, such as `ellipsoids.WGS84`. */
  ellipsoid?: Ellipsoid;
}

export interface RhumbOptions extends SphereOptions, RhumbEllipsoid {}

interface Series {
  readonly eccentricitySquared: number;
  /** The meridian distance over a is meanMeridian φ − sin φ cos φ meridian(x). */
  readonly meanMeridian: number;
  readonly meridian: Float64Array;
  /** Newton's steps from that distance back to φ. */
  readonly steps: number;
  /** The isometric latitude is asinh tan φ − sin φ isometric(x). */
  readonly isometric: Float64Array;
}

export interface RhumbSurface extends Surface, Series {}

const seriesFor = byFlattening((f): Series => {
  const e2 = f * (2 - f);
  // The meridian's curvature is integrated as in geodesic/moments.ts, along a meridian.
  const curvature = binomial(-e2, -1.5).map((c, n) => (1 - e2) * c * EVEN_WALLIS[n]);
  const [meanMeridian, ...sums] = partialSums(curvature, 1);
  const wave = sums.map((sum, n) => sum * ODD_WALLIS[n]);
  const atanh = seriesOf((n) => e2 ** (n + 1) / (2 * n + 1));
  return {
    eccentricitySquared: e2,
    meanMeridian,
    meridian: withDegree(economised(wave, 1e-18)),
    steps: f === 0 ? 0 : f < 0.004 ? 3 : 5,
    isometric: withDegree(economised(atanh, 1e-18)),
  };
});

export const RHUMB: OptionSet<AnglesOption & RadiusOption & RhumbEllipsoid, RhumbSurface> = {
  names: ['angles', 'radius', 'ellipsoid'],
  parameters(options, args) {
    const model = options.ellipsoid === undefined ? SPHERE : ELLIPSOID;
    if (model === ELLIPSOID && options.radius !== undefined)
      throw wrongType('options.radius', 'omitted when options.ellipsoid is given', options.radius);
    const { radius, flattening, unit, quarterTurn } = model.parameters(options, args);
    return { radius, flattening, unit, quarterTurn, ...seriesFor(flattening) };
  },
};
