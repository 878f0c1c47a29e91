// Conversions to and from n-vectors.
import type { Column, Columns, ColumnsIn } from '../backend/columns.js';
import { conversion, convert, ECEF, LAT_LON, N_VECTOR, N_VECTOR_POSITION } from './conversion.js';
import { ecefToNVectorTwin } from './ecef-to-n-vector.js';
import { nVectorToEcefTwin, nVectorToLatLonTwin } from './from-n-vector.js';
import { latLonToNVectorTwin } from './lat-lon-to-n-vector.js';
import type {
  ConversionOptions,
  Ecef,
  LatLon,
  NVector,
  NVectorPosition,
  OptionalHeight,
} from './positions.js';

const FROM_ECEF = /* @__PURE__ */ conversion(
  'ecefToNVector',
  ecefToNVectorTwin,
  ECEF,
  N_VECTOR_POSITION,
);

/**
 * The n-vector and height of any finite ECEF position, as accurate as `ecefToGeodetic` and faster.
 * Triples give rows of four.
 *
 * @example
 * ecefToNVector({ x: 0, y: 0, z: 6356852.314245 }); // { nx: 0, ny: 0, nz: 1, height: 100.000 }
 */
export function ecefToNVector(
  point: Ecef,
  options?: ConversionOptions<NVectorPosition>,
): NVectorPosition;
export function ecefToNVector(
  interleaved: Column,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function ecefToNVector(
  columns: ColumnsIn<Ecef>,
  options?: ConversionOptions<Columns<NVectorPosition>>,
): Columns<NVectorPosition>;
export function ecefToNVector(position: unknown, options?: unknown): unknown {
  return convert(FROM_ECEF, position, options);
}

const TO_ECEF = /* @__PURE__ */ conversion(
  'nVectorToEcef',
  nVectorToEcefTwin,
  N_VECTOR_POSITION,
  ECEF,
);

/**
 * The ECEF position of an n-vector, of any length but 0, and a height. Within 7 nm times
 * max(1, radius / 6,500 km). Rows of four give triples.
 *
 * @example
 * nVectorToEcef({ nx: 1, ny: 0, nz: 0, height: 5 }); // { x: 6378142, y: 0, z: 0 }
 */
export function nVectorToEcef(
  point: OptionalHeight<NVectorPosition>,
  options?: ConversionOptions<Ecef>,
): Ecef;
export function nVectorToEcef(
  interleaved: Column,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function nVectorToEcef(
  columns: ColumnsIn<OptionalHeight<NVectorPosition>>,
  options?: ConversionOptions<Columns<Ecef>>,
): Columns<Ecef>;
export function nVectorToEcef(position: unknown, options?: unknown): unknown {
  return convert(TO_ECEF, position, options);
}

const FROM_LAT_LON = /* @__PURE__ */ conversion(
  'latLonToNVector',
  latLonToNVectorTwin,
  LAT_LON,
  N_VECTOR,
);

/**
 * The n-vector at a latitude and longitude, each component within 4e-16. Pairs give triples.
 *
 * @example
 * latLonToNVector({ lat: 0, lon: 90 }); // { nx: 0, ny: 1, nz: 0 }
 */
export function latLonToNVector(point: LatLon, options?: ConversionOptions<NVector>): NVector;
export function latLonToNVector(
  interleaved: Column,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function latLonToNVector(
  columns: ColumnsIn<LatLon>,
  options?: ConversionOptions<Columns<NVector>>,
): Columns<NVector>;
export function latLonToNVector(position: unknown, options?: unknown): unknown {
  return convert(FROM_LAT_LON, position, options);
}

const TO_LAT_LON = /* @__PURE__ */ conversion(
  'nVectorToLatLon',
  nVectorToLatLonTwin,
  N_VECTOR,
  LAT_LON,
);

/**
 * The latitude and longitude of an n-vector of any length but 0, within 1e-15 rad. Triples give
 * pairs.
 *
 * @example
 * nVectorToLatLon({ nx: 1, ny: 0, nz: 1 }); // { lat: 45.000000, lon: 0 }
 */
export function nVectorToLatLon(point: NVector, options?: ConversionOptions<LatLon>): LatLon;
export function nVectorToLatLon(
  interleaved: Column,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function nVectorToLatLon(
  columns: ColumnsIn<NVector>,
  options?: ConversionOptions<Columns<LatLon>>,
): Columns<LatLon>;
export function nVectorToLatLon(position: unknown, options?: unknown): unknown {
  return convert(TO_LAT_LON, position, options);
}
