// Helmert's transformation as IOGP's Guidance Note 7-2 defines it: with a small-angle matrix.
import { checkNumber } from '../../runtime/index.js';
import type { Affine } from './affine.js';

/** Translations in metres, position-vector rotations in radians, and the scale less 1. */
export type Seven = readonly number[];

export interface Similarity {
  readonly values: Seven;
  /** Their change in a year, from `epoch`. */
  readonly drift?: { readonly rates: Seven; readonly epoch: number };
  /** Molodensky-Badekas: the point that it turns and scales about. */
  readonly pivot?: readonly number[];
}

/** The size of a unit of translation, of rotation and of scale. */
export type Units = readonly [metres: number, radians: number, scale: number];

export const ARCSECOND = Math.PI / 648_000;

/** Metres, arcseconds and parts per million. */
export const USUAL_UNITS: Units = [1, ARCSECOND, 1e-6];

/** What each convention multiplies a rotation by. */
export const CONVENTIONS = { 'position-vector': 1, 'coordinate-frame': -1 } as const;

export const inUnits = (numbers: Seven, [metres, radians, scale]: Units, sense: number): Seven =>
  numbers.map((x, i) => x * (i < 3 ? metres : i < 6 ? sense * radians : scale));

export const checkEpoch = (name: string, epoch: unknown, why = ''): number =>
  checkNumber(name, epoch, 1900, 2200, `a decimal year from 1900 to 2200, such as 2026.5${why}`);

/** The option `epoch`, or NaN if it is neither given nor needed. `what` is what might need it. */
export function epochFor(what: string, hasRates: boolean, epoch: unknown): number {
  if (epoch === undefined && !hasRates) return NaN;
  return checkEpoch('options.epoch', epoch, hasRates ? `, since ${what} changes with time` : '');
}

export function affineAt({ values, drift, pivot }: Similarity, epoch: number): Affine {
  const [tx, ty, tz, ...rest] = values.map((x, i) =>
    drift ? x + drift.rates[i] * (epoch - drift.epoch) : x,
  );
  const m = 1 + rest[3];
  const [rx, ry, rz] = rest.map((angle) => m * angle);
  const affine = Float64Array.of(m, -rz, ry, tx, rz, m, -rx, ty, -ry, rx, m, tz);
  pivot?.forEach((_, row) => {
    for (let k = 0; k < 3; k++)
      affine[4 * row + 3] -= (k === row ? rest[3] : affine[4 * row + k]) * pivot[k];
  });
  return affine;
}
