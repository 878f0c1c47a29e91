// Transformations between coordinate reference systems, by EPSG code, PROJ string, WKT or PROJJSON.
export type { Area } from '../datum/index.js';
export type { CrsDefinition } from './definitions/read-definition.js';
export { describeCrs, listRoutes, type CrsDescription, type CrsRoute } from './describe.js';
export { loadGrid, type Grid } from './load-grid.js';
export {
  transformer,
  type CrsPosition,
  type Transformer,
  type TransformerOptions,
} from './transformer.js';
