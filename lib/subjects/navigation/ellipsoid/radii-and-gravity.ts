// The figure of the Earth along one meridian: curvature, geocentric latitude and gravity.
import { atan2, sinCosOf } from '../../../math/index.js';
import { defineRows, HEIGHT, LATITUDE, length, LENGTH, orElse } from '../../../runtime/index.js';
import type { AnglesOption, Kind, OptionSet } from '../../../runtime/index.js';
import { exactFootPoint } from '../../geodetic/index.js';
import { ELLIPSOID, type Surface, type SurfaceFormula } from '../surface.js';
import { radiiAt } from './curvature.js';

export interface Geocentric {
  /** The angle at the centre between the equator and the point. */
  geocentricLat: number;
  /** Metres from the centre. */
  radius: number;
}

const LAT_HEIGHT = { lat: LATITUDE, height: HEIGHT };
const GEOCENTRIC: Kind<Geocentric> = {
  geocentricLat: LATITUDE,
  radius: length(0),
};

/**
 * The ellipsoid's radii of curvature in metres: north to south, and east to west.
 *
 * @example
 * radiiOfCurvature({ lat: 0 }); // { meridian: 6335439.327, primeVertical: 6378137 }
 */
export const radiiOfCurvature = defineRows({
  arguments: [{ point: { lat: LATITUDE } }],
  outputs: { meridian: LENGTH, primeVertical: LENGTH },
  options: ELLIPSOID,
  formula: ([lat], surface) => radiiAt(sinCosOf(lat, surface.unit), surface),
});

const toGeocentric: SurfaceFormula = ([latitude, height], surface) => {
  const lat = sinCosOf(latitude, surface.unit);
  const [, primeVertical] = radiiAt(lat, surface);
  const outward = (primeVertical + height) * lat.cos;
  const z = (primeVertical * (1 - surface.flattening) ** 2 + height) * lat.sin;
  return [atan2(z, Math.abs(outward), surface.unit), Math.hypot(outward, z)];
};

/**
 * Geocentric latitude and radius from geodetic latitude and height in metres. Within 1e-8 m near
 * the Earth. The two kinds of longitude are the same.
 *
 * @example
 * geodeticToGeocentric({ lat: 45 }); // { geocentricLat: 44.807577, radius: 6367489.544 }
 */
export const geodeticToGeocentric = defineRows({
  arguments: [{ point: LAT_HEIGHT }],
  outputs: GEOCENTRIC,
  options: ELLIPSOID,
  formula: toGeocentric,
});

const toGeodetic: SurfaceFormula = ([geocentricLat, r], { radius, flattening, unit }) => {
  const { sin, cos } = sinCosOf(geocentricLat, unit);
  const foot = exactFootPoint(r * cos, 0, r * sin, radius, flattening);
  return [atan2(foot.sinLat, foot.cosLat, unit), foot.height];
};

/**
 * The inverse of `geodeticToGeocentric`, to the same accuracy.
 *
 * @example
 * geocentricToGeodetic({ geocentricLat: 0, radius: 6378237 }); // { lat: 0, height: 100.000000 }
 */
export const geocentricToGeodetic = defineRows({
  arguments: [{ point: GEOCENTRIC }],
  outputs: LAT_HEIGHT,
  options: ELLIPSOID,
  formula: toGeodetic,
});

// The Geodetic Reference System 1980, whose gravity Nilsson uses.
const A = 6378137;
const F = 1 / 298.257222101;
const EQUATORIAL_GRAVITY = 9.7803267715;
const POLAR_GRAVITY = 9.8321863685;
const GM = 3.986005e14;
const SPIN = 7.292115e-5;

const somigliana: SurfaceFormula = ([lat, height], { unit }) => {
  const sin2 = sinCosOf(lat, unit).sin ** 2;
  const kappa = ((1 - F) * POLAR_GRAVITY) / EQUATORIAL_GRAVITY - 1;
  const m = (SPIN ** 2 * A ** 3 * (1 - F)) / GM;
  const onSurface = (EQUATORIAL_GRAVITY * (1 + kappa * sin2)) / Math.sqrt(1 - F * (2 - F) * sin2);
  const h = height / A;
  return onSurface * (1 - 2 * (1 + F + m - 2 * F * sin2) * h + 3 * h * h);
};

const EARTH_ONLY: OptionSet<AnglesOption, Surface> = {
  names: ['angles'],
  parameters: ELLIPSOID.parameters,
};

/**
 * Normal gravity of GRS80 in m/s², the Earth's spin included: Somigliana's formula with the
 * second-order free-air correction (Nilsson, Appendix C), for heights from −12 to 100 km.
 * Within 1e-6 m/s² up to 10 km, and 2e-4 m/s² at 100 km.
 *
 * @example
 * normalGravity({ lat: 45 }); // 9.8061992
 */
export const normalGravity = defineRows({
  arguments: [{ point: { lat: LATITUDE, height: orElse(length(-12e3, 100e3), 0) } }],
  options: EARTH_ONLY,
  formula: somigliana,
});
