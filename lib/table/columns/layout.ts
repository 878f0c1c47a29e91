// Everything about a table that must be known before its rows can be read.
import { AMBIGUOUS, readCell, type Source } from '../numbers/cells.js';
import { NumberStyle } from '../numbers/numerals.js';
import { DELIMITERS, quote, TableError, type Delimiter, type ReadSettings } from '../settings.js';
import type { Place } from '../text/scanner.js';
import type { TextWindow } from '../text/text-window.js';
import { findByPosition } from './by-position.js';
import { findHeader, holdsNumber, namings, type Heading } from './header.js';
import { parseUnit } from './names.js';
import { isCoordinateAngle, suits, type Role } from './roles.js';
import { COMMENT_MARK, Sample, TOP, type Row } from './top-of-table.js';
import { UNITS, type Unit } from './units.js';

export interface Layout {
  readonly delimiter: Delimiter;
  readonly style: NumberStyle;
  /** The fields in a row. */
  readonly width: number;
  readonly roles: readonly Role[];
  /** One for each role, but for a height that is absent. */
  readonly sources: readonly Source[];
  readonly header?: Row;
  readonly units?: Row;
  /** The titles and comments above the rows, a line each. */
  readonly preamble: readonly string[];
  readonly body: Place;
}

async function delimitersToTry(sample: Sample, settings: ReadSettings): Promise<Delimiter[]> {
  if (settings.delimiter) return [settings.delimiter];
  for await (const [{ raw }] of sample.readings(DELIMITERS)) {
    // Excel's own way to say it.
    const declared = DELIMITERS.filter(
      (delimiter) => raw.replaceAll('"', '') === `sep=${delimiter}`,
    );
    if (declared.length > 0) return declared;
    break;
  }
  return [...DELIMITERS];
}

/** The unit of each role, if `row` is a row of units. */
function unitsIn(row: Row, { names, roles, choice }: Heading): (Unit | undefined)[] | undefined {
  const cells = namings(row).find(
    ({ length }) => length === names?.length || row.delimiter !== ' ',
  );
  if (!cells) return undefined;
  const own = choice.places.map((place) => (place === undefined ? '' : (cells[place] ?? '')));
  if (own.some((cell, i) => holdsNumber(cell, roles[i]))) return undefined;
  const units = own.map(parseUnit);
  const bracketed = own.every((cell) => /^[([].*[)\]]$/.test(cell));
  return units.some(Boolean) || bracketed ? units : undefined;
}

/** It stands next to the header, on either side, with at most comments between. */
async function findUnitsRow(sample: Sample, heading: Heading): Promise<Row | undefined> {
  const { delimiter, place, after } = heading.row;
  for await (const row of sample.rows(after, delimiter)) {
    if (unitsIn(row, heading)) return row;
    if (!COMMENT_MARK.test(row.raw)) break;
  }
  let above: Row | undefined;
  for await (const rows of sample.readings(DELIMITERS)) {
    if (rows[0].place.offset >= place.offset) break;
    above = rows.find((row) => row.delimiter === delimiter);
  }
  return above && above.cells.length === heading.row.cells.length && unitsIn(above, heading)
    ? above
    : undefined;
}

function sourcesOf(heading: Heading, unitsRow: Row | undefined, settings: ReadSettings): Source[] {
  const { names, fields, roles, choice } = heading;
  const units = unitsRow && unitsIn(unitsRow, heading);
  return choice.places.flatMap((place, i) => {
    if (place === undefined) return [];
    const role = roles[i];
    const name = names?.[place].text || `column ${place + 1}`;
    const label = names?.[place].text ? quote(name) : name;
    const stated = [names?.[place].unit, units?.[i]].find((unit) => unit && suits(role, unit));
    const isLength = role.quantity === 'length';
    const setting = isLength ? settings.unit : settings.radians ? 'rad' : undefined;
    const forced = setting ? UNITS.get(setting) : undefined;
    if (stated && forced && stated !== forced)
      settings.warn(`Reading ${label} in ${setting} as asked, though the header says otherwise.`);
    const unit = forced ?? stated;
    const scale = isLength || isCoordinateAngle(role) ? (unit?.size ?? 1) : 1;
    return [{ role, name, label, first: fields[place], last: fields[place + 1] - 1, unit, scale }];
  });
}

/** Reads on until the decimal mark has shown itself and every number so far has one meaning. */
async function learnStyle(
  rows: AsyncIterable<Row>,
  sources: readonly Source[],
  { decimal }: ReadSettings,
): Promise<NumberStyle> {
  const style = new NumberStyle(decimal);
  let doubtful: [cell: string, source: Source][] = [];
  for await (const { cells, delimiter, raw } of rows) {
    if (COMMENT_MARK.test(raw)) continue;
    doubtful.push(...sources.map((source): [string, Source] => [cells[source.last] ?? '', source]));
    const sift = (): typeof doubtful =>
      doubtful.filter(([cell, source]) => readCell(cell, source, style) === AMBIGUOUS);
    // A later cell may have settled an earlier one.
    doubtful = sift().length > 0 ? sift() : [];
    if (doubtful.length === 0 && (style.decimal || delimiter === ',')) break;
  }
  return style;
}

/** Finds the first of the `alternatives` that the table has. */
export async function findLayout(
  window: TextWindow,
  alternatives: readonly (readonly Role[])[],
  settings: ReadSettings,
): Promise<Layout> {
  const sample = new Sample(window);
  const delimiters = await delimitersToTry(sample, settings);
  const byName =
    settings.header !== false &&
    alternatives[0].some(
      (role) => !role.optional && typeof settings.columns[role.key] !== 'number',
    );
  const heading =
    (byName ? await findHeader(sample, delimiters, alternatives, settings) : undefined) ??
    (await findByPosition(sample, delimiters, alternatives, settings));
  const { row, names, fields, roles, choice } = heading;
  if (choice.objection) throw new TableError(choice.objection);
  for (const warning of choice.warnings) settings.warn(warning);

  const header = names && row;
  const units = header && (await findUnitsRow(sample, heading));
  const body =
    units && units.after.line > row.after.line ? units.after : (header?.after ?? row.place);
  const sources = sourcesOf(heading, units, settings);
  const isOf = (line: number, record?: Row): boolean =>
    record !== undefined && line >= record.place.line && line < record.after.line;
  const preamble = window.bytes
    .toString('utf8', TOP.offset, body.offset)
    .split(/\r\n?|\n/)
    .slice(0, body.line - TOP.line)
    .filter((_, i) => !isOf(TOP.line + i, header) && !isOf(TOP.line + i, units));
  const { delimiter } = row;
  const style = await learnStyle(sample.rows(body, delimiter), sources, settings);
  const width = fields[fields.length - 1];
  return { delimiter, style, width, roles, sources, header, units, preamble, body };
}
