// A table in, the same table with results out.
import type { BadRow } from './bad-rows.js';
import { ECEF_ROLES } from './columns/roles.js';
import type { Job } from './conversions.js';
import { BAD, GOOD, TableReader, type Batch } from './reader.js';
import { TableError, type ReadSettings } from './settings.js';
import type { Chunks } from './text/decode.js';
import { TableWriter } from './writer.js';

export interface ConvertSettings extends ReadSettings {
  readonly keepComments: boolean;
  /** Starts the output with a byte-order mark if the input had one, which Excel needs. */
  readonly keepMark?: boolean;
}

/** How a conversion has gone so far. */
export interface TableSummary {
  /** The rows that got results. */
  converted: number;
  /** The rows that did not. */
  bad: number;
  /** The first hundred of those. */
  badRows: readonly BadRow[];
}

// The Earth's surface to the Moon, in kilometres. In metres it is deep inside the core.
const KILOMETRES = [6300, 5e5];

/** A warning, if the batch's x, y and z look like kilometres, or like a local frame. */
function doubtUnit({ count, kinds, lines, columns }: Batch, flag: string): string | undefined {
  const [x, y, z] = columns;
  for (let row = 0; row < count; row++) {
    const squared = x[row] * x[row] + y[row] * y[row] + z[row] * z[row];
    if (squared > KILOMETRES[1] ** 2 || squared === 0 || kinds[row] !== GOOD) continue;
    const where = `line ${lines[row]} is ${Math.sqrt(squared).toFixed(0)} m from the Earth's centre`;
    if (squared < KILOMETRES[0] ** 2) return `The positions do not look like ECEF: ${where}.`;
    return `The positions look like kilometres: ${where}. If they are, use ${flag}.`;
  }
  return undefined;
}

/** Marks the rows whose results overflowed as bad, and counts the good. */
function countGood({ count, kinds, lines, columns }: Batch, reader: TableReader): number {
  const [a, b, c] = columns;
  let good = 0;
  for (let row = 0; row < count; row++) {
    if (kinds[row] !== GOOD) continue;
    if (0 * a[row] + 0 * b[row] + 0 * c[row] === 0) good++;
    else {
      kinds[row] = BAD;
      reader.badRows.add(lines[row], 'the position is too large');
    }
  }
  return good;
}

/** Keeps `summary` up to date as it goes. */
export async function* convertTable(
  source: Chunks,
  job: Job,
  settings: ConvertSettings,
  summary: TableSummary = { converted: 0, bad: 0, badRows: [] },
): AsyncGenerator<Buffer> {
  const { warn, spell, keepComments } = settings;
  const reader = await TableReader.open(source, job.inputs, settings);
  const { roles, sources } = reader.layout;
  const lacksHeight = sources.length < roles.length;
  if (lacksHeight && settings.columns.height !== false)
    warn(`No height column: every height is taken as 0. ${spell('height')} names one.`);
  let trustsUnit = roles !== ECEF_ROLES || sources[0].scale > 1;
  summary.badRows = reader.badRows.first;

  const dropBadRows = settings.badRows === 'drop';
  const writer = new TableWriter(reader.layout, job.results, { dropBadRows, keepComments });
  // Held back, so that a table refused at its first rows leaves no output.
  let top = Buffer.from((reader.marked && settings.keepMark ? '\ufeff' : '') + writer.top());

  for await (const batch of reader.batches()) {
    const columns = batch.columns.map((column) => column.subarray(0, batch.count));
    const firstGoodRow = batch.kinds.subarray(0, batch.count).indexOf(GOOD);
    const doubt = trustsUnit ? undefined : doubtUnit(batch, spell('km'));
    if (doubt) {
      warn(doubt);
      trustsUnit = true;
    }
    if (lacksHeight) columns[2].fill(0);
    if (firstGoodRow >= 0) job.convert(roles, columns, firstGoodRow);
    summary.converted += countGood(batch, reader);
    summary.bad = reader.badRows.count;
    const rows = writer.rows(batch);
    if (top.length + rows.length > 0) yield top.length > 0 ? Buffer.concat([top, rows]) : rows;
    top = Buffer.alloc(0);
  }
  if (top.length > 0) yield top;

  const report = reader.badRows.describe(dropBadRows ? 'dropped' : 'left without results');
  if (report && summary.converted === 0)
    throw new TableError(`No row could be converted: ${report}`);
  if (report) warn(report);
}
