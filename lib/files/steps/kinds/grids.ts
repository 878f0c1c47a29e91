// The kinds of position that are map coordinates.
import {
  fromMgrs,
  fromUtm,
  fromWebMercator,
  toMgrs,
  toUtm,
  toWebMercator,
} from '../../../subjects/projection/index.js';
import type { UtmOptions } from '../../../subjects/projection/index.js';
import { GRID_ROLES, HEIGHT_ROLE, type Role } from '../../reading/columns/roles.js';
import { TableError } from '../../text/settings.js';
import { inMetres, pick, type Context, type Kind, type KindSettings } from './kind.js';

const ZONE_ROLES: readonly Role[] = [
  { key: 'zone', quantity: 'zone', words: ['zone'], accepts: ['utm'] },
  // A zone may be written with its hemisphere or its band, as 32N or 32T.
  {
    key: 'hemisphere',
    quantity: 'hemisphere',
    words: ['hemisphere', 'hemi', 'band', 'letter', 'zone'],
    accepts: ['utm', 'zone', 'lat', 'latitude'],
  },
];

/** From its column, or else from the setting. */
function gridPart(
  { values, settings }: Context,
  key: 'zone' | 'hemisphere',
): Float64Array | number {
  const part = values[key] ?? settings[key];
  if (part !== undefined) return part;
  const advice = `give it with ${settings.nameOfSetting(key)}, or another kind of position with ${settings.nameOfSetting('from')}`;
  throw new TableError(`Eastings and northings in UTM need a ${key}: ${advice}`);
}

/** These are defined on WGS84, from which GRS80 differs by 0.1 mm. */
function onWgs84({ ellipsoid, backend }: Context, name: string): { backend: Context['backend'] } {
  if (!ellipsoid || (ellipsoid.a === 6378137 && Math.abs(1 / ellipsoid.f - 298.257223) < 1e-5))
    return { backend };
  throw new TableError(
    `${name} is defined only on WGS84, and these positions are on another ellipsoid`,
  );
}

const mgrsRole = (key: 'lat' | 'lon'): Role => ({
  key: 'mgrs',
  as: key,
  quantity: 'mgrs',
  words: ['mgrs', 'usng'],
  parse: (text) => fromMgrs(text)[key],
});

const locateUtm: Kind['locate'] = (row, ellipsoid, settings) => {
  // The settings may be meant for the results.
  const given: Partial<KindSettings> = settings.to === 'utm' ? {} : settings;
  const { easting, northing, zone = given.zone, hemisphere = given.hemisphere } = row;
  if (zone === undefined || (easting === 0 && northing === 0)) return undefined;
  const sides = hemisphere === undefined ? [1, -1] : [hemisphere];
  const { lat, lon } = fromUtm({ zone, hemisphere: sides, easting, northing }, { ellipsoid });
  return sides.flatMap((_, i) => (Number.isNaN(lat[i]) ? [] : { lat: lat[i], lon: lon[i] }));
};

export const GRIDS: Record<'utm' | 'mgrs' | 'web-mercator', Kind> = {
  utm: {
    name: 'utm',
    roles: [...GRID_ROLES.slice(0, 2).map((role) => ({ ...role, words: [role.key] })), HEIGHT_ROLE],
    statedRoles: GRID_ROLES,
    extras: ZONE_ROLES,
    uses: ['zone', 'hemisphere'],
    locate: locateUtm,
    isFlat: true,
    results: (settings) => [
      { name: 'zone', unit: '', decimals: 0 },
      { name: 'hemisphere', unit: '', decimals: 0 },
      ...inMetres(['easting', 'northing'], settings),
    ],
    read(context) {
      const { values, pool, ellipsoid, backend } = context;
      const grid = {
        zone: gridPart(context, 'zone'),
        hemisphere: gridPart(context, 'hemisphere'),
        ...pick(values, 'easting', 'northing'),
      };
      return fromUtm(grid, { ellipsoid, backend, out: pool.record('lat', 'lon') });
    },
    write({ geodetic }, { pool, ellipsoid, backend, settings: { zone, hemisphere } }) {
      const options = { ellipsoid, backend, zone, hemisphere } as UtmOptions;
      const grid = toUtm(geodetic, {
        ...options,
        out: pool.record('zone', 'hemisphere', 'easting', 'northing'),
      });
      return [
        grid.zone,
        Array.from(grid.hemisphere, (sign) => (sign > 0 ? 'N' : 'S')),
        grid.easting,
        grid.northing,
      ];
    },
  },
  mgrs: {
    name: 'mgrs',
    locate: ({ lat, lon }) => [{ lat, lon }],
    roles: [mgrsRole('lat'), mgrsRole('lon'), HEIGHT_ROLE],
    isFlat: true,
    results: () => [{ name: 'mgrs', unit: '', decimals: 0 }],
    read: (context) => onWgs84(context, 'MGRS') && pick(context.values, 'lat', 'lon'),
    write: ({ geodetic }, context) => [toMgrs(geodetic, onWgs84(context, 'MGRS'))],
  },
  'web-mercator': {
    name: 'web-mercator',
    roles: GRID_ROLES.map((role) => ({ ...role, accepts: ['mercator'] })),
    isFlat: true,
    results: (settings) => inMetres(['easting', 'northing'], settings),
    read: (context) =>
      fromWebMercator(pick(context.values, 'easting', 'northing'), {
        ...onWgs84(context, 'Web Mercator'),
        out: context.pool.record('lat', 'lon'),
      }),
    write({ geodetic }, context) {
      const { easting, northing } = toWebMercator(geodetic, {
        ...onWgs84(context, 'Web Mercator'),
        out: context.pool.record('easting', 'northing'),
      });
      return [easting, northing];
    },
  },
};
