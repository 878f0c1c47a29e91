// EPSG:3857, which puts WGS84's latitudes and longitudes on a sphere of its equatorial radius.
import { defineRows } from '../../runtime/index.js';
import { LAT_LON, WGS84 } from '../geodetic/index.js';
import { GRID_POSITION } from './kinds.js';
import { mercator } from './methods/mercator.js';

const WEB = mercator({
  ellipsoid: { a: WGS84.a, f: 0 },
  lat0: 0,
  lon0: 0,
  scale: 1,
  falseEasting: 0,
  falseNorthing: 0,
});

/**
 * The coordinates of web maps (EPSG:3857), within 1e-8 m on the ground. Nothing is clipped at 85°,
 * and the poles have no answer. Longitudes 180 and −180 keep their sides.
 *
 * @example
 * toWebMercator({ lat: 45, lon: 90 }); // { easting: 10018754.171, northing: 5621521.486 }
 * toWebMercator({ lat: 90, lon: 0 }); // null
 */
export const toWebMercator = defineRows({
  inputs: LAT_LON,
  flat: 'typed',
  outputs: GRID_POSITION,
  partial: true,
  parameters: () => WEB.forward.parameters,
  kernel: () => WEB.forward,
});

/**
 * The inverse of `toWebMercator`, to the same accuracy. The map repeats to the east and west.
 *
 * @example
 * fromWebMercator({ easting: 10018754.171, northing: 5621521.486 }); // { lat: 45.0000, lon: 90.0000 }
 */
export const fromWebMercator = defineRows({
  inputs: GRID_POSITION,
  flat: 'typed',
  outputs: LAT_LON,
  parameters: () => WEB.inverse.parameters,
  kernel: () => WEB.inverse,
});
