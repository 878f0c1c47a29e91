// Heights above the ellipsoid for a flat kind, from whatever the input has: heights, elevations or neither.
import type { Columns } from '../../runtime/index.js';
import type { LatLon } from '../../subjects/geodetic/index.js';
import { GOOD } from '../formats/batch.js';
import type { ColumnReading } from '../reading/reading.js';
import { quote, TableError } from '../text/settings.js';
import { Positions } from './position.js';
import { isGeocentric, lacksHeights, writesHeight } from './step.js';
import type { Plan, StepMaker, Work } from './step.js';

/** Returns them with NaN where a row has none. */
type HeightsAt = (work: Work, places: Columns<LatLon>) => Float64Array;

/** By the file's own separation, or else the geoid, or else as they stand. */
function fromElevations(
  { reading, to, keepsItsFields, settings }: Plan,
  isSilent: boolean,
): HeightsAt {
  const { geoid, nameOfSetting } = settings;
  const column = reading.columns.elevation as ColumnReading;
  const label = column.number === undefined ? 'The elevation' : quote(column.name);
  const isWritten = !to.isFlat || writesHeight(to) || !keepsItsFields;
  const told = new Set<string>();
  const tell = (message: string): void => {
    if (isWritten && !isSilent && !settings.areHeightsRelative && !told.has(message))
      settings.warn(message);
    told.add(message);
  };

  return ({ batch: { kinds, count }, before: { values, pool } }, places) => {
    const { elevation } = values;
    const separation = values.separation as Float64Array | undefined;
    const heights = pool.column();
    const modelled = geoid?.undulation(places, { out: pool.column() });
    let [hasNone, hasOwn, hasZero] = [false, false, false];
    for (let row = 0; row < count; row++) {
      const own = separation?.[row] ?? NaN;
      heights[row] = elevation[row] + (Number.isNaN(own) ? (modelled?.[row] ?? 0) : own);
      if (kinds[row] !== GOOD || Number.isNaN(elevation[row])) continue;
      if (Number.isNaN(own)) hasNone = true;
      else [hasOwn, hasZero] = [true, hasZero || own === 0];
    }
    const flag = nameOfSetting('geoid');
    if (hasNone && !geoid)
      tell(
        `${label} is taken as height above the ellipsoid, not above sea level. ${flag} converts it.`,
      );
    if (hasOwn && geoid)
      tell(`The file's own geoid separation is used where it has one, and ${flag} only elsewhere.`);
    if (hasZero)
      tell(
        'A geoid separation of 0 may mean that the receiver has no geoid, and gives its height above the ellipsoid as the elevation.',
      );
    return heights;
  };
}

/** A result that does not depend on a height must not be lost for want of one. */
function copyWithZeros(heights: Float64Array, to: Float64Array): Float64Array {
  for (let row = 0; row < to.length; row++) to[row] = heights[row] || 0;
  return to;
}

export const addHeights: StepMaker = (plan) => {
  const { reading, from, to, ellipsoids, settings } = plan;
  const { geoid, columns, warn, nameOfSetting } = settings;
  if (geoid && !ellipsoids.some(isGeocentric))
    throw new TableError('A geoid gives heights above WGS84 or GRS80, and neither is in use');
  const isAbsent = lacksHeights(plan);
  if (geoid && !to.isFlat && (isAbsent || !reading.columns.elevation))
    warn(
      `${nameOfSetting('geoid')} has no effect, since no column is an elevation. ${nameOfSetting('elevation')} names one.`,
    );
  if (!from.isFlat) return undefined;
  if (isAbsent && !to.isFlat && columns.height !== false)
    warn(
      reading.format === 'table'
        ? `No height column: every height is taken as 0. ${nameOfSetting('height')} names one.`
        : 'No heights: every height is taken as 0.',
    );
  const elevated = reading.columns.elevation && fromElevations(plan, false);
  return {
    run(work) {
      const { values, pool } = work.before;
      const places = work.positions.geodetic;
      // A height that the job has no use for is not read.
      const given = isAbsent
        ? undefined
        : values.elevation
          ? elevated?.(work, places)
          : values.height;
      work.heights = given ?? pool.column().fill(NaN);
      if (to.isFlat || isAbsent) copyWithZeros(work.heights, places.height);
      else places.height.set(work.heights);
    },
  };
};

/** The geoid belongs on the side whose ellipsoid is its own. */
export const addHeightsAfterShift: StepMaker = (plan) => {
  const { reading, ellipsoids, settings } = plan;
  if (
    !settings.geoid ||
    isGeocentric(ellipsoids[0]) ||
    !reading.columns.elevation ||
    lacksHeights(plan)
  )
    return undefined;
  const elevated = fromElevations(plan, true);
  return {
    run(work) {
      const { lat, lon } = work.positions.geodetic;
      work.heights = elevated(work, { lat, lon });
      const height = copyWithZeros(work.heights, work.after.pool.column());
      work.positions = new Positions({ lat, lon, height }, work.after);
    },
  };
};
