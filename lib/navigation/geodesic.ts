// The shortest routes on an ellipsoid, by Karney's geographiclib-geodesic (Algorithms for
// geodesics, 2013). Everything exported here is a member of `geodesic`.
import geographiclib from 'geographiclib-geodesic';
import { LAT_LON } from '../geodetic/kinds.js';
import { wrapCourse } from '../math/bearing.js';
import { defineRows } from '../rows/define.js';
import { formula } from '../rows/formula.js';
import { ANGLE, LENGTH } from '../rows/quantity.js';
import { FROM_TO, FROM_TO_FRACTION, FROM_TRAVEL } from './kinds.js';
import { routeOf } from './paths/route.js';
import { pointAt } from './sphere/destination.js';
import { ELLIPSOID, type Formula, type Surface } from './surface.js';

type Solver = typeof geographiclib.Geodesic.WGS84;

let latest: { radius: number; flattening: number; solver: Solver } | undefined;

function solverFor({ radius, flattening }: Surface): Solver {
  if (latest?.radius !== radius || latest.flattening !== flattening)
    latest = {
      radius,
      flattening,
      solver: new geographiclib.Geodesic.Geodesic(radius, flattening),
    };
  return latest.solver;
}

// The package works in degrees. Dividing keeps a quarter turn exact in both directions.
const toDegrees = (angle: number, { unit }: Surface): number =>
  unit.quarterTurn === 90 ? angle : (angle / unit.quarterTurn) * 90;
const fromDegrees = (angle: number, { unit }: Surface): number =>
  unit.quarterTurn === 90 ? angle : (angle / 90) * unit.quarterTurn;

function inverse(
  row: readonly number[],
  surface: Surface,
): Record<'s12' | 'azi1' | 'azi2', number> {
  const [lat1, lon1, lat2, lon2] = row.map((angle) => toDegrees(angle, surface));
  const { s12 = NaN, azi1 = NaN, azi2 = NaN } = solverFor(surface).Inverse(lat1, lon1, lat2, lon2);
  return { s12, azi1, azi2 };
}

function direct(
  row: readonly number[],
  degrees: number,
  metres: number,
  surface: Surface,
): number[] {
  const [lat, lon] = row.map((angle) => toDegrees(angle, surface));
  const { lat2 = NaN, lon2 = NaN } = solverFor(surface).Direct(lat, lon, degrees, metres);
  return [fromDegrees(lat2, surface) + 0, fromDegrees(lon2, surface) + 0];
}

const length: Formula = (row, surface) => inverse(row, surface).s12;

function courseAt(end: 'azi1' | 'azi2'): Formula {
  return (row, surface) => {
    const line = inverse(row, surface);
    return line.s12 === 0 ? null : wrapCourse(fromDegrees(line[end], surface), surface.unit);
  };
}

const endPoint: Formula = (row, surface) =>
  direct(row, toDegrees(row[2], surface), row[3], surface);

const pointBetween: Formula = (row, surface) => {
  const fraction = row[4];
  if (fraction === 0 || fraction === 1) return pointAt(row, 2 * fraction, surface.unit);
  const { azi1, s12 } = inverse(row, surface);
  return direct(row, azi1, fraction * s12, surface);
};

/**
 * The shortest distance on the ellipsoid in metres. Within 15 nm on the Earth.
 *
 * @example
 * geodesic.distance({ lat: 0, lon: 0 }, { lat: 90, lon: 0 }); // 10001965.729
 */
export const distance = defineRows({
  arguments: FROM_TO,
  outputs: LENGTH,
  options: ELLIPSOID,
  kernel: formula(length),
});

/**
 * The initial course. NaN between a point and itself. Where several routes are equally short, as
 * between antipodes, it is that of one of them.
 *
 * @example
 * geodesic.course({ lat: 0, lon: 0 }, { lat: 0, lon: -10 }); // 270
 */
export const course = defineRows({
  arguments: FROM_TO,
  outputs: ANGLE,
  options: ELLIPSOID,
  kernel: formula(courseAt('azi1')),
});

/**
 * The course on arrival.
 *
 * @example
 * geodesic.finalCourse({ lat: 80, lon: 0 }, { lat: 80, lon: 180 }); // 180
 */
export const finalCourse = defineRows({
  arguments: FROM_TO,
  outputs: ANGLE,
  options: ELLIPSOID,
  kernel: formula(courseAt('azi2')),
});

/**
 * The point after a distance in metres on an initial course. Within 15 nm on the Earth.
 *
 * @example
 * geodesic.destination({ lat: 0, lon: 0 }, { course: 90, distance: 111319.491 }); // { lat: 0, lon: 1.000000 }
 */
export const destination = defineRows({
  arguments: FROM_TRAVEL,
  outputs: LAT_LON,
  options: ELLIPSOID,
  kernel: formula(endPoint),
});

/**
 * The point at a fraction of the way. Fractions outside [0, 1] carry on along the geodesic.
 *
 * @example
 * geodesic.intermediate({ lat: 0, lon: 0 }, { lat: 90, lon: 0 }, 0.5); // { lat: 45.1443, lon: 0 }
 */
export const intermediate = defineRows({
  arguments: FROM_TO_FRACTION,
  outputs: LAT_LON,
  options: ELLIPSOID,
  kernel: formula(pointBetween),
});

/**
 * As `greatCircle.route`, along geodesics.
 *
 * @example
 * geodesic.route([{ lat: 35.55, lon: 139.78 }, { lat: 37.62, lon: -122.38 }]).type; // 'MultiLineString'
 */
export const route = routeOf(ELLIPSOID, length, pointBetween);
