import { findRoutes, rankRoutes, type Area } from '../datum/index.js';
import type { Ellipsoid } from '../geodetic/index.js';
import { areaBetween, endsOf, missingFiles } from './choose-route.js';
import { readDefinition, type CrsDefinition } from './definitions/read-definition.js';

export interface CrsDescription {
  name: string;
  code?: number;
  kind: 'geographic' | 'geocentric' | 'projected';
  /** Such as 'degree', 'metre' or 'US survey foot'. */
  unit: string;
  ellipsoid: Ellipsoid;
  /** Where it is meant to be used. */
  area?: Area;
}

export interface CrsRoute {
  /** EPSG's, for the option `route`. */
  codes: number[];
  /** In metres, or null if it is not known. */
  accuracy: number | null;
  area: Area;
  /** The files that it needs. */
  grids: string[];
}

/**
 * The name, kind, unit, ellipsoid and area of use of a coordinate reference system. A compound
 * system is described by its horizontal part.
 *
 * @throws RangeError for a definition that is unknown or not understood.
 * @example
 * describeCrs('EPSG:2263').unit; // 'US survey foot'
 * describeCrs('+proj=utm +zone=33 +datum=WGS84').kind; // 'projected'
 */
export function describeCrs(definition: CrsDefinition): CrsDescription {
  const { name, code, kind, unit, datum, area } = readDefinition('the definition', definition);
  return {
    name,
    ...(code && { code }),
    kind,
    unit: kind === 'geographic' ? 'degree' : unit.name,
    ellipsoid: { ...datum.ellipsoid },
    ...(area && { area: { ...area } }),
  };
}

/**
 * EPSG's routes between the datums of two systems, best first: the most accurate of those that
 * cover most of the area common to both. One datum has one route, with no codes.
 *
 * @throws RangeError for a definition that is unknown or not understood.
 * @example
 * listRoutes('EPSG:27700', 'EPSG:4258')[0].grids; // ['uk_os_OSTN15_NTv2_OSGBtoETRS.tif']
 */
export function listRoutes(from: CrsDefinition, to: CrsDefinition): CrsRoute[] {
  const [source, target] = [readDefinition('from', from), readDefinition('to', to)];
  const within = areaBetween(source, target, undefined);
  if (!endsOf(source, target)) return [{ codes: [], accuracy: 0, area: { ...within }, grids: [] }];
  return rankRoutes(findRoutes(source.datum, target.datum, within, ({ files }) => !files)).map(
    ({ legs, accuracy, area }) => ({
      codes: legs.map(({ operation }) => operation.code as number),
      accuracy,
      area: { ...area },
      grids: missingFiles(legs, new Map()),
    }),
  );
}
