// The ellipsoid taken as flat around an origin. Everything exported here is a member of `flatEarth`.
import type { LatLon } from '../geodetic/positions.js';
import { longitudeDifference, sinCosOf, wrapLongitude } from '../math/bearing.js';
import { radiiAt } from './curvature.js';
import {
  ELLIPSOID,
  LAT_LON,
  operation,
  point,
  record,
  type Formula,
  type Surface,
} from './operation.js';
import type { EllipsoidOptions, Operation } from './signatures.js';

interface Offset {
  east: number;
  north: number;
}

/** Metres in a unit of longitude and of latitude. Null at a pole, where there is no east. */
function scaleAt(originLat: number, surface: Surface): Offset | null {
  const { unit } = surface;
  if (Math.abs(originLat) === unit.quarterTurn) return null;
  const lat = sinCosOf(originLat, unit);
  const [meridian, primeVertical] = radiiAt(lat, surface);
  return { east: primeVertical * lat.cos * unit.inRadians, north: meridian * unit.inRadians };
}

const toOffset: Formula = ([lat, lon, originLat, originLon], surface) => {
  const scale = scaleAt(originLat, surface);
  const sweep = longitudeDifference(originLon, lon, surface.unit);
  return scale && [scale.east * sweep, scale.north * (lat - originLat)];
};

const toPosition: Formula = ([east, north, originLat, originLon], surface) => {
  const { unit } = surface;
  const scale = scaleAt(originLat, surface);
  if (!scale) return null;
  const lat = originLat + north / scale.north;
  const lon = wrapLongitude(wrapLongitude(originLon, unit) + east / scale.east, unit);
  return Math.abs(lat) <= unit.quarterTurn ? [lat, lon] : null;
};

/**
 * Metres east and north of an origin. At a distance d it is off by up to d² (tan |lat| + 0.1) /
 * 10,000 km: 11 m at 10 km from latitude 45. Null if the origin is a pole.
 *
 * @example
 * flatEarth.offset({ lat: 0.01, lon: 0.01 }, { lat: 0, lon: 0 }); // { east: 1113.19, north: 1105.74 }
 */
export const offset: Operation<[point: LatLon, origin: LatLon], Offset | null, EllipsoidOptions> =
  /* @__PURE__ */ operation(ELLIPSOID, /* @__PURE__ */ ['point', 'origin'].map(point), toOffset, [
    'east',
    'north',
  ]);

/**
 * The inverse of `offset`. Null if the origin is a pole, or the result would be past one.
 *
 * @example
 * flatEarth.position({ east: 1113.19, north: 0 }, { lat: 0, lon: 0 }); // { lat: 0, lon: 0.010000 }
 */
export const position: Operation<
  [offset: Offset, origin: LatLon],
  LatLon | null,
  EllipsoidOptions
> = /* @__PURE__ */ operation(
  ELLIPSOID,
  [/* @__PURE__ */ record('offset', 'east', 'north'), /* @__PURE__ */ point('origin')],
  toPosition,
  LAT_LON,
);
