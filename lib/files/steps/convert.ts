// A reader gives batches of columns, the steps convert them, and a writer takes them.
import type { BadRow } from '../formats/bad-rows.js';
import { GOOD, type RowBatch, type Writer } from '../formats/batch.js';
import type { Reader } from '../reading/reader.js';
import type { Reading } from '../reading/reading.js';
import { TableReader } from '../reading/table/table-reader.js';
import { TableWriter } from '../reading/table/table-writer.js';
import type { Chunks } from '../text/gunzip.js';
import { TableError } from '../text/settings.js';
import { openConversion, type Conversion } from './conversion.js';
import { isKindName } from './kinds/list.js';
import type { ConversionSettings } from './step.js';

export const OUTPUT_FORMATS = ['csv', 'geojson', 'ndjson'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface ConvertSettings extends ConversionSettings {
  /** Whether a column of the geoid's separation is used. */
  readonly usesSeparation?: boolean;
  readonly onReading?: (reading: Reading) => void;
  readonly format?: OutputFormat;
  /** The output will replace the input. */
  readonly inPlace?: boolean;
  readonly keepComments: boolean;
  /** Starts the output with a byte-order mark if the input had one, which Excel needs. */
  readonly keepMark?: boolean;
}

/** How a conversion has gone so far. */
export interface TableSummary {
  /** The rows that got results. */
  converted: number;
  /** The rows that did not, and the lines that were damaged. */
  bad: number;
  /** The first hundred of those. */
  badRows: readonly BadRow[];
}

/** What is wrong with these settings whatever the input holds, if anything. */
export function conflictIn({
  format,
  to,
  radians,
  datum,
  ellipsoid,
  dut1,
  eop,
  nameOfSetting,
}: Omit<ConvertSettings, 'warn'>): string | undefined {
  if (datum && ellipsoid)
    return `${nameOfSetting('datum')} gives the ellipsoids, so ${nameOfSetting('ellipsoid')} cannot be used with it`;
  const isWgs84 = datum
    ? datum.to === 'WGS84'
    : !ellipsoid || (ellipsoid.a === 6378137 && Math.abs(1 / ellipsoid.f - 298.257223563) < 1e-8);
  if (dut1 !== undefined && eop)
    return `${nameOfSetting('eop')} has its own UT1 − UTC, so ${nameOfSetting('dut1')} cannot be used with it`;
  if (format !== 'geojson' || (((to === 'geodetic' && isWgs84) || !isKindName(to)) && !radians))
    return undefined;
  return `GeoJSON holds only WGS84 longitude and latitude, in degrees: convert to those, or give ${nameOfSetting('format')} as ndjson`;
}

async function writerFor(
  { reader, results, crs }: Conversion,
  settings: ConvertSettings,
): Promise<Writer> {
  const { format = 'csv' } = settings;
  if (format !== 'csv') {
    const { geoJsonWriter, ndjsonWriter } = await import('../formats/write-json.js');
    return format === 'geojson'
      ? geoJsonWriter(results, crs, settings)
      : ndjsonWriter(results, settings);
  }
  if (reader instanceof TableReader) return new TableWriter(reader, results, settings);
  return (await import('../formats/write-csv.js')).csvWriter(reader, results, settings);
}

function goodRowsIn({ count, kinds }: RowBatch): number {
  let good = 0;
  for (let row = 0; row < count; row++) if (kinds[row] === GOOD) good++;
  return good;
}

/** Keeps `summary` up to date as it goes. */
export async function* convert(
  source: Chunks,
  settings: ConvertSettings,
  summary: TableSummary = { converted: 0, bad: 0, badRows: [] },
): AsyncGenerator<Buffer> {
  const { format = 'csv', onReading, warn } = settings;
  const conversion = await openConversion(source, settings, {
    reads: settings.usesSeparation ? ['separation'] : [],
    needsTypes: format !== 'csv',
    keepsTables: true,
    onReading,
  });
  const { reader } = conversion;
  const isCopy = reader instanceof TableReader && format === 'csv';
  if (settings.inPlace && !isCopy)
    throw new TableError('The output would replace the input, and would not hold all that it does');
  if (settings.keepComments && !isCopy)
    warn(`${settings.nameOfSetting('keepComments')} has an effect only from a table to a table.`);
  const writer = await writerFor(conversion, settings);
  const { badRows, skipped }: Reader = reader;
  const count = (): void => {
    summary.bad = badRows.count + (skipped?.count ?? 0);
    summary.badRows = skipped?.count
      ? [...badRows.first, ...skipped.first].sort((a, b) => a.line - b.line).slice(0, 100)
      : badRows.first;
  };
  // Held back, so that an input refused at its first rows leaves no output.
  let top = Buffer.from(writer.top());

  for await (const batch of reader.batches()) {
    const rows = writer.rows(batch, conversion.convert(batch));
    summary.converted += goodRowsIn(batch);
    count();
    if (top.length + rows.length > 0) yield top.length > 0 ? Buffer.concat([top, rows]) : rows;
    top = Buffer.alloc(0);
  }
  count();
  const rest = Buffer.concat([top, Buffer.from(writer.bottom())]);
  if (rest.length > 0) yield rest;

  const reports = [
    skipped?.describe('skipped', 'line'),
    badRows.describe(settings.badRows === 'drop' ? 'dropped' : 'left without results'),
  ].filter((report) => report !== undefined);
  if (reports.length > 0 && summary.converted === 0)
    throw new TableError(`No row could be converted: ${reports.join('\n')}`);
  for (const report of reports) warn(report);
}
