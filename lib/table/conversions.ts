// The three conversions of a table: what each reads, does and adds.
import type { Backend } from '../backend/select.js';
import type { Origin } from '../frames/coordinates.js';
import { ecefToEnu, geodeticToEnu } from '../frames/frames.js';
import type { Ellipsoid } from '../geodetic/ellipsoid.js';
import { ecefToGeodetic, geodeticToEcef } from '../geodetic/geodetic.js';
import { ECEF_ROLES, GEODETIC_ROLES, type Role } from './columns/roles.js';
import type { ReadSettings } from './settings.js';
import type { Result } from './writer.js';

export interface Job {
  /** The sets of columns that it can start from, the preferred first. */
  readonly inputs: readonly (readonly Role[])[];
  readonly results: readonly Result[];
  /** Replaces the values of `roles` with the results. */
  convert(roles: readonly Role[], columns: readonly Float64Array[], firstGoodRow: number): void;
}

export const DEFAULT_PRECISION = 4;
export const FINEST_PRECISION = 12;

export interface JobSettings extends Pick<ReadSettings, 'columns' | 'radians'> {
  /** Decimals of a metre. Angles get as many more as keep up with that out to 100,000 km. */
  readonly precision: number;
  readonly accuracy?: number;
  readonly ellipsoid?: Ellipsoid;
  readonly backend?: Backend;
}

const inMetres = (names: readonly string[], { precision }: JobSettings): Result[] =>
  names.map((name) => ({ name, unit: 'm', decimals: precision }));

export function toGeodetic(settings: JobSettings): Job {
  const { precision, radians, accuracy, ellipsoid, backend } = settings;
  const angle = radians
    ? { unit: 'rad', decimals: precision + 8 }
    : { unit: 'deg', decimals: precision + 6 };
  const options = {
    accuracy,
    ellipsoid,
    backend,
    angles: radians ? 'radians' : 'degrees',
  } as const;
  return {
    inputs: [ECEF_ROLES],
    results: [
      { name: 'lat', ...angle },
      { name: 'lon', ...angle },
      ...inMetres(['height'], settings),
    ],
    convert(_, [x, y, z]) {
      ecefToGeodetic({ x, y, z }, { ...options, out: { lat: x, lon: y, height: z } });
    },
  };
}

export function toEcef(settings: JobSettings): Job {
  const { ellipsoid, backend } = settings;
  return {
    inputs: [GEODETIC_ROLES],
    results: inMetres(['x', 'y', 'z'], settings),
    convert(_, [lat, lon, height]) {
      const out = { x: lat, y: lon, z: height };
      geodeticToEcef({ lat, lon, height }, { ellipsoid, backend, out });
    },
  };
}

/** `origin` is in degrees. */
export function toEnu(
  origin: Origin | 'first',
  from: 'ecef' | 'geodetic' | undefined,
  settings: JobSettings,
): Job {
  const { ellipsoid, backend, columns } = settings;
  const either = [ECEF_ROLES, GEODETIC_ROLES];
  const named = either.filter((roles) => roles.some(({ key }) => columns[key] !== undefined));
  const asked = from && [from === 'ecef' ? ECEF_ROLES : GEODETIC_ROLES];
  return {
    inputs: asked ?? (named.length > 0 ? named : either),
    results: inMetres(['east', 'north', 'up'], settings),
    convert(roles, [a, b, c], row) {
      const options = { ellipsoid, backend, out: { east: a, north: b, up: c } };
      if (roles === ECEF_ROLES) {
        if (origin === 'first')
          origin = ecefToGeodetic({ x: a[row], y: b[row], z: c[row] }, { ellipsoid });
        ecefToEnu({ x: a, y: b, z: c }, origin, options);
      } else {
        if (origin === 'first') origin = { lat: a[row], lon: b[row], height: c[row] };
        geodeticToEnu({ lat: a, lon: b, height: c }, origin, options);
      }
    },
  };
}
