// TEME is the frame of SGP4's results: true equator, mean equinox.
import { conversion } from './conversion.js';

/**
 * A position from SGP4, with its velocity if given, as ECEF. Within 1 mm of ERFA at geostationary
 * height, given the same `dut1` and `polarMotion`. TEME is not J2000, which is tens of km from it.
 *
 * @throws RangeError for a single row with an infinite value, or a time outside `eop`.
 * @usage `({ x, y, z, vx?, vy?, vz?, time }, options?) => { x, y, z, vx?, vy?, vz? }`
 * @example
 * temeToEcef({ x: 7e6, y: 0, z: 1e6, vx: 0, vy: 7500, vz: 0, time: Date.UTC(2025, 0, 1) });
 * // { x: -1323616.258, y: -6873720.972, z: 1e6, vx: 6863.461, vy: -1321.641, vz: 0 }
 */
export const temeToEcef = conversion('teme', 'ecef');

/**
 * The inverse of `temeToEcef`, to the same accuracy.
 *
 * @throws RangeError for a single row with an infinite value, or a time outside `eop`.
 * @usage `({ x, y, z, vx?, vy?, vz?, time }, options?) => { x, y, z, vx?, vy?, vz? }`
 * @example
 * ecefToTeme({ x: -1323.6162582, y: -6873.720972, z: 1000, time: Date.UTC(2025, 0, 1) }, { unit: 'km' });
 * // { x: 7000.000000, y: 0.000000, z: 1000 }
 */
export const ecefToTeme = conversion('ecef', 'teme');
