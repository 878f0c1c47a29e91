import { geodeticToEcef, type Columns, type Ecef, type Ellipsoid, type Geodetic } from 'pelorus';
import { seededRandom, uniformColumn } from './random.js';

export interface Positions {
  readonly geodetic: Columns<Geodetic>;
  readonly ecef: Columns<Ecef>;
}

/** Spread evenly over the globe, from 5 km below the ellipsoid to 100 km above it. */
export function randomPositions(count: number, ellipsoid?: Ellipsoid): Positions {
  const random = seededRandom(20240111);
  const geodetic = {
    lat: uniformColumn(count, -1, 1, random).map((sine) => (Math.asin(sine) * 180) / Math.PI),
    lon: uniformColumn(count, -180, 180, random),
    height: uniformColumn(count, -5e3, 1e5, random),
  };
  return { geodetic, ecef: geodeticToEcef(geodetic, { ellipsoid }) };
}

export function interleave(columns: Readonly<Record<string, Float64Array>>): Float64Array {
  const list = Object.values(columns);
  const flat = new Float64Array(list.length * list[0].length);
  list.forEach((column, j) => column.forEach((value, i) => (flat[i * list.length + j] = value)));
  return flat;
}

export function deinterleave(flat: Float64Array, count: number): Columns<Geodetic> {
  const column = (j: number): Float64Array =>
    new Float64Array(count).map((_, i) => flat[3 * i + j]);
  return { lat: column(0), lon: column(1), height: column(2) };
}
