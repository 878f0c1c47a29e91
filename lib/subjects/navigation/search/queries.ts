// The points that a search is asked about, in any shape.
import { wrapLongitude, type AngleUnit } from '../../../math/index.js';
import { isObject, type TypedColumn } from '../../../runtime/index.js';
import type { LatLon } from '../../geodetic/index.js';
import { readGeometry, readUnchecked, type Geometry, type Points } from '../paths/read-geometry.js';

/** One point, in any of its forms. */
export type OnePoint =
  | LatLon
  | { lat: number; lng: number }
  | { latitude: number; longitude: number }
  | { readonly type: 'Point'; readonly coordinates: readonly number[] }
  | { readonly type: 'Feature'; readonly geometry: { readonly type: 'Point' } };

/** One point or many, in any shape or as GeoJSON. */
export type AnyPoints = OnePoint | Geometry | TypedColumn;

export interface Queries extends Points {
  readonly isOne: boolean;
}

export function isOnePoint(points: unknown): boolean {
  if (!isObject(points)) return false;
  if (points.type === 'Feature')
    return isObject(points.geometry) && points.geometry.type === 'Point';
  const [lat, lon] = [points.lat ?? points.latitude, points.lon ?? points.lng ?? points.longitude];
  return points.type === 'Point' || (typeof lat === 'number' && typeof lon === 'number');
}

/** One point out of bounds is refused. Among many it matches nothing. */
export function readQueries(points: unknown, unit: AngleUnit): Queries {
  if (isObject(points)) {
    // The general reader takes longer than a search.
    const { lat, lon } = points;
    if (typeof lat === 'number' && Math.abs(lat) <= unit.quarterTurn && Number.isFinite(lon))
      return { lat: Float64Array.of(lat), lon: Float64Array.of(lon as number), isOne: true };
  }
  const isOne = isOnePoint(points);
  const { lat, lon } = (isOne ? readGeometry : readUnchecked)('points', points, 'Point', unit);
  return { lat, lon, isOne };
}

/** From −180 up to but not including 180. */
export function eastOfSeam(lon: number, unit: AngleUnit): number {
  const wrapped = wrapLongitude(lon, unit);
  return wrapped === 2 * unit.quarterTurn ? -wrapped : wrapped;
}
