// What the conversions between kinds of position share: their fields, options and dispatch.
import { isColumn } from '../backend/columns.js';
import { wrongType } from '../backend/errors.js';
import type { Twin } from '../backend/kernel.js';
import { checkOptions } from '../backend/options.js';
import { field, mapInterleaved, mapRows, type Field, type RowFunction } from '../backend/rows.js';
import { DEGREES, RADIANS, type AngleUnit } from '../math/angle-unit.js';
import { planFor, TIERS, type Plan } from './plan.js';

/** A kind of position. */
export interface Form {
  readonly names: readonly string[];
  readonly read: (position: Record<string, unknown>) => unknown[];
  readonly point: RowFunction['point'];
}

export const heightOrZero = (height: unknown): unknown => (height === undefined ? 0 : height);

export const ECEF: Form = {
  names: ['x', 'y', 'z'],
  read: (p) => [p.x, p.y, p.z],
  point: (row) => ({ x: row[0][0], y: row[1][0], z: row[2][0] }),
};
export const LAT_LON: Form = {
  names: ['lat', 'lon'],
  read: (p) => [p.lat, p.lon],
  point: (row) => ({ lat: row[0][0], lon: row[1][0] }),
};
export const GEODETIC: Form = {
  names: ['lat', 'lon', 'height'],
  read: (p) => [p.lat, p.lon, heightOrZero(p.height)],
  point: (row) => ({ lat: row[0][0], lon: row[1][0], height: row[2][0] }),
};
export const N_VECTOR: Form = {
  names: ['nx', 'ny', 'nz'],
  read: (p) => [p.nx, p.ny, p.nz],
  point: (row) => ({ nx: row[0][0], ny: row[1][0], nz: row[2][0] }),
};
export const N_VECTOR_POSITION: Form = {
  names: ['nx', 'ny', 'nz', 'height'],
  read: (p) => [p.nx, p.ny, p.nz, heightOrZero(p.height)],
  point: (row) => ({ nx: row[0][0], ny: row[1][0], nz: row[2][0], height: row[3][0] }),
};

export const CONVERSION_OPTIONS = ['out', 'accuracy', 'backend', 'angles', 'ellipsoid'];

export function latitudeField(name: string, unit: AngleUnit): Field {
  return field(name, -unit.quarterTurn, unit.quarterTurn);
}

export interface Conversion {
  readonly from: Form;
  readonly select: (plan: Plan) => RowFunction;
}

/** `to` is left out for a bare height. Conversions from ECEF have a native kernel for each tier. */
export function conversion(name: string, twin: Twin, from: Form, to?: Form): Conversion {
  const [inDegrees, inRadians] = [DEGREES, RADIANS].map((unit) =>
    TIERS.map((tier): RowFunction => ({
      kernel: { name: from === ECEF ? `${name}/${tier}` : name, twin },
      fields: from.names.map((key) => (key === 'lat' ? latitudeField(key, unit) : field(key))),
      results: to?.names,
      point: to?.point,
    })),
  );
  return { from, select: ({ unit, tier }) => (unit === DEGREES ? inDegrees : inRadians)[tier] };
}

export function readPosition(form: Form, position: unknown): unknown[] {
  if (typeof position !== 'object' || position === null) {
    throw wrongType('the position', `{ ${form.names.join(', ')} } or a flat array`, position);
  }
  return form.read(position as Record<string, unknown>);
}

export function convert({ from, select }: Conversion, position: unknown, given: unknown): unknown {
  const options = checkOptions(given, CONVERSION_OPTIONS);
  const plan = planFor(options);
  return isColumn(position)
    ? mapInterleaved(select(plan), position, plan.parameters, options)
    : mapRows(select(plan), readPosition(from, position), plan.parameters, options);
}
