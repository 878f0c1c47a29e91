// What the rest of lib/ may use. Users get public.ts.
export * from './public.js';
export { plainTypography } from './text/marks.js';
export { parseDegrees, parsePosition } from './text/parse-coordinates.js';
export { GEODESIC } from './geodesic/series.js';
export { destinationTwin, inverseTwin } from './geodesic/twins.js';
export { readGeometry } from './paths/read-geometry.js';
export { areStraight, type EdgesOption } from './polygons/rings.js';
export * from './search/index.js';
export { SPHERE } from './surface.js';
