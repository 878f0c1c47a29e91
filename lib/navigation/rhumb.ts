// Routes of constant course on a sphere. Everything exported here is a member of `rhumb`.
import { LAT_LON } from '../geodetic/kinds.js';
import type { AngleUnit } from '../math/angle-unit.js';
import { atan2 } from '../math/atan2.js';
import { longitudeDifference, sinCosOf, wrapCourse, wrapLongitude } from '../math/bearing.js';
import { defineRows } from '../rows/define.js';
import { formula } from '../rows/formula.js';
import { ANGLE, LENGTH } from '../rows/quantity.js';
import { FROM_TO, FROM_TO_FRACTION, FROM_TRAVEL } from './kinds.js';
import { routeOf } from './paths/route.js';
import { pointAt } from './sphere/destination.js';
import { SPHERE, type Formula } from './surface.js';

/**
 * Δφ / Δψ, where ψ = asinh tan φ is the Mercator latitude: the length of a unit of longitude,
 * averaged along the line. 0 if either end is a pole. Δψ comes from one asinh rather than the
 * difference of two, which would cancel near due east.
 */
function meanParallel(lat1: number, lat2: number, unit: AngleUnit): number {
  if (Math.max(Math.abs(lat1), Math.abs(lat2)) === unit.quarterTurn) return 0;
  const first = sinCosOf(lat1, unit);
  const second = sinCosOf(lat2, unit);
  const rise = lat2 - lat1;
  if (Math.abs(rise) < 1e-100) return first.cos;
  // sin φ₂ − sin φ₁. Within one hemisphere it is tan ½Δφ (cos φ₁ + cos φ₂), which cannot cancel.
  const half = sinCosOf(rise / 2, unit);
  const sines =
    lat1 * lat2 > 0 ? (half.sin / half.cos) * (first.cos + second.cos) : second.sin - first.sin;
  return (rise * unit.inRadians) / Math.asinh(sines / (first.cos * second.cos));
}

/** The easting of the shorter line between two points, as an angle at the centre. */
function departure([lat1, lon1, lat2, lon2]: readonly number[], unit: AngleUnit): number {
  return longitudeDifference(lon1, lon2, unit) * meanParallel(lat1, lat2, unit);
}

/** The point after a northing and an easting, both as angles at the centre. */
function sail(
  row: readonly number[],
  north: number,
  east: number,
  unit: AngleUnit,
): number[] | null {
  const lat = row[0] + north;
  const lon = wrapLongitude(row[1], unit);
  // The distance to a pole, once rounded, may overshoot it by a few ulps.
  const beyond = Math.abs(lat) / unit.quarterTurn - 1;
  if (!(beyond < 1e-15)) return null;
  if (beyond >= 0) return [Math.sign(lat) * unit.quarterTurn, lon];
  if (east === 0) return [lat, lon];
  // Any other line from a pole has already wound round it without end.
  const sweep = east / meanParallel(row[0], lat, unit);
  return Number.isFinite(sweep) ? [lat, wrapLongitude(lon + sweep, unit)] : null;
}

const length: Formula = (row, { radius, unit }) =>
  radius * (unit.inRadians * Math.hypot(row[2] - row[0], departure(row, unit)));

const constantCourse: Formula = (row, { unit }) => {
  const north = row[2] - row[0];
  const east = departure(row, unit);
  return north === 0 && east === 0 ? null : wrapCourse(atan2(east, north, unit), unit);
};

const endPoint: Formula = (row, { radius, unit }) => {
  const { sin, cos } = sinCosOf(row[2], unit);
  const arc = (row[3] / radius) * unit.perRadian;
  return sail(row, arc * cos, arc * sin, unit);
};

const pointBetween: Formula = (row, { unit }) => {
  const [lat1, lon1, lat2, lon2, fraction] = row;
  if (fraction === 0 || fraction === 1) return pointAt(row, 2 * fraction, unit);
  // From a pole the line is the meridian of its other end.
  const start = [lat1, Math.abs(lat1) === unit.quarterTurn ? lon2 : lon1];
  return sail(start, fraction * (lat2 - lat1), fraction * departure(row, unit), unit);
};

/**
 * The length in metres of the shorter rhumb line between two points. Within 30 nm.
 *
 * @example
 * rhumb.distance({ lat: 60, lon: 179 }, { lat: 60, lon: -179 }); // 111195.08
 */
export const distance = defineRows({
  arguments: FROM_TO,
  outputs: LENGTH,
  options: SPHERE,
  kernel: formula(length),
});

/**
 * The constant course of that line. NaN between a point and itself.
 *
 * @example
 * rhumb.course({ lat: 60, lon: 179 }, { lat: 60, lon: -179 }); // 90
 */
export const course = defineRows({
  arguments: FROM_TO,
  outputs: ANGLE,
  options: SPHERE,
  kernel: formula(constantCourse),
});

/**
 * The point after a distance in metres on a constant course. Null if a pole comes first, or if the
 * line leaves a pole on anything but a meridian.
 *
 * @example
 * rhumb.destination({ lat: -16.5, lon: -179.5 }, { course: 270, distance: 100e3 });
 * // { lat: -16.5, lon: 179.562054804 }
 */
export const destination = defineRows({
  arguments: FROM_TRAVEL,
  outputs: LAT_LON,
  options: SPHERE,
  kernel: formula(endPoint),
  partial: true,
});

/**
 * The point at a fraction of the way. Fractions outside [0, 1] carry on, and give null past a pole.
 *
 * @example
 * rhumb.intermediate({ lat: 60, lon: 0 }, { lat: 60, lon: 40 }, 0.25); // { lat: 60, lon: 10 }
 */
export const intermediate = defineRows({
  arguments: FROM_TO_FRACTION,
  outputs: LAT_LON,
  options: SPHERE,
  kernel: formula(pointBetween),
  partial: true,
});

/**
 * As `greatCircle.route`, along rhumb lines.
 *
 * @example
 * rhumb.route([{ lat: 60, lon: 0 }, { lat: 60, lon: 3 }]).coordinates; // [[0, 60], [1.5, 60], [3, 60]]
 */
export const route = routeOf(SPHERE, length, pointBetween);
