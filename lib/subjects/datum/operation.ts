// A published step from one datum to another, and routes made of them.
import type { Ellipsoid } from '../geodetic/index.js';
import { IDENTITY, invert, type Affine } from './affine.js';
import type { Area } from './area.js';
import { affineAt, type Similarity } from './similarity.js';

export interface DatumRecord {
  /** EPSG's, or 0. */
  readonly code: number;
  readonly name: string;
  readonly ellipsoid: Ellipsoid;
  /** In degrees east of Greenwich. Operations always count from Greenwich. */
  readonly primeMeridian: number;
  readonly area?: Area;
}

/** It has one of `similarity`, `offset` and `files`, or moves nothing. */
export interface Operation {
  readonly code?: number;
  readonly name: string;
  readonly from: DatumRecord;
  readonly to: DatumRecord;
  /** In metres. It is 0 where the operation defines the frame. */
  readonly accuracy: number | null;
  readonly area: Area;
  /** EPSG has a newer one, so this is taken only when it is named. */
  readonly isSuperseded?: boolean;
  readonly similarity?: Similarity;
  /** Degrees of latitude and longitude. */
  readonly offset?: readonly number[];
  /** The grids, of which the first that covers a point serves. Each has the names it goes by. */
  readonly files?: readonly (readonly string[])[];
}

export interface Leg {
  readonly operation: Operation;
  readonly backwards: boolean;
}

export const startOf = ({ operation, backwards }: Leg): DatumRecord =>
  backwards ? operation.to : operation.from;
export const endOf = ({ operation, backwards }: Leg): DatumRecord =>
  backwards ? operation.from : operation.to;

export const reversed = (legs: readonly Leg[]): Leg[] =>
  legs.map(({ operation, backwards }) => ({ operation, backwards: !backwards })).reverse();

export const changesWithTime = ({ similarity }: Operation): boolean => Boolean(similarity?.drift);

/** The sum, in whole tenths of a millimetre as they are published. Null if any is unknown. */
export function accuracyOf(legs: readonly Leg[]): number | null {
  const sum = legs.reduce(
    (sofar, { operation }) => sofar + Math.round(1e4 * (operation.accuracy ?? NaN)),
    0,
  );
  return Number.isNaN(sum) ? null : sum / 1e4;
}

export function affineOf({ operation, backwards }: Leg, epoch: number): Affine {
  const affine = operation.similarity ? affineAt(operation.similarity, epoch) : IDENTITY;
  return backwards ? invert(affine) : affine;
}
