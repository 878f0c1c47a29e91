// The columns that a flag or an option may name.
import { typeError } from '../../../runtime/index.js';
import type { ReadSettings } from '../../text/settings.js';

export const ECEF = ['x', 'y', 'z'] as const;
export const GEODETIC = ['lat', 'lon', 'height'] as const;
export const ALL_COLUMNS = [
  ...ECEF,
  ...GEODETIC,
  'elevation',
  'easting',
  'northing',
  'mgrs',
  'east',
  'north',
  'up',
  'down',
  'azimuth',
  'range',
  'time',
] as const;

export type ColumnName = (typeof ALL_COLUMNS)[number];

/** Among look angles an elevation is an angle. Elsewhere it is the height's column, above sea level. */
export function withElevation(
  columns: ReadSettings['columns'],
  from: unknown,
): Pick<ReadSettings, 'columns' | 'isElevation'> {
  const { elevation, ...others } = columns;
  if (elevation === undefined || from === 'aer' || columns.azimuth || columns.range)
    return { columns };
  if (columns.height !== undefined)
    throw typeError('Expected a column of height or one of elevation, but received both');
  return { columns: { ...others, height: elevation }, isElevation: true };
}
