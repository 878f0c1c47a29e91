// The World Magnetic Model, through the geomagnetism package. Only this file imports its tables.
import geomagnetism, { type GeomagnetismModel } from 'geomagnetism';
import type { ColumnsIn } from '../backend/columns.js';
import { checkNumber, checkRecord, outOfRange } from '../backend/errors.js';
import { DEGREES } from '../math/angle-unit.js';
import { atan2 } from '../math/atan2.js';
import { wrapLongitude } from '../math/bearing.js';
import { forwardRows } from '../rows/forward.js';
import { ANGLE, LATITUDE, LONGITUDE, NUMBER, orElse } from '../rows/quantity.js';
import { isRecords } from '../rows/shapes.js';
import { defineVariants, refuseLookalikes } from '../rows/variants.js';
import { FOOT } from './constants.js';
import { altitude, type AviationOptions } from './fields.js';

export interface MagneticPlace {
  lat: number;
  lon: number;
  /** Above the ellipsoid, from −1 to 850 km. The default is 0. */
  altitudeFt?: number;
}

export interface MagneticDate {
  /** A Date, an ISO 8601 date, or a decimal year. The default is now. */
  date?: Date | string | number;
}

export interface MagneticVariation<Value = number> {
  /** Degrees from true north to magnetic north, east-positive. */
  variation: Value;
  /** The date is outside the model's five years, so the value is an extrapolation. */
  outOfDate: boolean;
}

const EPOCH = 2025;
const LIFE = 5;

// The package ends the model seven weeks early, and then throws or writes to the console. The field
// is linear in time, so two dates that it accepts give every other.
const SPAN = 4;
let snapshots: GeomagnetismModel[] | undefined;

// Closer to a pole than this (11 m), the package's arcsine loses the eastward component.
const HIGHEST_LATITUDE = 89.9999;

function decimalYear(date: unknown): number {
  const expected = 'a Date, an ISO 8601 date or a decimal year';
  const iso = typeof date === 'string' && /^\d{4}-\d\d-\d\d/.test(date);
  if (!iso && Object.prototype.toString.call(date) !== '[object Date]')
    return checkNumber('date', date, 0, 9999, expected);
  const time = new Date(date as Date | string);
  if (Number.isNaN(time.getTime())) throw outOfRange('date', 'a valid date', String(date));
  const year = time.getUTCFullYear();
  // The calendar repeats every 400 years, and Date.UTC misreads years below 100.
  const twin = 2000 + (year % 400);
  const start = Date.UTC(twin, 0);
  return year + (time.setUTCFullYear(twin) - start) / (Date.UTC(twin + 1, 0) - start);
}

const DATE = { ...NUMBER, coerce: (_: string, date: unknown) => decimalYear(date) };

const declination = defineVariants({
  inputs: {
    lat: LATITUDE,
    lon: LONGITUDE,
    altitudeFt: orElse(altitude(-1e3, 850e3), 0),
    date: DATE,
  },
  outputs: { variation: ANGLE },
  formula: ([lat, lon, altitudeFt, year]) => {
    snapshots ??= [EPOCH, EPOCH + SPAN].map((at) => geomagnetism.model(new Date(Date.UTC(at, 0))));
    const offPole = Math.min(Math.max(lat, -HIGHEST_LATITUDE), HIGHEST_LATITUDE);
    const place = [offPole, wrapLongitude(lon, DEGREES), (altitudeFt * FOOT) / 1000];
    const [first, last] = snapshots.map((model) => model.point(place));
    const t = (year - EPOCH) / SPAN;
    return atan2(first.y + t * (last.y - first.y), first.x + t * (last.x - first.x), DEGREES);
  },
});

/**
 * Magnetic variation from WMM2025, which covers 2025 to 2029. It matches NOAA's test values to
 * their 0.01°. Any other date gets an extrapolation, marked `outOfDate`.
 *
 * @example
 * magneticVariation({ lat: 33.95, lon: -118.4, date: '2026-07-01' });
 * // { variation: 11.4, outOfDate: false }
 */
export const magneticVariation = forwardRows<{
  (
    input: MagneticPlace & MagneticDate,
    options?: AviationOptions<{ variation: number }>,
  ): MagneticVariation;
  (
    input: ColumnsIn<MagneticPlace> & MagneticDate,
    options?: AviationOptions<{ variation: Float64Array }>,
  ): MagneticVariation<Float64Array>;
}>(1, ([input, options]) => {
  const given = checkRecord('the input', input);
  if (given.altitudeFt === undefined)
    refuseLookalikes(given, 'altitudeFt', /^alt(?:itude)?(?:ft|k?m)?$/i);
  if (given.date === undefined) refuseLookalikes(given, 'date', /^year$/);
  if (isRecords(given)) return { to: declination };
  const { lat, lon, altitudeFt, date = new Date() } = given;
  const year = decimalYear(date);
  const outOfDate = year < EPOCH || year >= EPOCH + LIFE;
  return {
    to: declination,
    args: [{ lat, lon, altitudeFt, date: year }, options],
    amend: (result) => Object.assign(result as object, { outOfDate }),
  };
});
