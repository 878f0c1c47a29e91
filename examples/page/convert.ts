// An input through the command's own conversions: to WGS84, and to the chosen system.
import { egm96 } from 'pelorus/geoid';
import { checkTableOptions } from '../../lib/apps/stream/options.js';
import type { BadRows } from '../../lib/files/formats/bad-rows.js';
import { GOOD, type RowBatch } from '../../lib/files/formats/batch.js';
import { openConversion, type Conversion } from '../../lib/files/steps/conversion.js';
import { kindNamed, KNOWN_BY_NAME } from '../../lib/files/steps/kinds/list.js';
import { writesHeight, type ConversionSettings } from '../../lib/files/steps/step.js';
import { nameOfSetting } from './advice.js';
import { formsOf, type Form } from './forms.js';
import type { Input } from './input.js';
import { LARGEST_FILE, tooLarge } from './limits.js';

export interface Job {
  readonly input: Input;
  readonly to: string | undefined;
  readonly route: Pick<ConversionSettings, 'epoch' | 'assumeSameDatum'>;
  readonly signal: AbortSignal;
  readonly warn: (message: string) => void;
  /** With the share of the input that has been read. */
  readonly onProgress: (share: number) => void;
}

/** It holds until the next is asked for. */
export interface Converted extends Pick<Conversion, 'reader' | 'reading'> {
  readonly batch: RowBatch;
  /** Latitude, longitude and height, which is NaN where it is not known. */
  readonly places: readonly Float64Array[];
  /** Slower than the rest, so made on demand. */
  readonly forms: () => Form[];
}

/** The conversion to the chosen system. */
interface Target {
  readonly formsIn: (batch: RowBatch) => Form[];
  readonly badRows: BadRows;
}

const CHUNK = 1 << 16;

async function* chunksOf({ input: { content }, signal, onProgress }: Job): AsyncGenerator<Buffer> {
  for (let at = 0; at < content.size; at += CHUNK) {
    const bytes = await content.slice(at, at + CHUNK).arrayBuffer();
    signal.throwIfAborted();
    onProgress(at / content.size);
    yield Buffer.from(bytes);
  }
}

export const settingsOf = ({ input: { from }, route, warn }: Job): ConversionSettings => ({
  ...checkTableOptions({ badRows: 'drop' }, []),
  ...route,
  from,
  to: 'geodetic',
  geoid: egm96,
  among: KNOWN_BY_NAME,
  warn,
  nameOfSetting,
});

/** With no target to sway it, the input is read alike each time, so one reader's batches serve all. */
const open = (job: Job, changes?: Partial<ConversionSettings>): Promise<Conversion> =>
  openConversion(
    chunksOf(job),
    { ...settingsOf(job), ...changes },
    { reads: ['separation'], hasNoTarget: true },
  );

/** Straight from the input's system: a way through WGS84 could add the errors of two datum shifts. */
async function openTarget(job: Job, to: string, { reading }: Conversion): Promise<Target> {
  const geoid = reading.columns.elevation && egm96;
  const { reader, results, convert } = await open(job, { to, geoid });
  const others = writesHeight(await kindNamed(to)) ? ['elevation'] : ['elevation', 'height'];
  const formsIn = (batch: RowBatch): Form[] =>
    convert(batch).flatMap((column, i) => {
      const { name } = results[i];
      const inCsv = `${to.toLowerCase().replace(':', '')}_${name}`;
      return others.includes(name)
        ? []
        : { ...results[i], name: inCsv, title: `${to} ${name}`, column };
    });
  return { formsIn, badRows: reader.badRows };
}

export async function* convertInput(job: Job): AsyncGenerator<Converted> {
  if (job.input.content.size > LARGEST_FILE) throw tooLarge();
  const conversion = await open(job);
  const target = job.to ? await openTarget(job, job.to, conversion) : undefined;
  const { reader, reading } = conversion;
  for await (const batch of reader.batches()) {
    const places = conversion.convert(batch) as Float64Array[];
    const chosen = target?.formsIn(batch) ?? [];
    // A bad row may hold anything.
    const ifGood = (column: Float64Array): Float64Array =>
      column.map((value, row) => (batch.kinds[row] === GOOD ? value : NaN));
    yield {
      reader,
      reading,
      batch,
      places,
      forms: () => [...chosen, ...formsOf(places.map(ifGood))],
    };
  }
  for (const report of [
    reader.skipped?.describe('skipped', 'line'),
    reader.badRows.describe('left out'),
    target?.badRows.describe(`left out for want of a place in ${job.to}`),
  ])
    if (report) job.warn(report);
}
