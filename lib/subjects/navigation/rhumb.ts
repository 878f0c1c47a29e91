// Routes of constant course, on a sphere or, with the option `ellipsoid`, on that. Everything
// exported here is a member of `rhumb`.
import { defineRows } from '../../runtime/index.js';
import { COURSE, DESTINATION, DISTANCE, INTERMEDIATE, INVERSE } from './kinds.js';
import { distanceMatrixOf } from './many/distance-matrix.js';
import { alongOf, cumulativeDistanceOf, lengthOf } from './paths/measure.js';
import { routeOf } from './paths/route.js';
import {
  courseKernel,
  destinationKernel,
  distanceKernel,
  intermediateKernel,
} from './rhumb/line.js';
import { RHUMB } from './rhumb/series.js';
import { together } from './surface.js';

/**
 * The length in metres of the shorter rhumb line between two points. Within 3e-8 m.
 *
 * @example
 * rhumb.distance({ lat: 60, lon: 179 }, { lat: 60, lon: -179 }); // 111195.08
 */
export const distance = defineRows({ ...DISTANCE, options: RHUMB, kernel: distanceKernel });

/**
 * The constant course of that line. NaN between a point and itself.
 *
 * @example
 * rhumb.course({ lat: 60, lon: 179 }, { lat: 60, lon: -179 }); // 90
 */
export const course = defineRows({ ...COURSE, options: RHUMB, kernel: courseKernel });

/**
 * `distance` and `course` at once; the final course is the same. For long columns, two calls are
 * quicker.
 *
 * @example
 * rhumb.inverse({ lat: 60, lon: 179 }, { lat: 60, lon: -179 });
 * // { distance: 111195.08, course: 90, finalCourse: 90 }
 */
export const inverse = defineRows({
  ...INVERSE,
  options: RHUMB,
  kernel: together(distanceKernel.twin, courseKernel.twin, courseKernel.twin),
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
  ...DESTINATION,
  options: RHUMB,
  kernel: destinationKernel,
  partial: true,
});

/**
 * The point at a fraction of the way. Fractions outside [0, 1] carry on, and give null past a pole.
 *
 * @example
 * rhumb.intermediate({ lat: 60, lon: 0 }, { lat: 60, lon: 40 }, 0.25); // { lat: 60, lon: 10 }
 */
export const intermediate = defineRows({
  ...INTERMEDIATE,
  options: RHUMB,
  kernel: intermediateKernel,
  partial: true,
});

/**
 * As `greatCircle.route`, along rhumb lines.
 *
 * @throws RangeError for fewer than two waypoints, a missing one, or a latitude beyond ±90°.
 * @example
 * rhumb.route([{ lat: 60, lon: 0 }, { lat: 60, lon: 3 }]).coordinates; // [[0, 60], [1.5, 60], [3, 60]]
 */
export const route = routeOf(RHUMB, distanceKernel.twin, intermediateKernel.twin);

const ROUTING = { model: RHUMB, distance };

/**
 * The length in metres of a path of rhumb lines. NaN if a point is missing.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * rhumb.length({ lat: [0, 0, 0], lon: [179, -179, -178] }); // 333585.2
 */
export const length = lengthOf(ROUTING);

/**
 * The distance in metres from the start of a path to each of its points. NaN from a missing point
 * on.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * [...rhumb.cumulativeDistance({ lat: [0, 0, 0], lon: [0, 1, 3] })]; // [0, 111195.1, 333585.2]
 */
export const cumulativeDistance = cumulativeDistanceOf(ROUTING);

/**
 * The points at distances from the start of a path. Null before its start or past its end.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * rhumb.along({ lat: [60, 60, 65], lon: [0, 4, 4] }, 111195.08); // { lat: 60, lon: 2.000000 }
 */
export const along = alongOf(ROUTING, intermediate);

/**
 * The distance from each point of `from` to each of `to`, with a row for each of `from`.
 *
 * @throws RangeError if the matrix is too large to allocate.
 * @example
 * [...rhumb.distanceMatrix({ lat: [60, 60], lon: [0, 2] }, { lat: [60, 60], lon: [2, 6] })];
 * // [111195.1, 333585.2, 0, 222390.2]
 */
export const distanceMatrix = distanceMatrixOf(ROUTING);
