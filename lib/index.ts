export type { Column, Columns, ColumnsIn } from './backend/columns.js';
export { backendInfo, backends, type Backend, type BackendInfo } from './backend/select.js';
export type {
  Aer,
  AerVelocity,
  EcefVelocity,
  Enu,
  FrameConversion,
  FrameOptions,
  Ned,
  Origin,
} from './frames/coordinates.js';
export { ecefCovarianceToEnu, enuCovarianceToEcef } from './frames/covariance.js';
export * from './frames/frames.js';
export { ecefToEnuMatrix, ecefToNedMatrix, type MatrixOptions } from './frames/matrix.js';
export { aerToSurface } from './frames/surface.js';
export { enuToEcefTransform } from './frames/transform.js';
export { ellipsoids, type Ellipsoid } from './geodetic/ellipsoid.js';
export * from './geodetic/geodetic.js';
export {
  ecefToNVector,
  latLonToNVector,
  nVectorToEcef,
  nVectorToLatLon,
} from './geodetic/n-vector.js';
export type {
  ConversionOptions,
  Ecef,
  Geodetic,
  LatLon,
  NVector,
  NVectorPosition,
} from './geodetic/positions.js';
export { mapPositions } from './geojson/map-positions.js';
export { records } from './rows/records.js';
export type { Records, Strided } from './rows/shapes.js';
export { strided } from './rows/strided.js';
export { toAsync } from './rows/to-async.js';
export type { AsyncOptions } from './rows/types.js';
