// Conversions between ECEF and latitude, longitude and height.
import { defineRows, LENGTH, toAsync } from '../../runtime/index.js';
import {
  convertPlainPoint,
  ecefToGeodeticTwin,
  ecefToHeightTwin,
  GEODETIC_BY_TIER,
} from './ecef-to-geodetic.js';
import { convertPlainPlace, geodeticToEcefTwin } from './geodetic-to-ecef.js';
import { ECEF, GEODETIC, LAT_LON } from './kinds.js';
import { byTier, CONVERSION, geodeticKernel } from './tiers.js';

/**
 * Latitude, longitude and height of any finite ECEF position. Within 7e-9 m, or `accuracy`, times
 * max(1, radius / 6,500 km). On the polar axis the longitude is 0.
 *
 * @example
 * ecefToGeodetic({ x: 6378136, y: 0, z: 0 }); // { lat: 0, lon: 0, height: -1 }
 */
export const ecefToGeodetic = defineRows({
  inputs: ECEF,
  outputs: GEODETIC,
  ...CONVERSION,
  kernel: GEODETIC_BY_TIER,
  shortcut: (solve) => (point: never, options: unknown) =>
    convertPlainPoint(point, options) ?? solve(point, options),
});

/**
 * The latitude and longitude of `ecefToGeodetic`, for less work. Triples give pairs.
 *
 * @example
 * ecefToLatLon({ x: 0, y: 7e6, z: 0 }); // { lat: 0, lon: 90 }
 */
export const ecefToLatLon = defineRows({
  inputs: ECEF,
  outputs: LAT_LON,
  ...CONVERSION,
  kernel: byTier('ecefToLatLon', ecefToGeodeticTwin),
});

/**
 * The height of `ecefToGeodetic`, for less work.
 *
 * @example
 * ecefToHeight({ x: 0, y: 7e6, z: 0 }); // 621863
 */
export const ecefToHeight = defineRows({
  inputs: ECEF,
  outputs: LENGTH,
  ...CONVERSION,
  kernel: byTier('ecefToHeight', ecefToHeightTwin),
});

/**
 * The ECEF position of a latitude, any longitude, and a height. Within 7e-9 m times
 * max(1, radius / 6,500 km).
 *
 * @example
 * geodeticToEcef({ lat: 0, lon: 90, height: 100 }); // { x: 0, y: 6378237, z: 0 }
 */
export const geodeticToEcef = defineRows({
  inputs: GEODETIC,
  outputs: ECEF,
  ...CONVERSION,
  kernel: geodeticKernel('geodeticToEcef', geodeticToEcefTwin),
  shortcut: (solve) => (point: never, options: unknown) =>
    convertPlainPlace(point, options) ?? solve(point, options),
});

/**
 * The same as `toAsync(ecefToGeodetic)`.
 *
 * @throws RangeError for a single row with an infinite value, as a rejection.
 * @usage `({ x, y, z }, options?) => Promise<{ lat, lon, height }>`
 * @example
 * const { height } = await ecefToGeodeticAsync({ x: [6378137, 6378237], y: 0, z: 0 });
 * height; // [0, 100]
 */
export const ecefToGeodeticAsync = toAsync(ecefToGeodetic);

/**
 * The same as `toAsync(geodeticToEcef)`.
 *
 * @throws RangeError for a single row with an infinite value or `lat` out of range, as a rejection.
 * @usage `({ lat, lon, height? }, options?) => Promise<{ x, y, z }>`
 * @example
 * await geodeticToEcefAsync([0, 90, 100], { threads: 2 }); // [0, 6378237, 0]
 */
export const geodeticToEcefAsync = toAsync(geodeticToEcef);
