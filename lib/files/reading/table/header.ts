// Finds the header. Any line that names the columns may be it, titles and comments too; the first
// row of numbers shows which one is.
import { NumberStyle } from '../../text/numerals.js';
import { isSpaced, type Delimiter, type ReadSettings } from '../../text/settings.js';
import { parseWrittenTime } from '../../text/times.js';
import { AMBIGUOUS, readCell } from '../cells.js';
import { choicesFor, isPair, type Choice } from '../columns/by-name.js';
import { parseName, type Name } from '../columns/names.js';
import { holdsPair } from '../columns/pairs.js';
import type { Role } from '../columns/roles.js';
import { oneFieldEach } from '../evidence.js';
import { COMMENT_MARK, type Row, type Sample } from './top-of-table.js';

/** One way to read a table's columns. */
export interface Heading {
  /** The header, or the first row if there is none. */
  readonly row: Row;
  readonly names?: readonly Name[];
  /** The first field of each column, and then the number of fields. */
  readonly fields: readonly number[];
  readonly roles: readonly Role[];
  readonly choice: Choice;
  /** The columns were found by their order or their numbers, and not by their names. */
  readonly isGuess?: true;
}

export function holdsNumber(cell: string | undefined, role: Role): boolean {
  if (/^-?\d+(?:\.\d+)?$/.test(cell ?? '')) return role.quantity !== 'mgrs';
  if (role.quantity !== 'circular' && !/[\d０-９]/.test(cell ?? '')) return false;
  const value = readCell(cell ?? '', { role, scale: 1 }, new NumberStyle(undefined));
  return typeof value === 'number' || value === AMBIGUOUS;
}

/** The ways to take a row as names. Among spaces, a name may have spaces of its own. */
export function namings({ cells, raw, delimiter }: Row): string[][] {
  const names = [cells[0].replace(COMMENT_MARK, '').trim(), ...cells.slice(1)];
  if (delimiter !== ' ') return [names];
  const bare = raw
    .replace(COMMENT_MARK, '')
    .trim()
    .replace(/\s{2,}/g, '  ');
  const ways = [names.filter(Boolean), bare.split(/\s+(?![\s([])/), bare.split(/\s{2,}|\t/)];
  return ways.filter((way, i) => ways.findIndex(({ length }) => length === way.length) === i);
}

const TIME_NAME = /^(?:gpst|utc|jst|epoch|(?:date)?time(?:stamp)?)$/i;

/** RTKLIB has one name for a date and a time, and one for degrees, minutes and seconds. */
function widenedFields(names: readonly string[], delimiter: Delimiter): number[] {
  const time = delimiter === ' ' ? TIME_NAME : /^GPST$/;
  const fields = [0];
  for (const name of names)
    fields.push(fields[fields.length - 1] + (name.includes(`d'"`) ? 3 : time.test(name) ? 2 : 1));
  return fields;
}

function headingsOf(
  row: Row,
  alternatives: readonly (readonly Role[])[],
  settings: ReadSettings,
): Heading[] {
  return namings(row).flatMap((texts) => {
    const names = texts.map(parseName);
    const layouts = [oneFieldEach(texts.length), widenedFields(texts, row.delimiter)];
    return alternatives.flatMap((roles) =>
      choicesFor(names, roles, settings).flatMap((choice) =>
        layouts.map((fields) => ({ row, names, fields, roles, choice })),
      ),
    );
  });
}

/** A line with commas in it is neither one name nor names apart by spaces. */
function trueReadings(rows: readonly Row[], read: (row: Row) => Heading[]): Heading[] {
  const divided = rows.some(({ delimiter, cells }) => delimiter !== ' ' && cells.length > 1);
  const found = rows.map((row) =>
    row.delimiter === ' ' || (divided && row.cells.length === 1) ? [] : read(row),
  );
  const punctuated = found.flat().some(({ row }) => /[,;|]/.test(row.delimiter) && divided);
  return rows
    .flatMap((row, i) => (row.delimiter === ' ' && !punctuated ? read(row) : found[i]))
    .filter(({ names = [] }) => names.length > 1 || !divided);
}

/** A name too many puts the next one over the time of day, which would also read as an angle. */
function splitsTime({ names = [], fields }: Heading, cells: readonly string[], place = 0): boolean {
  if (!TIME_NAME.test(names[place - 1]?.text ?? '')) return false;
  const { date, clock } =
    parseWrittenTime(cells.slice(fields[place] - 1, fields[place] + 1).join(' ')) ?? {};
  return date !== undefined && clock !== undefined;
}

export function fits(heading: Heading, { cells, delimiter }: Row): boolean {
  const { fields, roles, choice } = heading;
  const width = fields[fields.length - 1];
  if (isSpaced(delimiter) ? cells.length !== width : cells.slice(width).some(Boolean)) return false;
  const { places } = choice;
  if (places.some((place) => splitsTime(heading, cells, place))) return false;
  if (isPair(places, roles)) return holdsPair(cells[fields[places[0] ?? 0]] ?? '');
  return places.every(
    (place, i) =>
      place === undefined || roles[i].optional || holdsNumber(cells[fields[place]], roles[i]),
  );
}

/** The likeliest first: as wide as the data, not a comment, not apart by spaces, and the latest. */
function likeliest(headings: readonly Heading[], data: readonly Row[]): Heading | undefined {
  const merit = ({ row, fields }: Heading): number => {
    const width = data.find(({ delimiter }) => delimiter === row.delimiter)?.cells.length;
    const asWide = width === fields[fields.length - 1];
    return 4 * +asWide + 2 * +!COMMENT_MARK.test(row.raw) + +(row.delimiter !== ' ');
  };
  return headings.toSorted((a, b) => merit(b) - merit(a) || b.row.place.line - a.row.place.line)[0];
}

// Real files name their columns once or twice. The limit keeps the search linear.
const MOST_HEADINGS = 24;

/** Only the latest of those that read the same fields in the same way could ever be chosen. */
function withoutRepeats(headings: readonly Heading[]): Heading[] {
  const kept = new Map<string, Heading>();
  for (const heading of headings) {
    const { row, fields, choice } = heading;
    const key = [
      row.delimiter,
      COMMENT_MARK.test(row.raw),
      fields.at(-1),
      ...choice.places.map((place) => fields[place ?? -1]),
    ].join();
    if (kept.get(key)?.row.place === row.place) continue;
    kept.delete(key);
    kept.set(key, heading);
  }
  return [...kept.values()].slice(-MOST_HEADINGS);
}

/** `isBorneOut` says that a row of numbers fits it. */
export async function findHeader(
  sample: Sample,
  delimiters: readonly Delimiter[],
  alternatives: readonly (readonly Role[])[],
  settings: ReadSettings,
): Promise<(Heading & { readonly isBorneOut: boolean }) | undefined> {
  let headings: Heading[] = [];
  for await (const rows of sample.readings(delimiters)) {
    const fitting = headings.filter((heading) =>
      rows.some((row) => row.delimiter === heading.row.delimiter && fits(heading, row)),
    );
    const best = likeliest(fitting, rows);
    if (best) return { ...best, isBorneOut: true };
    const found = trueReadings(rows, (row) => headingsOf(row, alternatives, settings));
    headings = withoutRepeats([...headings, ...found]);
    sample.width = found.at(0)?.row.cells.length ?? sample.width;
  }
  // With no row to bear it out, a comment that names the columns is just a comment, and a column
  // called "position" or "point" is something else.
  const best = likeliest(
    headings.filter(
      ({ row, choice, roles }) =>
        (row.delimiter !== ' ' || !COMMENT_MARK.test(row.raw)) && !isPair(choice.places, roles),
    ),
    [],
  );
  return best && { ...best, isBorneOut: false };
}
