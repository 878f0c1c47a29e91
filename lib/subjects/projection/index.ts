// What the rest of lib/ may use. Users get public.ts.
export { GRID_POSITION } from './kinds.js';
export type { MapDefinition, MapSteps } from './map-steps.js';
export { albers } from './methods/albers.js';
export { azimuthalEquidistant } from './methods/azimuthal-equidistant.js';
export { cassini } from './methods/cassini.js';
export { colombiaUrban } from './methods/colombia-urban.js';
export { cylindricalEqualArea } from './methods/cylindrical-equal-area.js';
export { equidistantCylindrical } from './methods/equidistant-cylindrical.js';
export { hotineFromCentre, hotineFromEquator } from './methods/hotine.js';
export { krovak } from './methods/krovak.js';
export { lambertAzimuthal } from './methods/lambert-azimuthal.js';
export { lambertConic } from './methods/lambert-conic.js';
export { mercator } from './methods/mercator.js';
export { polyconic } from './methods/polyconic.js';
export { doubleStereographic, stereographic } from './methods/stereographic.js';
export * from './public.js';
export { authalicRadius } from './spheres.js';
export { transverseMercatorSteps } from './transverse-mercator.js';
