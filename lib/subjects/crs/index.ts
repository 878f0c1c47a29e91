// What the rest of lib/ may use. Users get public.ts.
export { listSystems } from './definitions/epsg.js';
export { readDefinition } from './definitions/read-definition.js';
export { placesIn } from './places.js';
export * from './public.js';
