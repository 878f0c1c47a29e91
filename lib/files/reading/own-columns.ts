// The columns that a format fixes by its specification, as the caller's settings leave them.
import { FORMAT_TITLES } from '../formats/detect.js';
import { quote, TableError, type ReadSettings } from '../text/settings.js';
import { UNITS } from './columns/units.js';
import type { Evidence, Job } from './evidence.js';
import type { ColumnReading } from './reading.js';

export interface OwnReading extends ColumnReading {
  /** What its values, in metres or degrees as the format gives them, must be multiplied by. */
  readonly scale: number;
  /** What the format calls it. */
  readonly formatRole: string;
}

export const isWgs84 = (crs: string): boolean => /^(?:OGC:CRS84|EPSG:(?:4326|4979))$/.test(crs);

/** GeoJSON has x first, whatever the system. */
const IN_SYSTEM: Readonly<Record<string, Readonly<Record<string, string>> | undefined>> = {
  easting: { lon: 'easting', lat: 'northing' },
  x: { lon: 'x', lat: 'y', height: 'z' },
};

/** By role. */
export function readOwnColumns(
  { own, format, crs }: Evidence,
  { from, kinds: [{ usualUnit, roles }] }: Job,
  settings: ReadSettings,
): Record<string, OwnReading> {
  if (!own) return {};
  const { nameOfSetting } = settings;
  const title = FORMAT_TITLES[format];
  const takesSystem = usualUnit !== undefined && (format === 'geojson' || format === 'ndjson');
  if (
    from &&
    crs &&
    from !== crs &&
    !(isWgs84(crs) && (isWgs84(from) || from === own.kind)) &&
    !crs.includes('[') &&
    !crs.startsWith('+')
  )
    settings.warn(`Reading ${from} as asked, though the GeoJSON names ${quote(crs)}.`);
  if (from && from !== own.kind && !takesSystem)
    throw new TableError(
      `${nameOfSetting('from')} says ${from}, but this ${title} holds ${own.kind} positions`,
    );
  const entries = Object.entries(own.columns).map(
    ([formatRole, { name, unit: ownUnit }]): [string, OwnReading] => {
      const renamed = takesSystem ? IN_SYSTEM[roles[0].key]?.[formatRole] : undefined;
      const [role, usual] = renamed ? [renamed, usualUnit] : [formatRole, UNITS.get(ownUnit)];
      const unit = renamed && usual ? usual.name : ownUnit;
      const given = UNITS.get(ownUnit)?.size ?? 1;
      const option = usual?.dimension === 'length' ? 'unit' : 'angleUnit';
      const forced = usual && !own.statesUnits ? UNITS.get(settings[option] ?? '') : undefined;
      if (!usual || !forced || forced.unpack)
        return [
          role,
          {
            name,
            unit,
            why: `as ${title} has it`,
            formatRole,
            scale: (usual?.size ?? given) / given,
          },
        ];
      const why = `as ${title} has it; ${nameOfSetting(option)} gives the unit`;
      return [role, { name, unit: forced.name, why, formatRole, scale: forced.size / given }];
    },
  );
  return Object.fromEntries(entries);
}
