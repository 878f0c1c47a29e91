// From or to a coordinate reference system. Any other kind of position is on WGS84.
import type { Columns } from '../../runtime/index.js';
import type { CrsPosition, Transformer } from '../../subjects/crs/index.js';
import type { Area } from '../../subjects/datum/index.js';
import { GOOD } from '../formats/batch.js';
import { list, quote, TableError } from '../text/settings.js';
import type { System } from './kinds/kind.js';
import { Positions } from './position.js';
import type { ConversionSettings, Plan, StepMaker, Work } from './step.js';

const WGS84 = { flat: 4326, solid: 4979, geocentric: 4978 };

/** The library's advice names its own options. */
const inCallersWords = (message: string, { nameOfSetting }: ConversionSettings): string =>
  message
    .replace(
      /\. Read it with loadGrid, and give it in grids/,
      `: give it with ${nameOfSetting('grids')}`,
    )
    .replace(/(?<=Give the grid \S+),/, ` with ${nameOfSetting('grids')},`)
    .replace(/(?:options\.)?\b(assumeSameDatum|epoch)\b/, (_, name: string) => nameOfSetting(name));

async function transformerFor({ from, to, settings }: Plan): Promise<Transformer> {
  const { transformer } = await import('../../subjects/crs/index.js');
  const { grids, area, epoch, assumeSameDatum } = settings;
  const own = (from.system ?? to.system) as System;
  const other =
    own.kind === 'geocentric' ? WGS84.geocentric : own.hasHeight ? WGS84.solid : WGS84.flat;
  try {
    return transformer(from.system?.definition ?? other, to.system?.definition ?? other, {
      grids,
      area,
      epoch,
      assumeSameDatum,
    });
  } catch (error) {
    throw new TableError(inCallersWords((error as Error).message, settings));
  }
}

function reportRoute(
  { accuracy, steps, missingGrids: [grid] }: Transformer,
  { from, to, reading, settings }: Plan,
): void {
  const { warn, nameOfSetting } = settings;
  const codes = steps.flatMap(({ code }) => (code ? `EPSG:${code}` : []));
  const better = grid
    ? ` The grid ${grid} would do better: give it with ${nameOfSetting('grids')}.`
    : '';
  const route = `The route from ${from.name} to ${to.name}${codes.length > 0 ? `, by ${list(codes)},` : ''}`;
  if (accuracy !== null)
    warn(
      `${route} ${codes.length > 0 ? `is good to about ${accuracy} m` : 'has no change of datum'}.${better}`,
    );
  else if (steps.some(({ name }) => name.startsWith('No datum shift')))
    warn(
      `No datum shift is made from ${from.name} to ${to.name}, since none is known. That can be hundreds of metres off.${better}`,
    );
  else warn(`${route} has no published accuracy.${better}`);
  for (const { name } of steps) if (name.startsWith('Heights')) warn(`${name}.`);
  const height = reading.columns.height ?? reading.columns.elevation;
  if (from.system && from.system.unit.size !== 1 && height?.unit === 'm' && !to.isFlat)
    warn(
      `${quote(height.name)} is read in metres, though ${from.name} is in ${from.system.unit.name}; ${nameOfSetting('unit')} gives another unit.`,
    );
}

function isWithin({ south, west, north, east }: Area, lat: number, lon: number): boolean {
  const width = east - west + (east < west ? 360 : 0);
  return lat >= south && lat <= north && (((lon - west) % 360) + 360) % 360 <= width;
}

/** Tells of the first row that lies outside the area. */
function areaWatcher(area: Area | undefined, { reading, settings }: Plan): (work: Work) => void {
  const place = reading.format.endsWith('json') && reading.format !== 'ndjson' ? 'Feature' : 'Line';
  const bounds = area
    ? `: latitudes ${area.south} to ${area.north}, longitudes ${area.west} to ${area.east}`
    : '';
  let hasTold = false;
  return ({ batch: { count, kinds, lines }, positions }) => {
    if (hasTold) return;
    const { lat, lon } = positions.geodetic;
    for (let row = 0; row < count && !hasTold; row++) {
      hasTold =
        kinds[row] === GOOD &&
        !Number.isNaN(lat[row]) &&
        !(area && isWithin(area, lat[row], lon[row]));
      if (hasTold)
        settings.warn(
          `${place} ${lines[row]} is the first outside the area where both systems and the route hold${bounds}. Such rows are still converted.`,
        );
    }
  };
}

export const transformPositions: StepMaker = async (plan) => {
  const { from, to, settings } = plan;
  const own = from.system ?? to.system;
  if (!own) {
    if (settings.epoch !== undefined && !settings.datum)
      settings.warn(
        `${settings.nameOfSetting('epoch')} has no effect from ${from.name} to ${to.name}.`,
      );
    return undefined;
  }
  if (settings.datum || settings.ellipsoid)
    throw new TableError(
      `${(from.system ? from : to).name} has its own datum, so ${settings.nameOfSetting(settings.datum ? 'datum' : 'ellipsoid')} cannot be used with it`,
    );
  const route = await transformerFor(plan);
  reportRoute(route, plan);
  const watch = areaWatcher(route.area, plan);
  const targetKind = to.system?.kind ?? (own.kind === 'geocentric' ? own.kind : 'geographic');
  const keys = {
    geographic: ['lat', 'lon', 'height'],
    projected: ['easting', 'northing', 'height'],
    geocentric: ['x', 'y', 'z'],
  }[targetKind];
  return {
    run(work) {
      watch(work);
      const { positions, before, after } = work;
      const given = !from.system
        ? own.kind === 'geocentric'
          ? positions.ecef
          : positions.geodetic
        : {
            ...from.system.coordinates(before),
            ...(from.isFlat && { height: positions.geodetic.height }),
          };
      const out = after.pool.record(...keys) as Columns<CrsPosition>;
      route.forward(given, { backend: after.backend, out });
      if (!to.system) work.positions = new Positions(out, after);
      else
        work.positions = new Positions(
          to.isFlat ? { ...positions.geodetic, height: out.height } : out,
          after,
          out,
        );
    },
  };
};
