// The command's file conversions as Node streams.
import { ECEF, GEODETIC } from '../../files/steps/kinds/column-names.js';
import { checkChoice } from '../../runtime/index.js';
import type { Origin } from '../../subjects/frames/index.js';
import { checkOrigin, checkTableOptions, type TableOptions } from './options.js';
import { tableStream, type TableStream } from './table-stream.js';

export type { BadRow } from '../../files/formats/bad-rows.js';
export type { ColumnReading, Reading } from '../../files/reading/reading.js';
export type { TableSummary } from '../../files/steps/convert.js';
export { TableError } from '../../files/text/settings.js';
export { convertStream, type ConvertStreamOptions } from './convert-stream.js';
export type { TableOptions, TableStream };

/**
 * Adds `lat`, `lon` and `height` to a table of ECEF positions.
 *
 * @throws RangeError at once for an invalid option.
 * @throws TableError as the stream's `error` event, for input that cannot be read.
 * @example
 * const [table] = await tableToGeodetic({ precision: 0 }).end('x,y,z\n0,7e6,0\n').toArray();
 * String(table); // 'x,y,z,lat,lon,height\n0,7e6,0,0.000000,90.000000,621863\n'
 */
export function tableToGeodetic(options?: TableOptions): TableStream {
  return tableStream({ ...checkTableOptions(options, ECEF), to: 'geodetic', among: ['ecef'] });
}

/**
 * Adds `x`, `y` and `z` to a table of latitudes, longitudes and heights.
 *
 * @throws RangeError at once for an invalid option.
 * @throws TableError as the stream's `error` event, for input that cannot be read.
 * @example
 * const [table] = await tableToEcef({ precision: 0 }).end('lat,lon,h\n0,90,3\n').toArray();
 * String(table); // 'lat,lon,h,x,y,z\n0,90,3,0,6378140,0\n'
 */
export function tableToEcef(options?: TableOptions): TableStream {
  return tableStream({ ...checkTableOptions(options, GEODETIC), to: 'ecef', among: ['geodetic'] });
}

/**
 * Adds `east`, `north` and `up` from an origin, or from the first good row. It reads ECEF columns
 * if the table has them and geodetic ones if not, unless `from` or `columns` says which.
 *
 * @throws RangeError at once for an invalid option.
 * @throws TableError as the stream's `error` event, for input that cannot be read.
 * @example
 * const stream = tableToEnu({ lat: 0, lon: 0 }, { precision: 0 });
 * String(await stream.end('x,y,z\n6378137,1,2\n').toArray()); // 'x,y,z,east,north,up\n6378137,1,2,1,2,0\n'
 */
export function tableToEnu(
  origin: Origin | 'first',
  options?: TableOptions & {
    /** Which columns to read, if the table has both kinds. */
    from?: 'ecef' | 'geodetic';
  },
): TableStream {
  const settings = checkTableOptions(options, [...ECEF, ...GEODETIC], ['from']);
  const given = options?.from;
  const from =
    given === undefined ? given : checkChoice('options.from', given, ['ecef', 'geodetic']);
  const start = origin === 'first' ? undefined : checkOrigin(origin, settings.radians);
  return tableStream({ ...settings, to: 'enu', among: ['ecef', 'geodetic'], from, origin: start });
}
