// What the rest of lib/ may use. Users get public.ts.
export { listSystems } from './definitions/epsg.js';
export * from './public.js';
