// Conversions between the inertial frames GCRF and TEME and ECEF, and between time scales.
export type { State, TemeConversion, TemeOptions, Timed } from './conversion.js';
export { loadEop, type Eop } from './eop.js';
export * from './gcrf.js';
export type { OrientationOptions } from './orientation.js';
export { siderealAngle } from './sidereal-angle.js';
export * from './teme.js';
export { convertTime, type TimeConversionOptions, type TimeScale } from './time-scales.js';
