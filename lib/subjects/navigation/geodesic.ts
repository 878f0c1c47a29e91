// The shortest routes on an ellipsoid. Everything exported here is a member of `geodesic`.
import { defineRows } from '../../runtime/index.js';
import { GEODESIC, onEllipsoid } from './geodesic/series.js';
import {
  courseTwin,
  destinationTwin,
  distanceTwin,
  intermediateTwin,
  inverseTwin,
} from './geodesic/twins.js';
import { COURSE, DESTINATION, DISTANCE, INTERMEDIATE, INVERSE } from './kinds.js';
import { distanceMatrixOf } from './many/distance-matrix.js';
import { alongOf, cumulativeDistanceOf, lengthOf } from './paths/measure.js';
import { routeOf } from './paths/route.js';
import { areaOf } from './polygons/area.js';
import { circleOf } from './polygons/circle.js';

/**
 * The shortest distance on the ellipsoid in metres. Within 1.5e-8 m on the Earth.
 *
 * @example
 * geodesic.distance({ lat: 0, lon: 0 }, { lat: 90, lon: 0 }); // 10001965.729
 */
export const distance = defineRows({ ...DISTANCE, ...onEllipsoid('distance', distanceTwin) });

/**
 * The initial course. NaN between a point and itself. Where several routes are equally short, as
 * between antipodes, it is that of one of them.
 *
 * @example
 * geodesic.course({ lat: 0, lon: 0 }, { lat: 0, lon: -10 }); // 270
 */
export const course = defineRows({ ...COURSE, ...onEllipsoid('course', courseTwin('course')) });

/**
 * The course on arrival.
 *
 * @example
 * geodesic.finalCourse({ lat: 80, lon: 0 }, { lat: 80, lon: 180 }); // 180
 */
export const finalCourse = defineRows({
  ...COURSE,
  ...onEllipsoid('finalCourse', courseTwin('finalCourse')),
});

/**
 * `distance`, `course` and `finalCourse` at once, for little more than the cost of one.
 *
 * @example
 * geodesic.inverse({ lat: 0, lon: 0 }, { lat: 0, lon: -1 });
 * // { distance: 111319.491, course: 270, finalCourse: 270 }
 */
export const inverse = defineRows({ ...INVERSE, ...onEllipsoid('inverse', inverseTwin) });

/**
 * The point after a distance in metres on an initial course. Within 1.5e-8 m on the Earth.
 *
 * @example
 * geodesic.destination({ lat: 0, lon: 0 }, { course: 90, distance: 111319.491 }); // { lat: 0, lon: 1.000000 }
 */
export const destination = defineRows({
  ...DESTINATION,
  ...onEllipsoid('destination', destinationTwin),
});

/**
 * The point at a fraction of the way. Fractions outside [0, 1] carry on along the geodesic.
 *
 * @example
 * geodesic.intermediate({ lat: 0, lon: 0 }, { lat: 90, lon: 0 }, 0.5); // { lat: 45.1443, lon: 0 }
 */
export const intermediate = defineRows({
  ...INTERMEDIATE,
  ...onEllipsoid('intermediate', intermediateTwin),
});

/**
 * As `greatCircle.route`, along geodesics.
 *
 * @throws RangeError for fewer than two waypoints, a missing one, or a latitude beyond ±90°.
 * @example
 * geodesic.route([{ lat: 35.55, lon: 139.78 }, { lat: 37.62, lon: -122.38 }]).type; // 'MultiLineString'
 */
export const route = routeOf(GEODESIC, distanceTwin, intermediateTwin);

const ROUTING = { model: GEODESIC, distance };

/**
 * The length in metres of a path of geodesics. NaN if a point is missing.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * geodesic.length({ lat: [0, 0, 0], lon: [179, -179, -178] }); // 333958.5
 */
export const length = lengthOf(ROUTING);

/**
 * The distance in metres from the start of a path to each of its points. NaN from a missing point
 * on.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * [...geodesic.cumulativeDistance({ lat: [0, 0, 0], lon: [0, 1, 3] })]; // [0, 111319.5, 333958.5]
 */
export const cumulativeDistance = cumulativeDistanceOf(ROUTING);

/**
 * The points at distances from the start of a path. Null before its start or past its end.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * geodesic.along({ lat: [0, 0, 5], lon: [0, 2, 2] }, 111319.49); // { lat: 0, lon: 1.000000 }
 */
export const along = alongOf(ROUTING, intermediate);

/**
 * The area in square metres of a polygon whose edges are geodesics, less its holes. Each ring
 * encloses its smaller side, whichever way it winds. NaN if a point is missing. With `edges:
 * 'straight'` a ring encloses what it does on a map of longitude and latitude.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * geodesic.area({ lat: [0, 0, 90], lon: [0, 90, 0] }, { unit: 'km' }); // 63758202.7
 */
export const area = areaOf(GEODESIC, 'geodesic');

/**
 * The points within a distance of a centre as a GeoJSON geometry, split at the antimeridian.
 *
 * @throws RangeError for a missing or invalid centre, or a radius that is not positive and under
 * half the circumference.
 * @example
 * geodesic.circle({ lat: 0, lon: 180 }, 1000).type; // 'MultiPolygon'
 */
export const circle = circleOf(GEODESIC, distanceTwin, destinationTwin);

/**
 * The distance from each point of `from` to each of `to`, with a row for each of `from`.
 *
 * @throws RangeError if the matrix is too large to allocate.
 * @example
 * [...geodesic.distanceMatrix({ lat: [0, 0], lon: [0, 1] }, { lat: [0, 0], lon: [1, 3] })];
 * // [111319.5, 333958.5, 0, 222639.0]
 */
export const distanceMatrix = distanceMatrixOf(ROUTING);
