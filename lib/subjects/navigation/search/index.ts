// The indexes behind `nearest`, `nearestOnPath` and `contains`, which `pelorus/spatial` keeps.
export { countSurely } from './point-count.js';
export { featureSearch, FirstMatches } from './features.js';
export { runSearch, runSearchAsync, type Collector, type Search } from './matches.js';
export { NEAREST_ON_PATH, type PathQuery } from './path-search.js';
export { pathTable } from './path-table.js';
export { NEAREST, NEIGHBORS, pointQuery, type PointQuery } from './point-search.js';
export { pointsIn, pointTable, type PointTable } from './point-table.js';
export { readQueries, type AnyPoints, type OnePoint, type Queries } from './queries.js';
export { ringTable } from './ring-table.js';
