// From a file, or from typed text, to positions.
import { ecefToGeodetic, type Columns, type Geodetic } from 'pelorus';
import { egm96 } from 'pelorus/geoid';
import { fromMgrs } from 'pelorus/projection';
import { parsePosition } from '../../lib/subjects/navigation/text/parse-coordinates.js';
import { GOOD, type Properties } from '../../lib/files/formats/batch.js';
import { openConversion } from '../../lib/files/steps/conversion.js';
import { KNOWN_BY_NAME } from '../../lib/files/steps/kinds/list.js';
import { toCell } from '../../lib/files/text/exact-json.js';
import { checkTableOptions } from '../../lib/apps/stream/options.js';
import { LARGEST_FILE, tooLarge } from './limits.js';

/** A height that is not known is NaN. */
export interface Positions extends Columns<Geodetic> {
  readonly names: readonly string[];
  /** Neighbours that share one are joined by a line. */
  readonly segments: readonly (string | undefined)[];
  readonly warnings: readonly string[];
}

const CHUNK = 1 << 16;
const REAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Rather than a latitude, a longitude and a height. */
const isEcef = ([x, y, z]: number[]): boolean =>
  Math.hypot(x, y, z) > 1e6 && (Math.abs(x) > 90 || Math.abs(y) > 360 || Math.abs(z) > 6e6);

function placeIn(text: string): { lat: number; lon: number; height?: number } {
  const words = text.trim().split(/\s*[,;]\s*|\s+/);
  if (words.length === 3 && words.every((word) => REAL.test(word))) {
    const [x, y, z] = words.map(Number);
    return isEcef([x, y, z])
      ? ecefToGeodetic({ x, y, z })
      : { ...parsePosition(`${words[0]}, ${words[1]}`), height: z };
  }
  return /^\d{0,2}[a-z]{3}\d*$/i.test(text.replace(/\s/g, ''))
    ? fromMgrs(text)
    : parsePosition(text);
}

export function readTyped(text: string): Positions {
  const { lat, lon, height = NaN } = placeIn(text);
  const one = (x: number): Float64Array => Float64Array.of(x);
  return {
    lat: one(lat),
    lon: one(lon),
    height: one(height),
    names: [text],
    segments: [],
    warnings: [],
  };
}

async function* chunksOf(file: Blob): AsyncGenerator<Buffer> {
  for (let at = 0; at < file.size; at += CHUNK)
    yield Buffer.from(await file.slice(at, at + CHUNK).arrayBuffer());
}

function nameIn({ names, values }: Properties): string {
  const value = values[names.findIndex((name) => /name|^(id|station|satellite)$/i.test(name))];
  return toCell(value);
}

export async function readFile(file: Blob): Promise<Positions> {
  if (file.size > LARGEST_FILE) throw tooLarge();
  const warnings: string[] = [];
  const settings = {
    ...checkTableOptions({}, []),
    to: 'geodetic',
    geoid: egm96,
    among: KNOWN_BY_NAME,
    warn: (message: string) => void warnings.push(message),
    nameOfSetting: (name: string) => `\`pelorus convert\`'s option for ${name}`,
  } as const;
  const { reader, convert } = await openConversion(chunksOf(file), settings, {
    reads: ['separation'],
  });

  const numbers: number[][] = [[], [], []];
  const names: string[] = [];
  const segments: (string | undefined)[] = [];
  for await (const batch of reader.batches()) {
    const results = convert(batch) as Float64Array[];
    for (let row = 0; row < batch.count; row++) {
      if (batch.kinds[row] !== GOOD) continue;
      numbers.forEach((column, f) => column.push(results[f][row]));
      names.push(nameIn(batch.properties(row)) || String(names.length + 1));
      segments.push(batch.segment(row));
    }
  }
  const reports = [
    reader.skipped?.describe('skipped', 'line'),
    reader.badRows.describe('left out'),
  ];
  warnings.push(...reports.filter((report) => report !== undefined));
  if (names.length === 0) throw new Error(['It holds no position.', ...warnings].join('\n'));
  const [lat, lon, height] = numbers.map((column) => Float64Array.from(column));
  return { lat, lon, height, names, segments, warnings };
}
