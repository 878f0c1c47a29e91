export type { LatLon } from '../geodetic/positions.js';
export {
  geocentricToGeodetic,
  geodeticToGeocentric,
  normalGravity,
  radiiOfCurvature,
  type Geocentric,
} from './figure.js';
export * as flatEarth from './flat-earth.js';
export {
  formatCoordinates,
  formatLatitude,
  formatLongitude,
  type FormatOptions,
} from './format-coordinates.js';
export * as geodesic from './geodesic.js';
export * as greatCircle from './great-circle.js';
export { MEAN_RADIUS } from '../math/mean-radius.js';
export { NAUTICAL_RADIUS } from './operation.js';
export { parseCoordinates, parseLatitude, parseLongitude } from './parse-coordinates.js';
export * as rhumb from './rhumb.js';
export type { RouteGeometry, Waypoints } from './route.js';
export type { EllipsoidOptions, Radial, SphereOptions, Travel } from './signatures.js';
export { solveTriangle, triangleArea, type Triangle, type TriangleParts } from './triangle.js';
