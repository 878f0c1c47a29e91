// Local frames about an origin. Positions are within 10 nm times max(1, radius / 6,500 km).
import type { Ecef, Geodetic, OptionalHeight } from '../geodetic/positions.js';
import { intoFrame, outOfFrame, outOfFrameToGeodetic } from './conversion.js';
import type { Aer, AerVelocity, EcefVelocity, Enu, FrameConversion, Ned } from './coordinates.js';

/**
 * An ECEF position as east, north and up in metres from an origin. Within 10 nm near the Earth.
 *
 * @example
 * ecefToEnu({ x: 6378137, y: 3, z: 4 }, { lat: 0, lon: 0 }); // { east: 3, north: 4, up: 0 }
 */
export const ecefToEnu: FrameConversion<Ecef, Enu> = /* @__PURE__ */ intoFrame('ecef', 'enu');

/**
 * The inverse of `ecefToEnu`, to the same accuracy.
 *
 * @example
 * enuToEcef({ east: 0, north: 0, up: 50 }, { lat: 0, lon: 0 }); // { x: 6378187, y: 0, z: 0 }
 */
export const enuToEcef: FrameConversion<Enu, Ecef> = /* @__PURE__ */ outOfFrame('enu', 'ecef');

/**
 * A latitude, longitude and height as east, north and up in metres from an origin. Within 10 nm
 * near the Earth.
 *
 * @example
 * geodeticToEnu({ lat: 0, lon: 0, height: 50 }, { lat: 0, lon: 0 });
 * // { east: 0, north: 0, up: 50 }
 */
export const geodeticToEnu: FrameConversion<
  OptionalHeight<Geodetic>,
  Enu
> = /* @__PURE__ */ intoFrame('geodetic', 'enu');

/**
 * The inverse of `geodeticToEnu`, to the same accuracy.
 *
 * @example
 * enuToGeodetic({ east: 0, north: 0, up: 50 }, { lat: 0, lon: 0 });
 * // { lat: 0, lon: 0, height: 50.000000 }
 */
export const enuToGeodetic: FrameConversion<Enu, Geodetic> =
  /* @__PURE__ */ outOfFrameToGeodetic('enu');

/**
 * An ECEF position as north, east and down in metres from an origin. Within 10 nm near the Earth.
 *
 * @example
 * ecefToNed({ x: 6378137, y: 3, z: 4 }, { lat: 0, lon: 0 }); // { north: 4, east: 3, down: 0 }
 */
export const ecefToNed: FrameConversion<Ecef, Ned> = /* @__PURE__ */ intoFrame('ecef', 'ned');

/**
 * The inverse of `ecefToNed`, to the same accuracy.
 *
 * @example
 * nedToEcef({ north: 0, east: 0, down: -50 }, { lat: 0, lon: 0 }); // { x: 6378187, y: 0, z: 0 }
 */
export const nedToEcef: FrameConversion<Ned, Ecef> = /* @__PURE__ */ outOfFrame('ned', 'ecef');

/**
 * A latitude, longitude and height as north, east and down in metres from an origin. Within 10 nm
 * near the Earth.
 *
 * @example
 * geodeticToNed({ lat: 0, lon: 0, height: 50 }, { lat: 0, lon: 0 });
 * // { north: 0, east: 0, down: -50 }
 */
export const geodeticToNed: FrameConversion<
  OptionalHeight<Geodetic>,
  Ned
> = /* @__PURE__ */ intoFrame('geodetic', 'ned');

/**
 * The inverse of `geodeticToNed`, to the same accuracy.
 *
 * @example
 * nedToGeodetic({ north: 0, east: 0, down: -50 }, { lat: 0, lon: 0 });
 * // { lat: 0, lon: 0, height: 50.000000 }
 */
export const nedToGeodetic: FrameConversion<Ned, Geodetic> =
  /* @__PURE__ */ outOfFrameToGeodetic('ned');

/**
 * An ECEF position as azimuth, elevation and range in metres from an origin. Within 10 nm near the
 * Earth.
 *
 * @example
 * ecefToAer({ x: 6378137, y: 3, z: 4 }, { lat: 0, lon: 0 });
 * // { azimuth: 36.8699, elevation: 0, range: 5 }
 */
export const ecefToAer: FrameConversion<Ecef, Aer> = /* @__PURE__ */ intoFrame('ecef', 'aer');

/**
 * The inverse of `ecefToAer`, to the same accuracy.
 *
 * @example
 * aerToEcef({ azimuth: 0, elevation: 90, range: 50 }, { lat: 0, lon: 0 });
 * // { x: 6378187, y: 0, z: 0 }
 */
export const aerToEcef: FrameConversion<Aer, Ecef> = /* @__PURE__ */ outOfFrame('aer', 'ecef');

/**
 * A latitude, longitude and height as azimuth, elevation and range in metres from an origin.
 * Within 10 nm near the Earth.
 *
 * @example
 * geodeticToAer({ lat: 0, lon: 0, height: 50 }, { lat: 0, lon: 0 });
 * // { azimuth: 0, elevation: 90, range: 50 }
 */
export const geodeticToAer: FrameConversion<
  OptionalHeight<Geodetic>,
  Aer
> = /* @__PURE__ */ intoFrame('geodetic', 'aer');

/**
 * The inverse of `geodeticToAer`, to the same accuracy.
 *
 * @example
 * aerToGeodetic({ azimuth: 0, elevation: 90, range: 50 }, { lat: 0, lon: 0 });
 * // { lat: 0, lon: 0, height: 50.000000 }
 */
export const aerToGeodetic: FrameConversion<Aer, Geodetic> =
  /* @__PURE__ */ outOfFrameToGeodetic('aer');

/**
 * A velocity, or any other free vector, as east, north and up at an origin. Within 2e-15 of its
 * length.
 *
 * @example
 * ecefVelocityToEnu({ vx: 0, vy: 3, vz: 4 }, { lat: 0, lon: 0 }); // { east: 3, north: 4, up: 0 }
 */
export const ecefVelocityToEnu: FrameConversion<EcefVelocity, Enu> = /* @__PURE__ */ intoFrame(
  'ecefVelocity',
  'enu',
);

/**
 * The inverse of `ecefVelocityToEnu`, to the same accuracy.
 *
 * @example
 * enuVelocityToEcef({ east: 0, north: 0, up: 50 }, { lat: 0, lon: 0 });
 * // { vx: 50, vy: 0, vz: 0 }
 */
export const enuVelocityToEcef: FrameConversion<Enu, EcefVelocity> = /* @__PURE__ */ outOfFrame(
  'enu',
  'ecefVelocity',
);

/**
 * A velocity, or any other free vector, as north, east and down at an origin. Within 2e-15 of its
 * length.
 *
 * @example
 * ecefVelocityToNed({ vx: 0, vy: 3, vz: 4 }, { lat: 0, lon: 0 });
 * // { north: 4, east: 3, down: 0 }
 */
export const ecefVelocityToNed: FrameConversion<EcefVelocity, Ned> = /* @__PURE__ */ intoFrame(
  'ecefVelocity',
  'ned',
);

/**
 * The inverse of `ecefVelocityToNed`, to the same accuracy.
 *
 * @example
 * nedVelocityToEcef({ north: 0, east: 0, down: -50 }, { lat: 0, lon: 0 });
 * // { vx: 50, vy: 0, vz: 0 }
 */
export const nedVelocityToEcef: FrameConversion<Ned, EcefVelocity> = /* @__PURE__ */ outOfFrame(
  'ned',
  'ecefVelocity',
);

/**
 * A velocity, or any other free vector, as course (azimuth), angle of climb (elevation) and speed
 * at an origin. Within 2e-15 of its length.
 *
 * @example
 * ecefVelocityToAer({ vx: 0, vy: 3, vz: 4 }, { lat: 0, lon: 0 });
 * // { azimuth: 36.8699, elevation: 0, speed: 5 }
 */
export const ecefVelocityToAer: FrameConversion<EcefVelocity, AerVelocity> =
  /* @__PURE__ */ intoFrame('ecefVelocity', 'aerVelocity');

/**
 * The inverse of `ecefVelocityToAer`, to the same accuracy.
 *
 * @example
 * aerVelocityToEcef({ azimuth: 0, elevation: 90, speed: 50 }, { lat: 0, lon: 0 });
 * // { vx: 50, vy: 0, vz: 0 }
 */
export const aerVelocityToEcef: FrameConversion<AerVelocity, EcefVelocity> =
  /* @__PURE__ */ outOfFrame('aerVelocity', 'ecefVelocity');
