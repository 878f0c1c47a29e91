// A conversion is a list of steps, which follows from the reading and the settings.
import type { Result, ResultColumn, RowBatch } from '../formats/batch.js';
import type { Input } from '../reading/open-input.js';
import { isWgs84 } from '../reading/own-columns.js';
import type { Chunks } from '../text/gunzip.js';
import { addHeights, addHeightsAfterShift } from './add-heights.js';
import { watchEcef } from './doubt-ecef.js';
import { findOrigin } from './find-origin.js';
import { ellipsoidsOf, openFor, type Purpose } from './job.js';
import { SETTINGS_OF_KINDS } from './kinds/kind.js';
import { isKindName, kindNamed } from './kinds/list.js';
import { markFailures } from './mark-failures.js';
import { ColumnPool } from './position.js';
import { readPositions } from './read-positions.js';
import { shiftPositions } from './shift-positions.js';
import type { ConversionSettings, Plan, Step, StepMaker, Work } from './step.js';
import { transformPositions } from './transform-positions.js';
import { writeHeights } from './write-heights.js';
import { writePositions } from './write-positions.js';
import { writeVelocities } from './write-velocities.js';

/** In order. A new step is one file and a line here. */
const STEPS: readonly StepMaker[] = [
  watchEcef,
  readPositions,
  addHeights,
  transformPositions,
  shiftPositions,
  addHeightsAfterShift,
  findOrigin,
  writePositions,
  writeHeights,
  writeVelocities,
  markFailures,
];

export interface Conversion extends Input {
  readonly results: readonly Result[];
  /** That of the results, if it is one and not WGS84's longitude and latitude. */
  readonly crs: string | undefined;
  /** In the order of `results`. A row that has none is marked as bad. */
  convert(batch: RowBatch): ResultColumn[];
}

function reportSettingsOfKinds({ from, to, settings }: Plan): void {
  const turns =
    [from, to].some(({ name }) => name === 'gcrf') && !(from.isInertial && to.isInertial);
  if (turns && !settings.eop && settings.dut1 === undefined)
    settings.warn(
      `Without ${settings.nameOfSetting('eop')}, UT1 is taken for UTC: positions can be 460 m off in low orbit, and 2.8 km at geostationary height.`,
    );
  for (const name of SETTINGS_OF_KINDS)
    if (settings[name] !== undefined && !from.uses?.includes(name) && !to.uses?.includes(name))
      settings.warn(
        `${settings.nameOfSetting(name)} has no effect from ${from.name} to ${to.name}.`,
      );
}

export async function openConversion(
  source: Chunks,
  given: ConversionSettings,
  purpose: Purpose,
): Promise<Conversion> {
  const { reader, reading } = await openFor(source, given, purpose);
  const settings = purpose.hasNoTarget ? { ...given, radians: false } : given;
  purpose.onReading?.(reading);
  const plan: Plan = {
    reading,
    from: await kindNamed(
      settings.from ?? (isKindName(reading.kind) ? reading.kind : (reading.crs as string)),
    ),
    to: await kindNamed(settings.to),
    ellipsoids: await ellipsoidsOf(settings),
    keepsItsFields: Boolean(purpose.keepsTables) && reading.format === 'table',
    badRows: reader.badRows,
    settings,
  };
  reportSettingsOfKinds(plan);
  const steps: Step[] = [];
  for (const make of STEPS) {
    const step = await make(plan);
    if (step) steps.push(step);
  }

  const pool = new ColumnPool();
  const { backend, accuracy, origin = { lat: 0, lon: 0 } } = settings;
  function convert(batch: RowBatch): ResultColumn[] {
    pool.startBatch(batch.count);
    const values = Object.fromEntries(
      Object.entries(batch.values).map(([name, column]) => [name, column.subarray(0, batch.count)]),
    );
    const [before, after] = plan.ellipsoids.map((ellipsoid) => ({
      pool,
      ellipsoid,
      backend,
      accuracy,
      settings,
      values,
      origin,
    }));
    // Its positions come with the first step that needs them.
    const work = { batch, before, after, results: [] } as Partial<Work> as Work;
    for (const step of steps)
      (step.run(work) ?? []).forEach((column, i) =>
        work.results.push({ result: step.results?.[i] as Result, column }),
      );
    return work.results.map(({ column }) => column);
  }
  const { name, system } = plan.to;
  const crs =
    system && !isWgs84(name)
      ? name.startsWith('EPSG:')
        ? `urn:ogc:def:crs:EPSG::${name.slice(5)}`
        : system.definition
      : undefined;
  return { reader, reading, crs, results: steps.flatMap(({ results = [] }) => results), convert };
}
