// The shortest routes on a sphere. Everything exported here is a member of `greatCircle`.
import type { LatLon } from '../geodetic/positions.js';
import { intermediatePoint, nearestPointOfLeg } from './along-leg.js';
import { courseTwin, finalCourseTwin } from './course.js';
import { clairaut, meridianCrossing, northernVertex, parallelCrossings } from './crossings.js';
import { destinationTwin } from './destination.js';
import { distanceTwin } from './distance.js';
import { meetingOfCircles, meetingOfCourses } from './intersections.js';
import { arcBetween } from './leg.js';
import {
  bare,
  FROM_TO,
  FROM_TO_FRACTION,
  FROM_TRAVEL,
  LAT_LON,
  operation,
  point,
  record,
  SPHERE,
} from './operation.js';
import { routeOf, type Route } from './route.js';
import type { Ends, Operation, Radial, RadiusOption, Travel } from './signatures.js';
import { trackTwin } from './track.js';

const POINT_FROM_TO = /* @__PURE__ */ ['point', 'from', 'to'].map(point);
const radial = (name: string): ReturnType<typeof record> => record(name, 'lat', 'lon', 'course');

/**
 * Great-circle distance in metres. Within 20 nm at any separation, antipodes included.
 *
 * @example
 * greatCircle.distance({ lat: 0, lon: 0 }, { lat: 0, lon: 1 }); // 111195.08
 */
export const distance: Operation<Ends, number> = /* @__PURE__ */ operation(SPHERE, FROM_TO, {
  name: 'greatCircle.distance',
  twin: distanceTwin,
});

/**
 * The initial course, within 2e-13° at any separation. NaN between a point and itself or its
 * antipode. At a pole, north is the direction in which the point's own meridian arrives.
 *
 * @example
 * greatCircle.course({ lat: 0, lon: 0 }, { lat: 45, lon: 90 }); // 45
 */
export const course: Operation<Ends, number> = /* @__PURE__ */ operation(SPHERE, FROM_TO, {
  name: 'greatCircle.course',
  twin: courseTwin,
});

/**
 * The course on arrival, to the accuracy of `course`.
 *
 * @example
 * greatCircle.finalCourse({ lat: 0, lon: 0 }, { lat: 45, lon: 90 }); // 90
 */
export const finalCourse: Operation<Ends, number> = /* @__PURE__ */ operation(SPHERE, FROM_TO, {
  name: 'greatCircle.finalCourse',
  twin: finalCourseTwin,
});

/**
 * The point after a distance in metres on an initial course. Within 20 nm up to one circuit.
 *
 * @example
 * greatCircle.destination({ lat: 0, lon: 179.5 }, { course: 90, distance: 111195.08 });
 * // { lat: 0, lon: -179.500000 }
 */
export const destination: Operation<[from: LatLon, travel: Travel], LatLon> =
  /* @__PURE__ */ operation(
    SPHERE,
    FROM_TRAVEL,
    { name: 'greatCircle.destination', twin: destinationTwin },
    LAT_LON,
  );

/**
 * Metres to the right of the circle from `from` through `to`, and along it from `from` to the
 * point abeam; left and behind are negative. Together they place the point within 20 nm. Null if
 * `from` and `to` define no circle.
 *
 * @example
 * greatCircle.track({ lat: 1, lon: -2 }, { lat: 0, lon: 0 }, { lat: 0, lon: 10 });
 * // { crossTrack: -111195.08, alongTrack: -222390.16 }
 */
export const track: Operation<
  [point: LatLon, ...Ends],
  { crossTrack: number; alongTrack: number } | null
> = /* @__PURE__ */ operation(
  SPHERE,
  POINT_FROM_TO,
  { name: 'greatCircle.track', twin: trackTwin },
  ['crossTrack', 'alongTrack'],
);

/**
 * The point at a fraction of the way, within 20 nm. Fractions outside [0, 1] carry on round the
 * circle. Null between antipodes.
 *
 * @example
 * greatCircle.intermediate({ lat: 0, lon: 170 }, { lat: 0, lon: -150 }, 0.5); // { lat: 0, lon: -170 }
 */
export const intermediate: Operation<[...Ends, fraction: number], LatLon | null> =
  /* @__PURE__ */ operation(SPHERE, FROM_TO_FRACTION, intermediatePoint, LAT_LON);

/**
 * The point of a finite leg that is nearest to `point`, with the metres to it from `point` and
 * along the leg. Null if the leg's ends are antipodes.
 *
 * @example
 * greatCircle.nearestPoint({ lat: 0, lon: -1 }, { lat: 0, lon: 0 }, { lat: 0, lon: 10 });
 * // { lat: 0, lon: 0, distance: 111195.08, alongTrack: 0 }
 */
export const nearestPoint: Operation<
  [point: LatLon, ...Ends],
  (LatLon & { distance: number; alongTrack: number }) | null
> = /* @__PURE__ */ operation(SPHERE, POINT_FROM_TO, nearestPointOfLeg, [
  'lat',
  'lon',
  'distance',
  'alongTrack',
]);

/**
 * The latitude at which the whole circle through two points crosses a meridian. NaN if it passes
 * through the poles.
 *
 * @example
 * greatCircle.latitudeAt({ lat: 0, lon: 0 }, { lat: 45, lon: 90 }, -90); // -45
 */
export const latitudeAt: Operation<[...Ends, lon: number], number> = /* @__PURE__ */ (() =>
  operation(SPHERE, [...FROM_TO, bare('lon')], meridianCrossing))();

/**
 * The longitudes at which the whole circle through two points crosses a parallel, going north and
 * going south. Null if it never does, or is the equator.
 *
 * @example
 * greatCircle.longitudesAt({ lat: 0, lon: 10 }, { lat: 45, lon: 100 }, 0);
 * // { northbound: 10, southbound: -170 }
 */
export const longitudesAt: Operation<
  [...Ends, lat: number],
  { northbound: number; southbound: number } | null
> = /* @__PURE__ */ (() =>
  operation(SPHERE, [...FROM_TO, bare('lat')], parallelCrossings, ['northbound', 'southbound']))();

/**
 * Clairaut's constant, sin(course) cos(lat), which is the same all round a great circle.
 *
 * @example
 * greatCircle.clairautConstant({ lat: 60, course: 90 }); // 0.5
 */
export const clairautConstant: Operation<[radial: { lat: number; course: number }], number> =
  /* @__PURE__ */ operation(SPHERE, [/* @__PURE__ */ record('radial', 'lat', 'course')], clairaut);

/**
 * The northernmost point of the circle; the southernmost is its antipode. Null for the equator.
 *
 * @example
 * greatCircle.vertex({ lat: 0, lon: 0, course: 30 }); // { lat: 60, lon: 90 }
 */
export const vertex: Operation<[radial: Radial], LatLon | null> = /* @__PURE__ */ operation(
  SPHERE,
  [/* @__PURE__ */ radial('radial')],
  northernVertex,
  LAT_LON,
);

/**
 * The point that two courses both reach within half a circle. Null if they leave on opposite sides
 * of the line between their starts, or lie on one circle.
 *
 * @example
 * greatCircle.intersectCourses({ lat: 0, lon: 0, course: 90 }, { lat: 10, lon: 20, course: 180 });
 * // { lat: 0, lon: 20 }
 */
export const intersectCourses: Operation<[first: Radial, second: Radial], LatLon | null> =
  /* @__PURE__ */ operation(
    SPHERE,
    /* @__PURE__ */ ['first', 'second'].map(radial),
    meetingOfCourses,
    LAT_LON,
  );

/**
 * Where two whole circles cross, each given by two points: the crossing nearer to the middle of
 * the first leg. The other is its antipode. Null if they are one circle.
 *
 * @example
 * const [west, east] = [{ lat: 0, lon: 0 }, { lat: 0, lon: 10 }];
 * greatCircle.intersectCircles(west, east, { lat: 10, lon: -20 }, { lat: 30, lon: -20 });
 * // { lat: 0, lon: -20 }
 */
export const intersectCircles: Operation<
  [from1: LatLon, to1: LatLon, from2: LatLon, to2: LatLon],
  LatLon | null
> = /* @__PURE__ */ operation(
  SPHERE,
  /* @__PURE__ */ ['from1', 'to1', 'from2', 'to2'].map(point),
  meetingOfCircles,
  LAT_LON,
);

/**
 * The route through waypoints in degrees as a GeoJSON geometry, cut at longitude 180. Null if two
 * successive waypoints are antipodes.
 *
 * @example
 * greatCircle.route([{ lat: 0, lon: 179.75 }, { lat: 0, lon: -179.75 }]).coordinates;
 * // [[[179.75, 0], [180, 0]], [[-180, 0], [-179.75, 0]]]
 */
export const route: Route<RadiusOption> = /* @__PURE__ */ routeOf(
  SPHERE,
  (row, { radius, unit }) => radius * arcBetween(row, 0, 2, unit).arc,
  intermediatePoint,
);
