// A track is a path with time, and perhaps height.
import type { AngleUnit } from '../../../math/index.js';
import {
  aliasesOf,
  isObject,
  isRecords,
  LENGTH,
  NUMBER,
  orElse,
  outOfRange,
  readRows,
  records,
  timeOfDate,
  wrongType,
} from '../../../runtime/index.js';
import type { Column, Fields, Records, Strided } from '../../../runtime/index.js';
import { LAT_LON, type LatLon } from '../../geodetic/index.js';
import { readGeometry, type Vertices } from '../paths/read-geometry.js';

/** Milliseconds or Dates. */
export type Times = Column | Strided | readonly (Date | number)[];

/** Points in the order of their times. */
export type Track =
  | readonly (LatLon & { readonly time: number | Date; readonly height?: number | null })[]
  | Records
  | {
      readonly lat: Column | Strided;
      readonly lon: Column | Strided;
      readonly time: Times;
      readonly height?: Column | Strided;
    };

export const INSTANT = {
  ...NUMBER,
  coerce: (name: string, date: Date) => timeOfDate(name, date, 'a Date or milliseconds'),
};

export interface Fixes extends Vertices {
  readonly time: Float64Array;
  readonly height: Float64Array | undefined;
}

/** Whether columns, or any item of a list, has a field. */
export function hasField(given: unknown, key: 'time' | 'height'): boolean {
  if (isRecords(given)) return key in given.sources || hasField(given.list, key);
  const has = (item: unknown): boolean =>
    isObject(item) && (item[aliasesOf(item)[key] ?? key] ?? undefined) !== undefined;
  return Array.isArray(given) ? given.some(has) : has(given);
}

export function readTrack(
  name: string,
  given: unknown,
  unit: AngleUnit,
  withHeight: boolean,
): Fixes {
  if (isObject(given) && 'coordinates' in given)
    throw wrongType(
      name,
      '{ lat, lon, time } or an array of those, since GeoJSON has no times',
      given,
    );
  const fields: Fields = {
    ...LAT_LON,
    time: INSTANT,
    ...(withHeight && { height: orElse(LENGTH, NaN) }),
  };
  const list = Array.isArray(given) ? records(given) : given;
  const [lat, lon, time, height] = readRows(name, fields, list, unit.quarterTurn).columns;
  for (let i = 0; i < time.length; i++) {
    if (!Number.isFinite(time[i])) throw outOfRange(`${name}[${i}].time`, 'a time', time[i]);
    if (i > 0 && time[i] < time[i - 1])
      throw outOfRange(
        `${name}[${i}].time`,
        `no earlier than the ${time[i - 1]} before it`,
        time[i],
      );
  }
  return { ...readGeometry(name, { lat, lon }, 'LineString', unit), time, height };
}
