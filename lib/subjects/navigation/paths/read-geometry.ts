// Points, paths and polygons in any of their forms, as checked columns.
import type { AngleUnit } from '../../../math/index.js';
import {
  checkField,
  contentOf,
  fieldOf,
  isObject,
  outOfRange,
  plainUnits,
  readRows,
  records,
  walkGeoJson,
  wrongType,
} from '../../../runtime/index.js';
import type { Column, Records, Strided } from '../../../runtime/index.js';
import { LAT_LON, type LatLon } from '../../geodetic/index.js';

export type Waypoints =
  readonly LatLon[] | Records | { readonly lat: Column | Strided; readonly lon: Column | Strided };

/** A geometry, a feature or a collection. Its positions are degrees, longitude first. */
export interface GeoJson {
  readonly type: string;
  readonly coordinates?: unknown;
  readonly geometry?: unknown;
  readonly geometries?: unknown;
  readonly features?: unknown;
}

/** Points, a path or a polygon. */
export type Geometry = Waypoints | GeoJson;

/** One line or ring: rows `first` up to `end`. */
export interface Part {
  readonly name: string;
  readonly first: number;
  readonly end: number;
  readonly isHole: boolean;
  /** The place of its feature or geometry in the outermost collection, or 0 if there is none. */
  readonly feature: number;
}

/** The columns may be the caller's own. A missing coordinate is NaN. */
export interface Vertices {
  readonly lat: Float64Array;
  readonly lon: Float64Array;
  readonly length: number;
  readonly parts: readonly Part[];
}

/** The GeoJSON type of one, beside which its `Multi` type is also taken. */
export type GeometryType = 'Point' | 'LineString' | 'Polygon';

function grown(column: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(4 * column.length);
  larger.set(column);
  return larger;
}

function readGeoJson(
  root: string,
  geoJson: unknown,
  kind: GeometryType,
  unit: AngleUnit,
): Vertices {
  let [lat, lon] = [new Float64Array(8), new Float64Array(8)];
  let length = 0;
  function add(y: number, x: number): void {
    if (length === lat.length) [lat, lon] = [grown(lat), grown(lon)];
    lat[length] = y;
    lon[length++] = x;
  }
  const starts: Omit<Part, 'end'>[] = [];
  if (kind === 'Point') starts.push({ name: root, first: 0, isHole: false, feature: 0 });
  let [depth, members] = [0, 0];
  const leave = (): void => void depth--;
  walkGeoJson(root, geoJson, {
    object({ type, geometry }, place) {
      // A feature is one thing, whatever it holds.
      if (depth === 1) members++;
      if (depth === 0 && type === 'Feature') depth++;
      depth++;
      if (type === 'Feature' && geometry === null && kind === 'Point') {
        // A feature that is nowhere keeps its place among points.
        add(NaN, NaN);
      }
      if (
        type !== kind &&
        type !== `Multi${kind}` &&
        (contentOf(type) ?? 'coordinates') === 'coordinates'
      )
        throw wrongType(`${place()}.type`, `${kind} or Multi${kind}`, type);
      return leave;
    },
    line(index, place) {
      if (kind === 'Point') return;
      const isHole = kind === 'Polygon' && index > 0;
      starts.push({ name: place(), first: length, isHole, feature: Math.max(0, members - 1) });
    },
    position(position, place) {
      const { 0: x, 1: y } = Array.isArray(position) ? (position as unknown[]) : [];
      if ((typeof x !== 'number' && x !== null) || (typeof y !== 'number' && y !== null))
        throw wrongType(place(), '[longitude, latitude]', position);
      add(y ?? NaN, x ?? NaN);
    },
  });
  const parts = starts.map((part, i) => ({ ...part, end: starts[i + 1]?.first ?? length }));
  const inUnit = (degrees: Float64Array): Float64Array =>
    unit.quarterTurn === 90
      ? degrees.subarray(0, length)
      : degrees.subarray(0, length).map((x) => (x / 90) * unit.quarterTurn);
  return { lat: inUnit(lat), lon: inUnit(lon), length, parts };
}

const isGeoJson = (value: unknown): boolean =>
  isObject(value) && typeof value.type === 'string' && !('lat' in value || 'latitude' in value);

type Read = (name: string, given: unknown, kind: GeometryType, unit: AngleUnit) => Vertices;

/** With no check of bounds, for functions that give NaN for a bad row. */
export const readUnchecked: Read = (name, given, kind, unit) => {
  if (isGeoJson(given)) return readGeoJson(name, given, kind, unit);
  // A bare pair could be in either order.
  if (Array.isArray(given) && (Array.isArray(given[0]) || typeof given[0] === 'number'))
    throw wrongType(name, '{ lat, lon }, an array of those, or GeoJSON with its type', given);
  const list = Array.isArray(given) ? records(given) : given;
  const { columns, length } = readRows(name, LAT_LON, list, unit.quarterTurn);
  const parts = [{ name, first: 0, end: length, isHole: false, feature: 0 }];
  return { lat: columns[0], lon: columns[1], length, parts };
};

export const readGeometry: Read = (name, given, kind, unit) => {
  const { parts, ...columns } = readUnchecked(name, given, kind, unit);
  const units = plainUnits(unit.quarterTurn);
  const [lat, lon] = (['lat', 'lon'] as const).map((key) => {
    const field = fieldOf({ name: key, quantity: LAT_LON[key] }, units);
    const { min, max } = field;
    let column = columns[key];
    for (let i = 0; i < column.length; i++) {
      if (!(column[i] < min || column[i] > max)) continue;
      if (column === columns[key]) column = column.slice();
      column[i] = checkField({ ...field, name: `${name}[${i}].${key}` }, column[i]);
    }
    return column;
  });
  return { lat, lon, length: lat.length, parts };
};

export interface AngleSettings {
  readonly unit: AngleUnit;
}

/** A reduction's argument. */
export const geometry =
  (kind: GeometryType) =>
  (name: string, given: unknown, { unit }: AngleSettings): Vertices =>
    readGeometry(name, given, kind, unit);

/** For what has no way to say that its answer is missing. */
export function refuseMissing({ lat, lon, parts }: Vertices): void {
  for (const { name, first, end } of parts) {
    for (let i = first; i < end; i++) {
      if (Number.isNaN(lat[i])) throw outOfRange(`${name}[${i - first}].lat`, 'a latitude', NaN);
      if (Number.isNaN(lon[i])) throw outOfRange(`${name}[${i - first}].lon`, 'finite', NaN);
    }
  }
}

export type Points = Pick<Vertices, 'lat' | 'lon'>;

export const rowsOf = ({ lat, lon }: Points, first: number, end: number): Points => ({
  lat: lat.subarray(first, end),
  lon: lon.subarray(first, end),
});

/** The starts and the ends of the legs between successive rows. */
export const legsOf = (points: Points): [Points, Points] => [
  rowsOf(points, 0, Math.max(0, points.lat.length - 1)),
  rowsOf(points, 1, points.lat.length),
];
