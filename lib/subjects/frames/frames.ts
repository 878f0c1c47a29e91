// Local frames about an origin. Positions are within 1e-8 m times max(1, radius / 6,500 km).
import { ECEF, GEODETIC } from '../geodetic/index.js';
import { aboutOrigin, AER, AER_VELOCITY, ECEF_VELOCITY, ENU, NED } from './kinds.js';

/**
 * An ECEF position as east, north and up in metres from an origin. Within 1e-8 m near the Earth.
 *
 * @example
 * ecefToEnu({ x: 6378137, y: 3, z: 4 }, { lat: 0, lon: 0 }); // { east: 3, north: 4, up: 0 }
 */
export const ecefToEnu = aboutOrigin(ECEF, ENU);

/**
 * The inverse of `ecefToEnu`, to the same accuracy.
 *
 * @example
 * enuToEcef({ east: 0, north: 0, up: 50 }, { lat: 0, lon: 0 }); // { x: 6378187, y: 0, z: 0 }
 */
export const enuToEcef = aboutOrigin(ENU, ECEF);

/**
 * A latitude, longitude and height as east, north and up in metres from an origin. Within 1e-8 m
 * near the Earth.
 *
 * @example
 * geodeticToEnu({ lat: 0, lon: 0, height: 50 }, { lat: 0, lon: 0 });
 * // { east: 0, north: 0, up: 50 }
 */
export const geodeticToEnu = aboutOrigin(GEODETIC, ENU);

/**
 * The inverse of `geodeticToEnu`, to the same accuracy.
 *
 * @example
 * enuToGeodetic({ east: 0, north: 0, up: 50 }, { lat: 0, lon: 0 });
 * // { lat: 0, lon: 0, height: 50.000000 }
 */
export const enuToGeodetic = aboutOrigin(ENU, GEODETIC);

/**
 * An ECEF position as north, east and down in metres from an origin. Within 1e-8 m near the Earth.
 *
 * @example
 * ecefToNed({ x: 6378137, y: 3, z: 4 }, { lat: 0, lon: 0 }); // { north: 4, east: 3, down: 0 }
 */
export const ecefToNed = aboutOrigin(ECEF, NED);

/**
 * The inverse of `ecefToNed`, to the same accuracy.
 *
 * @example
 * nedToEcef({ north: 0, east: 0, down: -50 }, { lat: 0, lon: 0 }); // { x: 6378187, y: 0, z: 0 }
 */
export const nedToEcef = aboutOrigin(NED, ECEF);

/**
 * A latitude, longitude and height as north, east and down in metres from an origin. Within 1e-8 m
 * near the Earth.
 *
 * @example
 * geodeticToNed({ lat: 0, lon: 0, height: 50 }, { lat: 0, lon: 0 });
 * // { north: 0, east: 0, down: -50 }
 */
export const geodeticToNed = aboutOrigin(GEODETIC, NED);

/**
 * The inverse of `geodeticToNed`, to the same accuracy.
 *
 * @example
 * nedToGeodetic({ north: 0, east: 0, down: -50 }, { lat: 0, lon: 0 });
 * // { lat: 0, lon: 0, height: 50.000000 }
 */
export const nedToGeodetic = aboutOrigin(NED, GEODETIC);

/**
 * An ECEF position as azimuth, elevation and range in metres from an origin. Within 1e-8 m near the
 * Earth.
 *
 * @example
 * ecefToAer({ x: 6378137, y: 3, z: 4 }, { lat: 0, lon: 0 });
 * // { azimuth: 36.8699, elevation: 0, range: 5 }
 */
export const ecefToAer = aboutOrigin(ECEF, AER);

/**
 * The inverse of `ecefToAer`, to the same accuracy.
 *
 * @example
 * aerToEcef({ azimuth: 0, elevation: 90, range: 50 }, { lat: 0, lon: 0 });
 * // { x: 6378187, y: 0, z: 0 }
 */
export const aerToEcef = aboutOrigin(AER, ECEF);

/**
 * A latitude, longitude and height as azimuth, elevation and range in metres from an origin.
 * Within 1e-8 m near the Earth.
 *
 * @example
 * geodeticToAer({ lat: 0, lon: 0, height: 50 }, { lat: 0, lon: 0 });
 * // { azimuth: 0, elevation: 90, range: 50 }
 */
export const geodeticToAer = aboutOrigin(GEODETIC, AER);

/**
 * The inverse of `geodeticToAer`, to the same accuracy.
 *
 * @example
 * aerToGeodetic({ azimuth: 0, elevation: 90, range: 50 }, { lat: 0, lon: 0 });
 * // { lat: 0, lon: 0, height: 50.000000 }
 */
export const aerToGeodetic = aboutOrigin(AER, GEODETIC);

/**
 * A velocity, or any other free vector, as east, north and up at an origin. Within 2e-15 of its
 * length.
 *
 * @example
 * ecefVelocityToEnu({ vx: 0, vy: 3, vz: 4 }, { lat: 0, lon: 0 }); // { east: 3, north: 4, up: 0 }
 */
export const ecefVelocityToEnu = aboutOrigin(ECEF_VELOCITY, ENU);

/**
 * The inverse of `ecefVelocityToEnu`, to the same accuracy.
 *
 * @example
 * enuVelocityToEcef({ east: 0, north: 0, up: 50 }, { lat: 0, lon: 0 });
 * // { vx: 50, vy: 0, vz: 0 }
 */
export const enuVelocityToEcef = aboutOrigin(ENU, ECEF_VELOCITY);

/**
 * A velocity, or any other free vector, as north, east and down at an origin. Within 2e-15 of its
 * length.
 *
 * @example
 * ecefVelocityToNed({ vx: 0, vy: 3, vz: 4 }, { lat: 0, lon: 0 });
 * // { north: 4, east: 3, down: 0 }
 */
export const ecefVelocityToNed = aboutOrigin(ECEF_VELOCITY, NED);

/**
 * The inverse of `ecefVelocityToNed`, to the same accuracy.
 *
 * @example
 * nedVelocityToEcef({ north: 0, east: 0, down: -50 }, { lat: 0, lon: 0 });
 * // { vx: 50, vy: 0, vz: 0 }
 */
export const nedVelocityToEcef = aboutOrigin(NED, ECEF_VELOCITY);

/**
 * A velocity, or any other free vector, as course (azimuth), angle of climb (elevation) and speed
 * at an origin. Within 2e-15 of its length.
 *
 * @example
 * ecefVelocityToAer({ vx: 0, vy: 3, vz: 4 }, { lat: 0, lon: 0 });
 * // { azimuth: 36.8699, elevation: 0, speed: 5 }
 */
export const ecefVelocityToAer = aboutOrigin(ECEF_VELOCITY, AER_VELOCITY);

/**
 * The inverse of `ecefVelocityToAer`, to the same accuracy.
 *
 * @example
 * aerVelocityToEcef({ azimuth: 0, elevation: 90, speed: 50 }, { lat: 0, lon: 0 });
 * // { vx: 50, vy: 0, vz: 0 }
 */
export const aerVelocityToEcef = aboutOrigin(AER_VELOCITY, ECEF_VELOCITY);
