// Systems by their EPSG codes, from the table that scripts/epsg.ts lays out.
import { EPSG_GEODETIC } from '../../../generated/epsg-datums.js';
import {
  EPSG_COMPOUND,
  EPSG_METHODS,
  EPSG_PROJECTED,
  EPSG_UNITS,
  EPSG_VERSION,
} from '../../../generated/epsg-systems.js';
import { rangeError } from '../../../runtime/index.js';
import { geodeticSystem, geographicCodes, readArea, rowByCode } from '../../datum/index.js';
import type { Area } from '../../datum/index.js';
import { findMethod, projected, ROLES, type Method, type Values } from './methods.js';
import { badDefinition, geographicOn, METRE, type Crs, type LengthUnit } from './model.js';

// Google's and Esri's numbers for EPSG:3857, which servers are still asked for.
const OTHER_CODES: Readonly<Record<number, number>> = { 900913: 3857, 102100: 3857, 102113: 3857 };

function unitOf(code: string): LengthUnit {
  const row = code ? rowByCode(EPSG_UNITS, Number(code)) : undefined;
  return row ? { name: row[1], metres: Number(row[2]) } : METRE;
}

/** By EPSG's name, if it has one of that size. */
export function lengthUnit(name: string, metres: number): LengthUnit {
  if (!(metres > 1e-9 && metres < 1e9))
    throw badDefinition(`A unit of ${metres} m is out of range`);
  const known = [...EPSG_UNITS.matchAll(/\n(\d+)/g)].map(([, code]) => unitOf(code));
  return known.find((unit) => Math.abs(unit.metres / metres - 1) < 1e-10) ?? { name, metres };
}

/** In degrees and metres. */
function valuesIn(row: readonly string[]): Values {
  const { metres } = unitOf(row[5]);
  const values: Values = {};
  row[4].split(',').forEach((text, i) => {
    if (text) values[ROLES[i]] = Number(text) * (ROLES[i].startsWith('false') ? metres : 1);
  });
  return values;
}

export function systemByCode(given: number): Crs {
  const code = OTHER_CODES[given] ?? given;
  const geodetic = geodeticSystem(code);
  if (geodetic) {
    const { name, kind, datum, area } = geodetic;
    return {
      ...geographicOn(name, datum),
      code,
      area,
      kind: kind === 'geocentric' ? kind : 'geographic',
      hasHeight: kind !== 'geographic',
    };
  }
  const compound = rowByCode(EPSG_COMPOUND, code);
  if (compound)
    return { ...systemByCode(Number(compound[2])), name: compound[1], code, isCompound: true };
  const row = rowByCode(EPSG_PROJECTED, code);
  if (!row)
    throw rangeError(
      `EPSG:${code} is not a geographic, geocentric or projected system in EPSG ${EPSG_VERSION}. Check the code, or give the system as WKT`,
    );
  const base = systemByCode(Number(row[2]));
  const method = findMethod(Number(row[3]), rowByCode(EPSG_METHODS, Number(row[3]))?.[1] ?? '');
  return {
    ...projected(base, method, valuesIn(row)),
    name: row[1],
    code,
    unit: unitOf(row[5]),
    signs: [row[7]?.includes('w') ? -1 : 1, row[7]?.includes('s') ? -1 : 1],
    area: readArea(row[6]),
  };
}

/**
 * The area of EPSG's system with this datum and these parameters, if it has one. A .prj file states
 * none, and without it Texas could get the datum shift of Canada.
 */
export function areaOfSame({ datum }: Crs, { codes }: Method, values: Values): Area | undefined {
  const near = (a = 0, b = 0): boolean => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a) / 1e3);
  const parallels = ({ lat0 = 0, lat1 = lat0, lat2 = lat1 }: Values): number => lat1 + lat2;
  for (const base of datum.code ? geographicCodes(datum) : []) {
    for (const [line] of EPSG_PROJECTED.matchAll(
      new RegExp(`\\|${base}\\|(?:${codes.join('|')})\\|.*`, 'g'),
    )) {
      const row = `|${line}`.split('|');
      const own = valuesIn(row);
      const isSame = (['lon0', 'falseEasting', 'falseNorthing'] as const).every((role) =>
        near(own[role], values[role]),
      );
      if (isSame && near(parallels(own), parallels(values))) return readArea(row[6]);
    }
  }
  return undefined;
}

/** The code and name of every system. */
export const listSystems = (): [code: number, name: string][] =>
  [EPSG_GEODETIC, EPSG_PROJECTED, EPSG_COMPOUND].flatMap((table) =>
    [...table.matchAll(/\n(\d+)\|([^|]*)/g)].map(([, code, name]): [number, string] => [
      Number(code),
      name,
    ]),
  );
