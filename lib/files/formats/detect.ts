// Tells a format by its content, from as few of its first lines as will show it.
import type { Chunks } from '../text/gunzip.js';
import { TableError, type InputFormat } from '../text/settings.js';

export type FormatName = Exclude<InputFormat, 'csv'>;

export const FORMAT_TITLES: Readonly<Record<FormatName, string>> = {
  table: 'table',
  nmea: 'NMEA',
  gpx: 'GPX',
  sp3: 'SP3',
  geojson: 'GeoJSON',
  json: 'JSON',
  ndjson: 'NDJSON',
};

const MOST_BYTES = 1 << 16;
const MOST_LINES = 20;

const REFUSED: readonly [RegExp, string][] = [
  [
    /^\s*<[^]*?<(?:\w+:)?kml[\s>]|^\s*<kml[\s>]/,
    'KML: convert it to GPX or GeoJSON, as gpsbabel can',
  ],
  [/^%=SNX/, 'SINEX: cut its SOLUTION/ESTIMATE block out as a table of x, y and z'],
  [
    /^.{60}C?RINEX VERS/,
    'RINEX, which holds observations or ephemerides: compute positions first, as RTKLIB can',
  ],
  [/^\s*<[^]*?(?:<Workbook|<office:document)/, 'a spreadsheet: save it as CSV'],
  [
    new RegExp(String.raw`^\x1b\[[\d;]*m`),
    'coloured for a terminal: save it without the colour codes',
  ],
  [/^ARROW1/, 'an Arrow or Feather file: export it as CSV'],
];

// A logger may put a time before each sentence, but a table with one in a later cell is a table.
const SENTENCE =
  /^(?:[^,;\t]*[,;\t]?|.*[^\t -~].*)\$[A-Z]{2}(?:GGA|RMC|GNS|GSV|GSA|VTG|GLL|ZDA|TXT),/;
// With its checksum, any sentence will do, after anything, so long as no header stood above it.
const CHECKED_SENTENCE = /\$[A-Z]{5},[^$*"]*\*[\dA-F]{2}\s*$/;
const HEADER = /(?<![a-z])(?:lat|latitude|x|easting|mgrs)(?![a-z])/i;
const NUMBERS = /(?:^|[,;|\s"])-?[\d.]+"?[,;|\s]+"?-?\d/;

// JSON that holds no position may be a table's title.
const JSON_POSITION =
  /^\s*(?:[[{].*)?"(?:lat|latitude(?:E7)?|x|easting|mgrs|coordinates|geometry|features)"\s*:/i;

function isWholeItem(line: string): boolean {
  try {
    return (JSON.parse(line) as { type?: unknown }).type !== 'FeatureCollection';
  } catch {
    return false;
  }
}

/** Undefined if more of the text could change the answer. */
function formatOf(top: string, isAll: boolean): FormatName | undefined {
  const lines = top.trimStart().split(/[\r\n]+/);
  const isXml = /^<[?!a-z]/i.test(lines[0]);
  const root = isXml
    ? /<(?:\w+:)?(\w+)[\s>/]/.exec(
        top.replace(/<!(?:--[^]*?(?:-->|$)|DOCTYPE[^[>]*\[[^\]]*)/g, ''),
      )?.[1]
    : undefined;
  if (root === 'gpx') return 'gpx';
  if (!isAll) lines.pop();
  if (isXml ? !root && !isAll : lines.length === 0) return undefined;
  const refused = REFUSED.find(([pattern]) => pattern.test(top));
  if (refused) throw new TableError(`The input is ${refused[1]}`);
  // A table's header may start with a name in angle brackets.
  if (isXml && /^\s*<(?:[?!]|html|table|svg|[^>]*xmlns)/i.test(top))
    throw new TableError('The input is XML or HTML, and of those only GPX is read');
  if (/^#[a-d][PV][\d ]{4}(?: |\xc2?\xa0)/.test(lines[0])) return 'sp3';
  if (lines[0].charCodeAt(0) === 0x1e) return isWholeItem(lines[0].slice(1)) ? 'ndjson' : 'json';
  if (/^\s*[{[]\s*$/.test(top) && !isAll) return undefined;
  if (/^\s*\{\s*["}]/.test(top)) {
    if (!isWholeItem(lines[0])) return 'json';
    if (JSON_POSITION.test(lines[0].slice(0, 1000))) return 'ndjson';
    if (lines.length === 1 && !isAll) return undefined;
    if (!/^\s*[^\s{[]/.test(lines[1] ?? '')) return 'ndjson';
  }
  if (/^\s*\[\s*[{[]/.test(top)) return 'json';

  const content = lines
    .filter((line) => !/^\s*(?:#|$)/.test(line))
    .map((line) => line.slice(0, 1000));
  let hasHeader = false;
  for (const line of content.slice(0, MOST_LINES)) {
    if (JSON_POSITION.test(line))
      throw new TableError('The input is JSON under some other text: remove that text');
    if (SENTENCE.test(line) || (!hasHeader && CHECKED_SENTENCE.test(line))) return 'nmea';
    hasHeader ||= HEADER.test(line);
    if (NUMBERS.test(line) && !/^\s*[$!{]|\*[\dA-F]{2}$/.test(line)) return 'table';
  }
  return isAll || content.length >= MOST_LINES ? 'table' : undefined;
}

/** The format, and the same text again. */
export async function detectFormat(text: Chunks): Promise<[FormatName, Chunks]> {
  const rest = text[Symbol.asyncIterator]();
  const read: Buffer[] = [];
  let top = '';
  let format: FormatName | undefined;
  while (!format) {
    const next = await rest.next();
    if (!next.done) {
      read.push(next.value);
      top += next.value.toString('latin1', 0, MOST_BYTES - top.length);
    }
    format = formatOf(top, next.done === true || top.length === MOST_BYTES);
  }
  async function* again(): Chunks {
    try {
      yield* read.splice(0);
      for (let next; !(next = await rest.next()).done;) yield next.value;
    } finally {
      await rest.return?.();
    }
  }
  return [format, again()];
}
