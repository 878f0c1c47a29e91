// The first positions in every form, as the cells of a table.
import { geodeticToEcef } from 'pelorus';
import { egm96 } from 'pelorus/geoid';
import { toMgrs, toUtm } from 'pelorus/projection';
import type { Positions } from './read.js';

export const MOST_ROWS = 200;

export function tableOf(positions: Positions): string[][] {
  const [lat, lon, height] = [positions.lat, positions.lon, positions.height].map((column) =>
    column.subarray(0, MOST_ROWS),
  );
  const { x, y, z } = geodeticToEcef({ lat, lon, height: height.map((metres) => metres || 0) });
  const { zone, hemisphere, easting, northing } = toUtm({ lat, lon });
  const fixed = (column: Float64Array, decimals = 2): string[] =>
    Array.from(column, (value) => (Number.isNaN(value) ? '' : value.toFixed(decimals)));
  const columns = {
    Name: positions.names,
    Latitude: fixed(lat, 7),
    Longitude: fixed(lon, 7),
    Height: fixed(height),
    'Above sea': fixed(egm96.elevation({ lat, lon, height })),
    X: fixed(x),
    Y: fixed(y),
    Z: fixed(z),
    Zone: Array.from(
      zone,
      (number, i) => `${number || 'UPS'} ${hemisphere[i] > 0 ? 'north' : 'south'}`,
    ),
    Easting: fixed(easting),
    Northing: fixed(northing),
    MGRS: toMgrs({ lat, lon }),
  };
  const rows = Array.from(lat, (_, i) => Object.values(columns).map((cells) => cells[i]));
  return [Object.keys(columns), ...rows];
}
