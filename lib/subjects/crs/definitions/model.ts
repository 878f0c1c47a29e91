// What every notation comes down to.
import { rangeError, type ErrorKind } from '../../../runtime/index.js';
import { datumByCode, inUnits, USUAL_UNITS, WORLD } from '../../datum/index.js';
import type { Area, DatumRecord, Operation } from '../../datum/index.js';
import type { Ellipsoid } from '../../geodetic/index.js';
import type { MapSteps } from '../../projection/index.js';

export interface LengthUnit {
  readonly name: string;
  readonly metres: number;
}

export const METRE: LengthUnit = { name: 'metre', metres: 1 };

export interface Crs {
  readonly name: string;
  readonly code?: number;
  readonly kind: 'geographic' | 'geocentric' | 'projected';
  /** Its third coordinate is tied to the ellipsoid. */
  readonly hasHeight: boolean;
  /** It is the horizontal part of a system whose heights are not. */
  readonly isCompound: boolean;
  /** EPSG's own record, or one with the code 0. Its name is empty if only an ellipsoid was given. */
  readonly datum: DatumRecord;
  /** The shift to another datum that the definition itself gives. */
  readonly bound?: Operation;
  readonly primeMeridian: number;
  readonly unit: LengthUnit;
  /** −1 for a westing and for a southing. */
  readonly signs: readonly [east: number, north: number];
  /** From longitudes east of Greenwich to metres. */
  readonly projection?: MapSteps & { readonly name: string };
  readonly area?: Area;
}

export const badDefinition = (problem: string, kind: ErrorKind = 'INVALID_DATA'): RangeError =>
  rangeError(problem, kind);

/** Users' text, short enough for a message. */
export const quoted = (text: unknown): string => JSON.stringify(String(text).slice(0, 80));

/** In two dimensions and metres. The other kinds are made from it. */
export const geographicOn = (
  name: string,
  datum: DatumRecord,
  primeMeridian = datum.primeMeridian,
): Crs => ({
  name,
  kind: 'geographic',
  hasHeight: false,
  isCompound: false,
  datum,
  primeMeridian,
  unit: METRE,
  signs: [1, 1],
  area: datum.area,
});

export function ownDatum(name: string, ellipsoid: Ellipsoid): DatumRecord {
  const { a, f } = ellipsoid;
  if (a >= 1 && a <= 1e9 && f >= 0 && f <= 0.1)
    return { code: 0, name, ellipsoid, primeMeridian: 0 };
  throw badDefinition(
    `The ellipsoid must have a radius from 1 to 1e9 m and a flattening from 0 to 0.1, but has ${a} and ${f}`,
  );
}

export const WGS84_DATUM = 6326;

/** A definition's own shift, by default to WGS84. */
export function boundTo(
  from: DatumRecord,
  shift: Pick<Operation, 'similarity' | 'files'>,
  to = datumByCode(WGS84_DATUM) as DatumRecord,
): Operation {
  const { values = [], pivot = [] } = shift.similarity ?? {};
  if (![...values, ...pivot].every((x, i) => Math.abs(x) <= (i < 3 || i > 6 ? 1e7 : 0.02)))
    throw badDefinition(
      "The definition's datum shift is not one of metres, arcseconds and parts per million",
    );
  return {
    name: `The definition's own shift to ${to.name}`,
    from,
    to,
    accuracy: null,
    area: WORLD,
    ...shift,
  };
}

/** WKT 1's TOWGS84 and PROJ's +towgs84. */
export function toWgs84(from: DatumRecord, numbers: readonly number[]): Operation {
  if (numbers.length !== 3 && numbers.length !== 7)
    throw badDefinition(`towgs84 must have 3 or 7 numbers, but has ${numbers.length}`);
  return boundTo(from, {
    similarity: { values: inUnits([...numbers, 0, 0, 0, 0].slice(0, 7), USUAL_UNITS, 1) },
  });
}
