// Positions on WGS84 in every form, as the columns of the table and of the download.
import { geodeticToEcef } from 'pelorus';
import { formatLatitude, formatLongitude } from 'pelorus/navigation';
import { toMgrs, toUtm } from 'pelorus/projection';
import type { Result, ResultColumn } from '../../lib/files/formats/batch.js';

/** Its name heads it in the download, and its title in the table. */
export interface Form extends Result {
  readonly title: string;
  readonly column: ResultColumn;
}

const DMS = { decimals: 2 };

const formIn =
  (unit: string, decimals: number) =>
  (title: string, name: string, column: ResultColumn): Form => ({
    title,
    name,
    unit,
    decimals,
    column,
  });
const [angle, length, plain] = [formIn('deg', 10), formIn('m', 4), formIn('', 0)];

export function formsOf([lat, lon, height, elevation]: readonly Float64Array[]): Form[] {
  const { x, y, z } = geodeticToEcef({ lat, lon, height: height.map((metres) => metres || 0) });
  const { zone, hemisphere, easting, northing } = toUtm({ lat, lon });
  const latDms = Array.from(lat, (degrees) => formatLatitude(degrees, DMS));
  const lonDms = Array.from(lon, (degrees) => formatLongitude(degrees, DMS));
  const zones = Array.from(
    zone,
    (n, i) => `${n || 'UPS'} ${hemisphere[i] > 0 ? 'north' : 'south'}`,
  );
  return [
    angle('Latitude', 'lat', lat),
    angle('Longitude', 'lon', lon),
    plain('Latitude, DMS', 'lat_dms', latDms),
    plain('Longitude, DMS', 'lon_dms', lonDms),
    length('Height', 'height', height),
    length('Elevation', 'elevation', elevation),
    length('ECEF X', 'x', x),
    length('ECEF Y', 'y', y),
    length('ECEF Z', 'z', z),
    plain('UTM zone', 'utm_zone', zones),
    length('UTM easting', 'utm_easting', easting),
    length('UTM northing', 'utm_northing', northing),
    plain('MGRS', 'mgrs', toMgrs({ lat, lon })),
  ];
}

export function cellOf({ column, unit }: Form, row: number): string {
  const value = column[row];
  if (typeof value === 'string') return value;
  return Number.isNaN(value) ? '' : value.toFixed(unit === 'deg' ? 7 : 2);
}
