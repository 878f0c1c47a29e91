// The command's table conversions as Node streams.
import { checkChoice, checkNumber, checkRecord } from '../backend/errors.js';
import type { Origin } from '../frames/coordinates.js';
import { toEcef, toEnu, toGeodetic } from '../table/conversions.js';
import { checkTableOptions, type TableOptions } from './options.js';
import { tableStream, type TableStream } from './table-stream.js';

export type { BadRow } from '../table/bad-rows.js';
export type { TableSummary } from '../table/convert.js';
export { TableError } from '../table/settings.js';
export type { TableOptions, TableStream };

const ECEF = ['x', 'y', 'z'];
const GEODETIC = ['lat', 'lon', 'height'];

/**
 * Adds `lat`, `lon` and `height` to a table of ECEF positions.
 *
 * @example
 * const [table] = await tableToGeodetic({ precision: 0 }).end('x,y,z\n0,7e6,0\n').toArray();
 * String(table); // 'x,y,z,lat,lon,height\n0,7e6,0,0.000000,90.000000,621863\n'
 */
export function tableToGeodetic(options?: TableOptions): TableStream {
  const settings = checkTableOptions(options, ECEF);
  return tableStream(toGeodetic(settings), settings);
}

/** Adds `x`, `y` and `z` to a table of latitudes, longitudes and heights. */
export function tableToEcef(options?: TableOptions): TableStream {
  const settings = checkTableOptions(options, GEODETIC);
  return tableStream(toEcef(settings), settings);
}

function checkOrigin(origin: unknown, radians = false): Origin {
  const { lat, lon, height = 0 } = checkRecord('origin', origin);
  const [pole, largest] = [radians ? Math.PI / 2 : 90, Number.MAX_VALUE];
  return {
    lat: checkNumber('origin.lat', lat, -pole, pole, `from ${-pole} to ${pole}`) * (90 / pole),
    lon: checkNumber('origin.lon', lon, -largest, largest, 'finite') * (90 / pole),
    height: checkNumber('origin.height', height, -largest, largest, 'finite'),
  };
}

/**
 * Adds `east`, `north` and `up` from an origin, or from the first good row. It reads ECEF columns
 * if the table has them and geodetic ones if not, unless `from` or `columns` says which.
 */
export function tableToEnu(
  origin: Origin | 'first',
  options?: TableOptions & { from?: 'ecef' | 'geodetic' },
): TableStream {
  const settings = checkTableOptions(options, [...ECEF, ...GEODETIC], ['from']);
  const given = options?.from;
  const from =
    given === undefined ? given : checkChoice('options.from', given, ['ecef', 'geodetic']);
  const start = origin === 'first' ? origin : checkOrigin(origin, settings.radians);
  return tableStream(toEnu(start, from, settings), settings);
}
