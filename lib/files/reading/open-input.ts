// From bytes to a reader of their format, and the reading that it follows.
import { detectFormat, type FormatName } from '../formats/detect.js';
import type { Format } from '../formats/fixes.js';
import { decode } from '../text/decode.js';
import type { Chunks } from '../text/gunzip.js';
import type { ReadSettings } from '../text/settings.js';
import type { Job } from './evidence.js';
import type { Reader } from './reader.js';
import type { Reading } from './reading.js';
import { TableReader } from './table/table-reader.js';

/** A new format is one file, a line here, and its signature in detect.ts. */
const FORMATS: Record<Exclude<FormatName, 'table'>, () => Promise<{ format: Format }>> = {
  nmea: () => import('../formats/nmea.js'),
  gpx: () => import('../formats/gpx.js'),
  sp3: () => import('../formats/sp3.js'),
  geojson: () => import('../formats/json.js'),
  json: () => import('../formats/json.js'),
  ndjson: () => import('../formats/ndjson.js'),
};

export interface Input {
  readonly reader: Reader;
  readonly reading: Reading;
}

export async function openInput(
  source: Chunks,
  jobFor: (format: FormatName) => Job | Promise<Job>,
  given: ReadSettings,
): Promise<Input> {
  const warnings = new Set<string>();
  let isOpen = false;
  const warn = (message: string): void => {
    if (!warnings.has(message)) given.warn(message);
    if (!isOpen) warnings.add(message);
  };
  const settings = { ...given, warn };

  // Noise on a serial line is no matter of encoding, so this warning waits for the format.
  const held: string[] = [];
  let warnOfEncoding = (message: string): void => void held.push(message);
  const decoded = await decode(source, { ...given, warn: (message) => warnOfEncoding(message) });
  const stated = given.inputFormat === 'csv' ? 'table' : given.inputFormat;
  const [name, text] = stated ? [stated, decoded.text] : await detectFormat(decoded.text);
  warnOfEncoding = name === 'nmea' ? () => {} : warn;
  held.forEach(warnOfEncoding);
  decoded.text = text;

  const job = await jobFor(name);
  let reader: Reader;
  if (name === 'table') reader = await TableReader.open(decoded, job, settings);
  else {
    const [{ format }, { FixReader }] = await Promise.all([
      FORMATS[name](),
      import('./fix-reader.js'),
    ]);
    reader = await FixReader.open(name, format, decoded, job, settings);
  }
  isOpen = true;
  return { reader, reading: { ...reader.reading, warnings: [...warnings] } };
}
