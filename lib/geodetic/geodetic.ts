// Conversions between ECEF and latitude, longitude and height.
import type { Column, Columns, ColumnsIn } from '../backend/columns.js';
import { conversion, convert, ECEF, GEODETIC, LAT_LON } from './conversion.js';
import {
  convertPlainPoint,
  ecefToGeodeticTwin,
  ecefToHeightTwin,
  ecefToLatLonTwin,
} from './ecef-to-geodetic.js';
import { geodeticToEcefTwin } from './geodetic-to-ecef.js';
import type { ConversionOptions, Ecef, Geodetic, LatLon, OptionalHeight } from './positions.js';

export const TO_GEODETIC = /* @__PURE__ */ conversion(
  'ecefToGeodetic',
  ecefToGeodeticTwin,
  ECEF,
  GEODETIC,
);

/**
 * Latitude, longitude and height of any finite ECEF position. Within 7 nm, or `accuracy`, times
 * max(1, radius / 6,500 km). On the polar axis the longitude is 0.
 *
 * @example
 * ecefToGeodetic({ x: 6378136, y: 0, z: 0 }); // { lat: 0, lon: 0, height: -1 }
 */
export function ecefToGeodetic(point: Ecef, options?: ConversionOptions<Geodetic>): Geodetic;
export function ecefToGeodetic(
  interleaved: Column,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function ecefToGeodetic(
  columns: ColumnsIn<Ecef>,
  options?: ConversionOptions<Columns<Geodetic>>,
): Columns<Geodetic>;
export function ecefToGeodetic(position: unknown, options?: unknown): unknown {
  const point = options === undefined && position ? convertPlainPoint(position) : undefined;
  return point ?? convert(TO_GEODETIC, position, options);
}

const TO_LAT_LON = /* @__PURE__ */ conversion('ecefToLatLon', ecefToLatLonTwin, ECEF, LAT_LON);

/**
 * The latitude and longitude of `ecefToGeodetic`, for less work. Triples give pairs.
 *
 * @example
 * ecefToLatLon({ x: 0, y: 7e6, z: 0 }); // { lat: 0, lon: 90 }
 */
export function ecefToLatLon(point: Ecef, options?: ConversionOptions<LatLon>): LatLon;
export function ecefToLatLon(
  interleaved: Column,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function ecefToLatLon(
  columns: ColumnsIn<Ecef>,
  options?: ConversionOptions<Columns<LatLon>>,
): Columns<LatLon>;
export function ecefToLatLon(position: unknown, options?: unknown): unknown {
  return convert(TO_LAT_LON, position, options);
}

const TO_HEIGHT = /* @__PURE__ */ conversion('ecefToHeight', ecefToHeightTwin, ECEF);

/**
 * The height of `ecefToGeodetic`, for less work.
 *
 * @example
 * ecefToHeight({ x: 0, y: 7e6, z: 0 }); // 621863
 */
export function ecefToHeight(point: Ecef, options?: ConversionOptions<never>): number;
export function ecefToHeight(
  interleaved: Column,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function ecefToHeight(
  columns: ColumnsIn<Ecef>,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function ecefToHeight(position: unknown, options?: unknown): unknown {
  return convert(TO_HEIGHT, position, options);
}

export const TO_ECEF = /* @__PURE__ */ conversion(
  'geodeticToEcef',
  geodeticToEcefTwin,
  GEODETIC,
  ECEF,
);

/**
 * The ECEF position of a latitude, any longitude, and a height. Within 7 nm times
 * max(1, radius / 6,500 km).
 *
 * @example
 * geodeticToEcef({ lat: 0, lon: 90, height: 100 }); // { x: 0, y: 6378237, z: 0 }
 */
export function geodeticToEcef(
  point: OptionalHeight<Geodetic>,
  options?: ConversionOptions<Ecef>,
): Ecef;
export function geodeticToEcef(
  interleaved: Column,
  options?: ConversionOptions<Float64Array>,
): Float64Array;
export function geodeticToEcef(
  columns: ColumnsIn<OptionalHeight<Geodetic>>,
  options?: ConversionOptions<Columns<Ecef>>,
): Columns<Ecef>;
export function geodeticToEcef(position: unknown, options?: unknown): unknown {
  return convert(TO_ECEF, position, options);
}
