// Spatial indexes of points, polygons and paths, for nearest-neighbour and geofence queries.
export type { AnyPoints, OnePoint } from '../navigation/index.js';
export { indexPath, type PathIndex } from './path-index.js';
export {
  indexPoints,
  type NeighborOptions,
  type PointIndex,
  type WithinOption,
} from './point-index.js';
export { indexPolygons, type PolygonIndex, type PolygonOptions } from './polygon-index.js';
