export type { Column, Columns, ColumnsIn } from './backend/columns.js';
export { backendInfo, backends, type Backend, type BackendInfo } from './backend/select.js';
export { ellipsoids, type Ellipsoid } from './geodetic/ellipsoid.js';
export { ecefToGeodetic, ecefToHeight, ecefToLatLon, geodeticToEcef } from './geodetic/geodetic.js';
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
