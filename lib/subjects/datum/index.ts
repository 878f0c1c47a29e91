// What the rest of lib/ may use. Users get public.ts.
export * from './affine.js';
export * from './area.js';
export * from './find-routes.js';
export * from './grid.js';
export * from './name-key.js';
export * from './offset.js';
export * from './operation.js';
export * from './public.js';
export * from './registry.js';
export { checkDatum } from './route.js';
export * from './similarity.js';
