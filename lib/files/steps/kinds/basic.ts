// The two kinds of position through which every conversion goes.
import { ecefToGeodetic, ellipsoids } from '../../../subjects/geodetic/index.js';
import { ECEF_ROLES, GEODETIC_ROLES } from '../../reading/columns/roles.js';
import { asAngles, inMetres, pick, type Kind } from './kind.js';

// Of the equator's radius. No position lies deeper than this.
const DEEPEST_SHARE = 0.97;

export const ECEF_KIND: Kind = {
  name: 'ecef',
  roles: ECEF_ROLES,
  locate({ x, y, z }, ellipsoid) {
    const share = Math.hypot(x, y, z) / (ellipsoid ?? ellipsoids.WGS84).a;
    // Receivers write zeros for no fix.
    if (share === 0) return undefined;
    return share > DEEPEST_SHARE && share < 1e6 ? [ecefToGeodetic({ x, y, z }, { ellipsoid })] : [];
  },
  results: (settings) => inMetres(['x', 'y', 'z'], settings),
  read: ({ values }) => pick(values, 'x', 'y', 'z'),
  write: ({ ecef }) => [ecef.x, ecef.y, ecef.z],
  velocity: { read: ({ values }) => pick(values, 'vx', 'vy', 'vz'), write: (state) => state },
};

export const GEODETIC_KIND: Kind = {
  name: 'geodetic',
  roles: GEODETIC_ROLES,
  isFlat: true,
  locate: ({ lat, lon }) => (lat === 0 && lon === 0 ? undefined : [{ lat, lon }]),
  results: (settings) => asAngles(['lat', 'lon'], settings),
  read: ({ values }) => pick(values, 'lat', 'lon'),
  write(positions, { settings }) {
    const { lat, lon } = settings.radians ? positions.inRadians : positions.geodetic;
    return [lat, lon];
  },
};
