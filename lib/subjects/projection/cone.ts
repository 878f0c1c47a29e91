// What the two conic projections share.
import { rangeError } from '../../runtime/index.js';
import type { MapDefinition, Pair } from './map-steps.js';
import { sinCosIn, sinCosOf } from './spheres.js';

// Closer than this in degrees, the difference between two parallels is lost in rounding.
const CLOSEST_PARALLELS = 1e-5;
// A flatter cone has its apex so far off that a position would lose a tenth of a millimetre.
const LEAST_CONE = 1e-4;

/** The first standard parallel, and the cone's constant: `secant` gives that for two parallels. */
export function coneOf(
  { lat0, lat1 = lat0, lat2 = lat1 }: MapDefinition,
  secant: (lat1: number, lat2: number) => number,
): [parallel: number, n: number] {
  const touches = Math.abs(lat1 - lat2) < CLOSEST_PARALLELS;
  const parallel = touches ? (lat1 + lat2) / 2 : lat1;
  const n = touches ? sinCosOf(parallel)[0] : secant(lat1, lat2);
  if (Math.abs(n) >= LEAST_CONE && Math.abs(n) <= 1) return [parallel, n];
  throw rangeError(`The standard parallels ${lat1} and ${lat2} do not define a cone`);
}

/** From the apex, for a parallel at `rho`. */
export function onCone(rho: number, n: number, lon: number): Pair {
  const { sin, cos } = sinCosIn(n * lon);
  return [rho * sin, -rho * cos];
}
