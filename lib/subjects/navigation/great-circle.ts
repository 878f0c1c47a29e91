// The shortest routes on a sphere. Everything exported here is a member of `greatCircle`.
import {
  ANGLE,
  defineRows,
  formulaTwin,
  LATITUDE,
  LENGTH,
  LONGITUDE,
  NO_LIMITS,
  setting,
} from '../../runtime/index.js';
import { LAT_LON } from '../geodetic/index.js';
import {
  COURSE,
  CROSSING,
  DESTINATION,
  DISTANCE,
  FROM_TO,
  INTERMEDIATE,
  INVERSE,
  POINT_FROM_TO,
  RADIAL,
} from './kinds.js';
import { distanceMatrixOf } from './many/distance-matrix.js';
import { SPHERE_PARAMETERS } from './parameters.js';
import { alongOf, cumulativeDistanceOf, lengthOf } from './paths/measure.js';
import type { Geometry } from './paths/read-geometry.js';
import { routeOf } from './paths/route.js';
import { areaOf } from './polygons/area.js';
import { boundsOfCircle, circleOf } from './polygons/circle.js';
import { AMONG_CANDIDATES, ON_PATH } from './search/one-off.js';
import { NEAREST_ON_PATH } from './search/path-search.js';
import { NEAREST } from './search/point-search.js';
import { intermediatePoint, nearestPointOfLeg } from './sphere/along-leg.js';
import { courseTwin, finalCourseTwin } from './sphere/course.js';
import {
  clairaut,
  meridianCrossing,
  northernVertex,
  parallelCrossings,
} from './sphere/crossings.js';
import { destinationTwin } from './sphere/destination.js';
import { distanceTwin } from './sphere/distance.js';
import { meetingOfCircles, meetingOfCourses, meetingOfLegs } from './sphere/intersections.js';
import { trackTwin } from './sphere/track.js';
import { onSphere, SPHERE, together } from './surface.js';

export { simplify } from './tracks/simplify.js';
export { contains } from './polygons/contains.js';

/**
 * Great-circle distance in metres. Within 2e-8 m at any separation, antipodes included.
 *
 * @example
 * greatCircle.distance({ lat: 0, lon: 0 }, { lat: 0, lon: 1 }); // 111195.08
 */
export const distance = defineRows({ ...DISTANCE, ...onSphere('distance', distanceTwin) });

/**
 * The initial course, within 2e-13° at any separation. NaN between a point and itself or its
 * antipode. At a pole, north is the direction in which the point's own meridian arrives.
 *
 * @example
 * greatCircle.course({ lat: 0, lon: 0 }, { lat: 45, lon: 90 }); // 45
 */
export const course = defineRows({ ...COURSE, ...onSphere('course', courseTwin) });

/**
 * The course on arrival, to the accuracy of `course`.
 *
 * @example
 * greatCircle.finalCourse({ lat: 0, lon: 0 }, { lat: 45, lon: 90 }); // 90
 */
export const finalCourse = defineRows({ ...COURSE, ...onSphere('finalCourse', finalCourseTwin) });

/**
 * `distance`, `course` and `finalCourse` at once. For long columns, three calls are quicker.
 *
 * @example
 * greatCircle.inverse({ lat: 0, lon: 0 }, { lat: 0, lon: -1 });
 * // { distance: 111195.08, course: 270, finalCourse: 270 }
 */
export const inverse = defineRows({
  ...INVERSE,
  options: SPHERE,
  kernel: together(distanceTwin, courseTwin, finalCourseTwin),
});

/**
 * The point after a distance in metres on an initial course. Within 2e-8 m up to one circuit.
 *
 * @example
 * greatCircle.destination({ lat: 0, lon: 179.5 }, { course: 90, distance: 111195.08 });
 * // { lat: 0, lon: -179.500000 }
 */
export const destination = defineRows({
  ...DESTINATION,
  ...onSphere('destination', destinationTwin),
});

/**
 * The cross-track and along-track distances: metres to the right of the circle from `from` through
 * `to`, and along it from `from` to the point abeam; left and behind are negative. Together they
 * locate the point within 2e-8 m. Null if `from` and `to` define no circle.
 *
 * @example
 * greatCircle.track({ lat: 1, lon: -2 }, { lat: 0, lon: 0 }, { lat: 0, lon: 10 });
 * // { crossTrack: -111195.08, alongTrack: -222390.16 }
 */
export const track = defineRows({
  arguments: POINT_FROM_TO,
  outputs: { crossTrack: LENGTH, alongTrack: LENGTH },
  ...onSphere('track', trackTwin),
  partial: true,
});

/**
 * The point at a fraction of the way, within 2e-8 m up to one circuit. Fractions outside [0, 1]
 * carry on round the circle, and the error grows with the distance. Null between antipodes.
 *
 * @example
 * greatCircle.intermediate({ lat: 0, lon: 170 }, { lat: 0, lon: -150 }, 0.5); // { lat: 0, lon: -170 }
 */
export const intermediate = defineRows({
  ...INTERMEDIATE,
  options: SPHERE,
  kernel: { name: 'greatCircle.intermediate', struct: SPHERE_PARAMETERS },
  formula: intermediatePoint,
  partial: true,
});

/**
 * The point of a finite leg that is nearest to `point`, with the metres to it from `point` and
 * along the leg. Null if the leg's ends are antipodes.
 *
 * @example
 * greatCircle.nearestPoint({ lat: 0, lon: -1 }, { lat: 0, lon: 0 }, { lat: 0, lon: 10 });
 * // { lat: 0, lon: 0, distance: 111195.08, alongTrack: 0 }
 */
export const nearestPoint = defineRows({
  arguments: POINT_FROM_TO,
  outputs: { ...LAT_LON, distance: LENGTH, alongTrack: LENGTH },
  options: SPHERE,
  kernel: { name: 'greatCircle.nearestPoint', struct: SPHERE_PARAMETERS },
  formula: nearestPointOfLeg,
  partial: true,
});

/**
 * The latitude at which the whole circle through two points crosses a meridian. NaN if it passes
 * through the poles.
 *
 * @example
 * greatCircle.latitudeAt({ lat: 0, lon: 0 }, { lat: 45, lon: 90 }, -90); // -45
 */
export const latitudeAt = defineRows({
  arguments: [...FROM_TO, { lon: LONGITUDE }],
  outputs: LATITUDE,
  options: SPHERE,
  formula: meridianCrossing,
});

/**
 * The longitudes at which the whole circle through two points crosses a parallel, going north and
 * going south. Null if it never does, or is the equator.
 *
 * @example
 * greatCircle.longitudesAt({ lat: 0, lon: 10 }, { lat: 45, lon: 100 }, 0);
 * // { northbound: 10, southbound: -170 }
 */
export const longitudesAt = defineRows({
  arguments: [...FROM_TO, { lat: LATITUDE }],
  outputs: { northbound: LONGITUDE, southbound: LONGITUDE },
  options: SPHERE,
  formula: parallelCrossings,
  partial: true,
});

/**
 * Clairaut's constant, sin(course) cos(lat), which is the same all round a great circle.
 *
 * @example
 * greatCircle.clairautConstant({ lat: 60, course: 90 }); // 0.5
 */
export const clairautConstant = defineRows({
  arguments: [{ radial: { lat: LATITUDE, course: ANGLE } }],
  options: SPHERE,
  formula: clairaut,
});

/**
 * The northernmost point of the circle; the southernmost is its antipode. Null for the equator.
 *
 * @example
 * greatCircle.vertex({ lat: 0, lon: 0, course: 30 }); // { lat: 60, lon: 90 }
 */
export const vertex = defineRows({
  arguments: [{ radial: RADIAL }],
  outputs: LAT_LON,
  options: SPHERE,
  formula: northernVertex,
  partial: true,
});

/**
 * The point that two courses both reach within half a circle. Null if they leave on opposite sides
 * of the line between their starts, or lie on one circle.
 *
 * @example
 * greatCircle.intersectCourses({ lat: 0, lon: 0, course: 90 }, { lat: 10, lon: 20, course: 180 });
 * // { lat: 0, lon: 20 }
 */
export const intersectCourses = defineRows({
  arguments: [{ first: RADIAL }, { second: RADIAL }],
  outputs: LAT_LON,
  options: SPHERE,
  formula: meetingOfCourses,
  partial: true,
});

/**
 * Where two whole circles cross, each given by two points: the crossing nearer to the middle of
 * the first leg. The other is its antipode. Null if they are one circle.
 *
 * @example
 * const [west, east] = [{ lat: 0, lon: 0 }, { lat: 0, lon: 10 }];
 * greatCircle.intersectCircles(west, east, { lat: 10, lon: -20 }, { lat: 30, lon: -20 });
 * // { lat: 0, lon: -20 }
 */
export const intersectCircles = defineRows({
  ...CROSSING,
  options: SPHERE,
  formula: meetingOfCircles,
});

/**
 * The route through waypoints in degrees as a GeoJSON geometry, split at the antimeridian. Null if
 * two successive waypoints are antipodes.
 *
 * @throws RangeError for fewer than two waypoints, a missing one, or a latitude beyond ±90°.
 * @example
 * greatCircle.route([{ lat: 0, lon: 179.75 }, { lat: 0, lon: -179.75 }]).coordinates;
 * // [[[179.75, 0], [180, 0]], [[-180, 0], [-179.75, 0]]]
 */
export const route = routeOf(
  SPHERE,
  distanceTwin,
  formulaTwin(intermediatePoint, Array(5).fill(NO_LIMITS)),
);

/**
 * Where two finite legs cross or touch. Null if they do not, if they lie on one circle, or if the
 * ends of either are one point or antipodes.
 *
 * @example
 * const [west, east] = [{ lat: 0, lon: 170 }, { lat: 0, lon: -170 }];
 * greatCircle.intersectLegs(west, east, { lat: -5, lon: 175 }, { lat: 5, lon: 175 }); // { lat: 0, lon: 175 }
 */
export const intersectLegs = defineRows({ ...CROSSING, options: SPHERE, formula: meetingOfLegs });

/**
 * The point of a path that is nearest to each of `points`, with the metres to it from that point
 * and along the path. `leg` is the index of the point at which its leg starts. Null if a point of
 * the path is missing, or a leg joins antipodes.
 *
 * @example
 * greatCircle.nearestOnPath({ lat: 1, lon: 3 }, { lat: [0, 0, 0], lon: [0, 2, 4] });
 * // { lat: 0, lon: 3, distance: 111195.08, alongTrack: 333585.24, leg: 1 }
 */
export const nearestOnPath = defineRows({
  arguments: [{ points: LAT_LON }, { path: setting<Geometry>() }],
  options: ON_PATH,
  ...NEAREST_ON_PATH,
});

/**
 * The index of the candidate nearest to each point, the first of any that tie, and the metres to
 * it. A missing candidate is skipped, and with none the result is null.
 *
 * @example
 * greatCircle.nearest({ lat: 0, lon: 179.5 }, { lat: [0, 0], lon: [170, -179.5] });
 * // { index: 1, distance: 111195.08 }
 */
export const nearest = defineRows({
  arguments: [{ points: LAT_LON }, { candidates: setting<Geometry>() }],
  options: AMONG_CANDIDATES,
  ...NEAREST,
});

/**
 * The smallest bounding box of every point within a distance of a centre. Across longitude 180,
 * `west` is greater than `east`; round a pole they are −180 and 180.
 *
 * @example
 * greatCircle.bounds({ lat: 0, lon: 179.5 }, 111195.08);
 * // { south: -1.000000, west: 178.500000, north: 1.000000, east: -179.500000 }
 */
export const bounds = defineRows({
  arguments: [{ centre: LAT_LON }, { radius: { ...LENGTH, min: 0 } }],
  outputs: { south: LATITUDE, west: LONGITUDE, north: LATITUDE, east: LONGITUDE },
  options: SPHERE,
  formula: boundsOfCircle,
});

const ROUTING = { model: SPHERE, distance };

/**
 * The length in metres of a path of great circles. NaN if a point is missing.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * greatCircle.length({ lat: [0, 0, 0], lon: [179, -179, -178] }); // 333585.2
 */
export const length = lengthOf(ROUTING);

/**
 * The distance in metres from the start of a path to each of its points. NaN from a missing point
 * on.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * [...greatCircle.cumulativeDistance({ lat: [0, 0, 0], lon: [0, 1, 3] })]; // [0, 111195.1, 333585.2]
 */
export const cumulativeDistance = cumulativeDistanceOf(ROUTING);

/**
 * The points at distances from the start of a path. Null before its start or past its end.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * greatCircle.along({ lat: [0, 0, 5], lon: [0, 2, 2] }, 111195.08); // { lat: 0, lon: 1.000000 }
 */
export const along = alongOf(ROUTING, intermediate);

/**
 * The area in square metres of a polygon whose edges are great circles, less its holes. Each ring
 * encloses its smaller side, whichever way it winds. NaN if a point is missing. With `edges:
 * 'straight'` a ring encloses what it does on a map of longitude and latitude.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * greatCircle.area({ lat: [0, 0, 90], lon: [0, 90, 0] }, { unit: 'km' }); // 63758235.1
 */
export const area = areaOf(SPHERE, 'great-circle');

/**
 * The points within a distance of a centre as a GeoJSON geometry, split at the antimeridian.
 *
 * @throws RangeError for a missing or invalid centre, or a radius that is not positive and under
 * half the circumference.
 * @example
 * greatCircle.circle({ lat: 0, lon: 180 }, 1000).type; // 'MultiPolygon'
 */
export const circle = circleOf(SPHERE, distanceTwin, destinationTwin);

/**
 * The distance from each point of `from` to each of `to`, with a row for each of `from`.
 *
 * @throws RangeError if the matrix is too large to allocate.
 * @example
 * [...greatCircle.distanceMatrix({ lat: [0, 0], lon: [0, 1] }, { lat: [0, 0], lon: [1, 3] })];
 * // [111195.1, 333585.2, 0, 222390.2]
 */
export const distanceMatrix = distanceMatrixOf(ROUTING);
