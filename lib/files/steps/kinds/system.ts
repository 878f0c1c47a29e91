// A coordinate reference system as a kind of position. transform-positions.ts does its work.
import { ECEF_ROLES, GEODETIC_ROLES, GRID_ROLES, type Role } from '../../reading/columns/roles.js';
import { UNITS, type Unit } from '../../reading/columns/units.js';
import { toRadians } from '../position.js';
import { asAngles, inMetres, pick, type Kind, type System } from './kind.js';

const UNIT_NAMES = ['m', 'km', 'ft', 'usft'];

export async function systemKind(definition: string): Promise<Kind> {
  const { placesIn, readDefinition } = await import('../../../subjects/crs/index.js');
  const crs = readDefinition('the system', definition);
  const {
    kind,
    code,
    name,
    hasHeight,
    unit: { metres },
  } = crs;
  const known = UNIT_NAMES.map((own) => UNITS.get(own)).find(
    (one) => Math.abs((one?.size ?? 0) / metres - 1) < 1e-9,
  );
  const unit: Unit = known ?? { name: crs.unit.name, dimension: 'length', size: metres };
  const keys =
    kind === 'geographic'
      ? ['lat', 'lon']
      : kind === 'projected'
        ? ['easting', 'northing']
        : ['x', 'y', 'z'];
  const inUnit = (role: Role): Role => (role.optional ? role : { ...role, usualUnit: unit });
  const coordinates: System['coordinates'] = ({ values, pool }) =>
    Object.fromEntries(
      keys.map((key) => {
        if (kind === 'geographic' || metres === 1) return [key, values[key]];
        const column = pool.column();
        for (let row = 0; row < column.length; row++) column[row] = values[key][row] / metres;
        return [key, column];
      }),
    );
  const toPlaces = placesIn(crs);
  return {
    name: code ? `EPSG:${code}` : name,
    roles:
      kind === 'geographic'
        ? GEODETIC_ROLES
        : (kind === 'projected' ? GRID_ROLES : ECEF_ROLES).map(inUnit),
    isFlat: kind !== 'geocentric',
    system: { definition, kind, hasHeight, unit, coordinates },
    uses: ['grids', 'area', 'assumeSameDatum'],
    results: (settings) =>
      kind === 'geographic'
        ? asAngles(keys, settings)
        : inMetres(keys, settings).map((result) => ({ ...result, unit: unit.name })),
    // On its own datum, which is near enough for a geoid and for an area of use.
    read: (context) =>
      kind === 'geocentric'
        ? pick(context.values, 'x', 'y', 'z')
        : toPlaces(coordinates(context), {
            backend: context.backend,
            out: context.pool.record('lat', 'lon'),
          }),
    write({ transformed = {} }, { settings }) {
      const columns = keys.map((key) => transformed[key]);
      return kind === 'geographic' && settings.radians ? columns.map(toRadians) : columns;
    },
  };
}
