// Geoid models, for converting between ellipsoidal height and height above sea level.
export { egm96 } from './egm96.js';
export type { AboveSea, Geoid, GeoidOptions } from './geoid.js';
export { loadGeoid } from './load-geoid.js';
