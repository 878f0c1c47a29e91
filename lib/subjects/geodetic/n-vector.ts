// Conversions to and from n-vectors.
import { defineRows } from '../../runtime/index.js';
import { N_VECTOR_BY_TIER } from './ecef-to-n-vector.js';
import { nVectorToEcefTwin, nVectorToLatLonTwin } from './from-n-vector.js';
import { ECEF, LAT_LON, N_VECTOR, N_VECTOR_POSITION } from './kinds.js';
import { latLonToNVectorTwin } from './lat-lon-to-n-vector.js';
import { CONVERSION, geodeticKernel } from './tiers.js';

/**
 * The n-vector and height of any finite ECEF position, as accurate as `ecefToGeodetic` and faster.
 * Triples give rows of four.
 *
 * @example
 * ecefToNVector({ x: 0, y: 0, z: 6356852.314245 }); // { nx: 0, ny: 0, nz: 1, height: 100.000 }
 */
export const ecefToNVector = defineRows({
  inputs: ECEF,
  outputs: N_VECTOR_POSITION,
  ...CONVERSION,
  kernel: N_VECTOR_BY_TIER,
});

/**
 * The ECEF position of an n-vector, of any length but 0, and a height. Within 7e-9 m times
 * max(1, radius / 6,500 km). Rows of four give triples.
 *
 * @example
 * nVectorToEcef({ nx: 1, ny: 0, nz: 0, height: 5 }); // { x: 6378142, y: 0, z: 0 }
 */
export const nVectorToEcef = defineRows({
  inputs: N_VECTOR_POSITION,
  outputs: ECEF,
  ...CONVERSION,
  kernel: geodeticKernel('nVectorToEcef', nVectorToEcefTwin),
});

/**
 * The n-vector at a latitude and longitude, each component within 4e-16. Pairs give triples.
 *
 * @example
 * latLonToNVector({ lat: 0, lon: 90 }); // { nx: 0, ny: 1, nz: 0 }
 */
export const latLonToNVector = defineRows({
  inputs: LAT_LON,
  outputs: N_VECTOR,
  ...CONVERSION,
  kernel: geodeticKernel('latLonToNVector', latLonToNVectorTwin),
});

/**
 * The latitude and longitude of an n-vector of any length but 0, within 1e-15 rad. Triples give
 * pairs.
 *
 * @example
 * nVectorToLatLon({ nx: 1, ny: 0, nz: 1 }); // { lat: 45.000000, lon: 0 }
 */
export const nVectorToLatLon = defineRows({
  inputs: N_VECTOR,
  outputs: LAT_LON,
  ...CONVERSION,
  kernel: geodeticKernel('nVectorToLatLon', nVectorToLatLonTwin),
});
