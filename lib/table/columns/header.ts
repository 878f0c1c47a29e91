// Finds the header. Any line that names the columns may be it, titles and comments too; the first
// row of numbers shows which one is.
import { AMBIGUOUS, readCell } from '../numbers/cells.js';
import { NumberStyle } from '../numbers/numerals.js';
import type { Delimiter, ReadSettings } from '../settings.js';
import { chooseColumns, type Choice } from './by-name.js';
import { parseName, type Name } from './names.js';
import type { Role } from './roles.js';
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
}

export function holdsNumber(cell: string | undefined, role: Role): boolean {
  const value = readCell(cell ?? '', { role, scale: 1 }, new NumberStyle(undefined));
  return typeof value === 'number' || value === AMBIGUOUS;
}

export const oneFieldEach = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => i);

/** The ways to take a row as names. Among spaces, a name may have spaces of its own. */
export function namings({ cells, raw, delimiter }: Row): string[][] {
  const names = [cells[0].replace(COMMENT_MARK, '').trim(), ...cells.slice(1)];
  if (delimiter !== ' ') return [names];
  const bare = raw.replace(COMMENT_MARK, '').trim();
  const ways = [names.filter(Boolean), bare.split(/\s+(?![\s([])/), bare.split(/\s{2,}|\t/)];
  return ways.filter((way, i) => ways.findIndex(({ length }) => length === way.length) === i);
}

/** RTKLIB has one name for a date and a time, and one for degrees, minutes and seconds. */
function widenedFields(names: readonly string[], delimiter: Delimiter): number[] {
  const time = delimiter === ' ' ? /^(?:gpst|utc|jst|epoch|(?:date)?time(?:stamp)?)$/i : /^GPST$/;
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
    for (const roles of alternatives) {
      const choice = chooseColumns(names, roles, settings);
      if (!choice) continue;
      const layouts = [oneFieldEach(texts.length), widenedFields(texts, row.delimiter)];
      return layouts.map((fields) => ({ row, names, fields, roles, choice }));
    }
    return [];
  });
}

/** A line with commas in it is neither one name nor names apart by spaces. */
function withoutFalseReadings(rows: readonly Row[], headings: readonly Heading[]): Heading[] {
  const divided = rows.some(({ delimiter, cells }) => delimiter !== ' ' && cells.length > 1);
  const punctuated = headings.some(
    ({ row }) => /[,;|]/.test(row.delimiter) && row.cells.length > 1,
  );
  return headings.filter(({ row, names = [] }) =>
    names.length === 1 ? !divided : row.delimiter !== ' ' || !punctuated,
  );
}

function fits({ fields, roles, choice }: Heading, { cells, delimiter }: Row): boolean {
  const width = fields[fields.length - 1];
  if (delimiter === ' ' ? cells.length !== width : cells.slice(width).some(Boolean)) return false;
  return choice.places.every(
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

export async function findHeader(
  sample: Sample,
  delimiters: readonly Delimiter[],
  alternatives: readonly (readonly Role[])[],
  settings: ReadSettings,
): Promise<Heading | undefined> {
  const headings: Heading[] = [];
  for await (const rows of sample.readings(delimiters)) {
    const fitting = headings.filter((heading) =>
      rows.some((row) => row.delimiter === heading.row.delimiter && fits(heading, row)),
    );
    if (fitting.length > 0) return likeliest(fitting, rows);
    const found = rows.flatMap((row) => headingsOf(row, alternatives, settings));
    headings.push(...withoutFalseReadings(rows, found));
  }
  // With no row to bear it out, a comment that names the columns is just a comment.
  return likeliest(
    headings.filter(({ row }) => row.delimiter !== ' ' || !COMMENT_MARK.test(row.raw)),
    [],
  );
}
