// Map projections and grids: UTM, UPS, MGRS, transverse Mercator and Web Mercator.
export { fromMgrs } from './from-mgrs.js';
export type { GridPosition, Utm } from './kinds.js';
export { toMgrs, type MgrsOptions } from './to-mgrs.js';
export {
  transverseMercator,
  type Projection,
  type TransverseMercatorDefinition,
} from './transverse-mercator.js';
export { fromUtm, toUtm, type UtmOptions } from './utm.js';
export { fromWebMercator, toWebMercator } from './web-mercator.js';
