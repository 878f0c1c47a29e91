// A table's column of angles, whole, with their weights.
import { GOOD } from '../formats/batch.js';
import { FORMAT_TITLES, type FormatName } from '../formats/detect.js';
import type { Chunks } from '../text/gunzip.js';
import { TableError, type ReadSettings } from '../text/settings.js';
import type { Role } from './columns/roles.js';
import type { Job } from './evidence.js';
import { openInput } from './open-input.js';
import type { TableReader } from './table/table-reader.js';

export interface AngleSettings extends ReadSettings {
  /** The numbers and words that stand for no value, in the angles and in the weights. */
  readonly missing: readonly (number | string)[];
  readonly missingWeight: readonly (number | string)[];
}

export interface Angles {
  readonly values: Float64Array;
  readonly weights?: Float64Array;
  readonly period: number;
  /** Each value's group, as its place in `labels`. */
  readonly groups?: {
    readonly name: string;
    readonly labels: readonly string[];
    readonly places: Float64Array;
  };
  /** The names of the two columns, as the table has them. */
  readonly names: readonly string[];
  /** How many rows had no value, and how many could not be read. */
  readonly missing: number;
  readonly bad: number;
}

const ANGLE: Role = {
  key: 'column',
  quantity: 'circular',
  words: 'direction dir wdir drct wd heading course bearing azimuth angle phase'.split(' '),
};
const WEIGHT: Role = { key: 'weights', quantity: 'number', words: [] };

// A median needs them all at once. This many take 2 GB.
const MOST_VALUES = 2 ** 28;
const MOST_GROUPS = 100000;

/** Reads each cell as the place of its text in `labels`, which grows. */
function groupRole(labels: Map<string, number>): Role {
  const parse = (text: string): number =>
    labels.get(text) ?? labels.set(text, labels.size).size - 1;
  return { key: 'by', quantity: 'label', words: [], parse };
}

class GrowingColumn {
  private store = new Float64Array(1024);
  private length = 0;

  push(value: number): void {
    if (this.length === this.store.length) {
      if (this.length === MOST_VALUES)
        throw new TableError(`There are more than ${MOST_VALUES} values, which is the limit`);
      const larger = new Float64Array(2 * this.length);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length++] = value;
  }

  get values(): Float64Array {
    return this.store.subarray(0, this.length);
  }
}

export async function readAngles(source: Chunks, settings: AngleSettings): Promise<Angles> {
  const { warn, nameOfSetting } = settings;
  const weighted = settings.columns.weights !== undefined;
  const words = [...settings.missing, ...settings.missingWeight].map(String);
  const roles = weighted ? [ANGLE, WEIGHT] : [ANGLE];
  const grouped = settings.columns.by !== undefined;
  const labels = new Map<string, number>();
  const kind = { name: 'angles', roles, extras: grouped ? [groupRole(labels)] : [] };
  const jobFor = (format: FormatName): Job => {
    if (format === 'table') return { kinds: [kind], height: 'needed', reads: [] };
    throw new TableError(
      `The input is ${FORMAT_TITLES[format]}, not a table: convert it to one with pelorus convert`,
    );
  };
  const withWords = { ...settings, missing: words };
  const reader = (await openInput(source, jobFor, withWords)).reader as TableReader;
  const { sources } = reader.layout;
  const { unit, scale } = sources[0];
  const period =
    settings.period ?? (settings.radians ? 2 * Math.PI : 360 / (unit?.base ?? unit?.size ?? 1));

  const [values, weights, places] = [0, 1, 2].map(() => new GrowingColumn());
  let [missing, plausible] = [0, 0];
  for await (const { count, kinds, lines, columns } of reader.batches()) {
    if (labels.size > MOST_GROUPS)
      throw new TableError(
        `${nameOfSetting('by')} gives more than ${MOST_GROUPS} groups, which is the limit`,
      );
    for (let row = 0; row < count; row++) {
      if (kinds[row] !== GOOD) continue;
      const value = columns[0][row];
      const weight = weighted ? columns[1][row] : 1;
      const coded = settings.missing.includes(value / scale);
      if (coded && value >= 0 && value <= period) plausible++;
      if (
        coded ||
        Number.isNaN(value + weight) ||
        (weighted && settings.missingWeight.includes(weight))
      )
        missing++;
      else if (weight < 0) reader.badRows.add(lines[row], `${sources[1].label} is negative`);
      else {
        values.push(value);
        if (weighted) weights.push(weight);
        if (grouped) places.push(columns[roles.length][row]);
      }
    }
  }

  const report = reader.badRows.describe('left out');
  if (report) warn(report);
  const { label } = sources[0];
  if (values.values.length === 0) throw new TableError(`There is no value in ${label}`);
  if (plausible > 0) {
    const advice = weighted ? ` ${nameOfSetting('missingWeight')} is for the weights alone.` : '';
    warn(`${plausible} values in ${label} were taken as missing, but are valid angles.${advice}`);
  }
  // Axes, such as runways, have a period of 180 but are written as directions.
  const turn = period === 180 ? 360 : period;
  const stray = values.values.find((value) => Math.abs(value) > turn);
  if (stray !== undefined)
    warn(
      `${label} holds ${stray}, beyond a whole turn. If it means no value, use ${nameOfSetting('missing')}.`,
    );
  const isSmall = (value: number): boolean => Math.abs(value) <= 6.2832;
  const mayBeRadians =
    period === 360 && !unit && settings.period === undefined && values.values.length > 2;
  if (mayBeRadians && values.values.every(isSmall) && !values.values.every(Number.isInteger))
    warn(
      `Every value in ${label} is within 2π, but was read in degrees. If they are radians, use ${nameOfSetting('radians')}.`,
    );
  return {
    values: values.values,
    weights: weighted ? weights.values : undefined,
    period,
    groups: grouped
      ? { name: sources[roles.length].name, labels: [...labels.keys()], places: places.values }
      : undefined,
    names: sources.slice(0, roles.length).map(({ name }) => name),
    missing,
    bad: reader.badRows.count,
  };
}
