// GCRF, by the IAU 2006/2000A precession and nutation, CIO based (IERS Conventions 2010, chapter 5).
import { CelestialPole } from './celestial-pole.js';
import { conversion } from './conversion.js';

const POLE = new CelestialPole();

/**
 * A position in GCRF, with its velocity if given, as ECEF. Within 2 mm of ERFA at geostationary
 * height from 1980 to 2060, given the same Earth orientation. Without `eop` or `dut1` it can be
 * 2.8 km off there.
 *
 * @throws RangeError for a single row with an infinite value, or a time before 1972 or outside
 * `eop`.
 * @usage `({ x, y, z, vx?, vy?, vz?, time }, options?) => { x, y, z, vx?, vy?, vz? }`
 * @example
 * gcrfToEcef({ x: 7e6, y: 0, z: 1e6, time: Date.UTC(2025, 0, 1) });
 * // { x: -1284749.3, y: -6878598.8, z: 1017004.3 }
 */
export const gcrfToEcef = conversion('gcrf', 'ecef', POLE);

/**
 * The inverse of `gcrfToEcef`, to the same accuracy.
 *
 * @throws RangeError for a single row with an infinite value, or a time before 1972 or outside
 * `eop`.
 * @usage `({ x, y, z, vx?, vy?, vz?, time }, options?) => { x, y, z, vx?, vy?, vz? }`
 * @example
 * ecefToGcrf({ x: 7e6, y: 0, z: 1e6, vx: 0, vy: 0, vz: 0, time: Date.UTC(2025, 0, 1) });
 * // { x: -1282732.0, y: 6881048.2, z: 1002883.0, vx: -501.770, vy: -93.716, vz: 1.222 }
 */
export const ecefToGcrf = conversion('ecef', 'gcrf', POLE);

/**
 * A position from SGP4, with its velocity if given, in GCRF: `temeToEcef` and then `ecefToGcrf`, in
 * one step.
 *
 * @throws RangeError for a single row with an infinite value, or a time before 1972 or outside
 * `eop`.
 * @usage `({ x, y, z, vx?, vy?, vz?, time }, options?) => { x, y, z, vx?, vy?, vz? }`
 * @example
 * temeToGcrf({ x: 7e6, y: 0, z: 1e6, time: Date.UTC(2025, 0, 1) });
 * // { x: 7002299.5, y: -39102.4, z: 982991.4 }
 */
export const temeToGcrf = conversion('teme', 'gcrf', POLE);

/**
 * The inverse of `temeToGcrf`.
 *
 * @throws RangeError for a single row with an infinite value, or a time before 1972 or outside
 * `eop`.
 * @usage `({ x, y, z, vx?, vy?, vz?, time }, options?) => { x, y, z, vx?, vy?, vz? }`
 * @example
 * gcrfToTeme({ x: 7e6, y: 0, z: 1e6, time: Date.UTC(2025, 0, 1) });
 * // { x: 6997440.6, y: 39088.2, z: 1017004.3 }
 */
export const gcrfToTeme = conversion('gcrf', 'teme', POLE);
