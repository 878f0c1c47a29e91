export type { LatLon } from '../geodetic/positions.js';
export {
  geocentricToGeodetic,
  geodeticToGeocentric,
  normalGravity,
  radiiOfCurvature,
  type Geocentric,
} from './ellipsoid/radii-and-gravity.js';
export * as flatEarth from './ellipsoid/flat-earth.js';
export {
  formatCoordinates,
  formatLatitude,
  formatLongitude,
  type FormatOptions,
} from './text/format-coordinates.js';
export * as geodesic from './geodesic.js';
export * as greatCircle from './great-circle.js';
export { MEAN_RADIUS } from '../math/mean-radius.js';
export { NAUTICAL_RADIUS, type EllipsoidOptions, type SphereOptions } from './surface.js';
export { parseCoordinates, parseLatitude, parseLongitude } from './text/parse-coordinates.js';
export * as rhumb from './rhumb.js';
export type { RouteGeometry, Waypoints } from './paths/route.js';
export type { Radial, Travel } from './kinds.js';
export {
  solveTriangle,
  triangleArea,
  type Triangle,
  type TriangleParts,
} from './sphere/triangle.js';
