import { rowOf } from '../../support/columns.js';
import { seededRandom } from '../../support/random.js';

export const at = (lat, lon) => ({ lat, lon });

/** Columns from a function of the row and of a uniform draw from −1 to 1. */
export function pointsFrom(count, make, seed = 1) {
  const random = seededRandom(seed);
  const rows = Array.from({ length: count }, (_, i) => make(i, () => 2 * random() - 1));
  return at(...[0, 1].map((f) => Float64Array.from(rows, (row) => row[f])));
}

export const listOf = (points) => Array.from(points.lat, (_, i) => rowOf(points, i));

/** Columns as an array of rows. */
export function rowsOf(result) {
  const columns = Object.values(result);
  return Array.from(columns[0], (_, i) => columns.map((column) => column[i]));
}

export const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });

export const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

export const collection = (geometries) => ({
  type: 'FeatureCollection',
  features: geometries.map((geometry) => ({ type: 'Feature', properties: {}, geometry })),
});
