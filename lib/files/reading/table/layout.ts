// Everything about a table that must be known before its rows can be read.
import type { Decoded } from '../../text/decode.js';
import { NumberStyle } from '../../text/numerals.js';
import type { Place } from '../../text/scanner.js';
import { DELIMITERS, GAP, TableError } from '../../text/settings.js';
import type { Delimiter, ReadSettings } from '../../text/settings.js';
import type { TextWindow } from '../../text/text-window.js';
import { AMBIGUOUS, isText, readCell, type ColumnSource } from '../cells.js';
import { holdsValue, parseUnit, parseUnitCell, type Name } from '../columns/names.js';
import type { Role } from '../columns/roles.js';
import { decide, type Decision } from '../decide.js';
import { rolesFor, type Evidence, type Job } from '../evidence.js';
import { findByPosition } from './by-position.js';
import { findHeader, fits, holdsNumber, namings, type Heading } from './header.js';
import { withRowNames } from './row-names.js';
import { COMMENT_MARK, Sample, TOP, type Row } from './top-of-table.js';

// More are needed to tell a column of text, or the order of days and months.
const SAMPLE_ROWS = { usual: 50, most: 1000 };

export interface TableLayout extends Decision {
  readonly delimiter: Delimiter;
  readonly style: NumberStyle;
  /** The fields in a row. */
  readonly width: number;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** The name of each column, with its first and last field. */
  readonly columns: readonly { name: string; first: number; last: number }[];
  /** A line that starts with a comment's mark is a row if it is as wide as one. */
  readonly marksAreData: boolean;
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

const SCALED_UNIT = /^\[[\d.]+ ?[a-z]+\]$/i;

function areUnits(cells: readonly string[], roles: readonly Role[]): boolean {
  const isNumber = cells.map((cell, i) => holdsNumber(cell, roles[i]));
  // "0.1 deg" may be a value, but not beside a bare unit.
  if (cells.every((cell) => !cell || parseUnit(cell) || SCALED_UNIT.test(cell)))
    return cells.some((cell, i) => cell && !isNumber[i]);
  // A first row that cannot be read is a bad row, whatever marks of degrees it has.
  if (cells.some((cell, i) => isNumber[i] || holdsValue(parseUnitCell(cell)))) return false;
  return cells.some(parseUnit) || cells.every((cell) => /^[([].*[)\]]$/.test(cell));
}

/** What it says of each column, if `row` is a row of units. */
function unitsIn(row: Row, { names, roles, choice }: Heading): Name[] | undefined {
  const cells = namings(row).find(
    ({ length }) => length === names?.length || row.delimiter !== ' ',
  );
  if (!cells) return undefined;
  const own = choice.places.map((place) => (place === undefined ? '' : (cells[place] ?? '')));
  return areUnits(own, roles) ? cells.map(parseUnitCell) : undefined;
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

/** Reads on until the decimal mark has shown itself and every number so far has one meaning. */
async function learnStyle(
  rows: AsyncIterable<Row>,
  sources: readonly ColumnSource[],
  { decimal }: ReadSettings,
): Promise<NumberStyle> {
  const style = new NumberStyle(decimal);
  let doubtful: [cell: string, source: ColumnSource][] = [];
  const isDoubtful = ([cell, source]: (typeof doubtful)[number]): boolean =>
    readCell(cell, source, style) === AMBIGUOUS;
  for await (const { cells, delimiter, raw } of rows) {
    if (COMMENT_MARK.test(raw)) continue;
    const known = style.knowledge;
    doubtful.push(
      ...sources
        .map((source): [string, ColumnSource] => [cells[source.last] ?? '', source])
        .filter(isDoubtful),
    );
    // A later cell may have settled an earlier one.
    if (style.knowledge !== known) doubtful = doubtful.filter(isDoubtful);
    if (doubtful.length === 0 && (style.decimal || delimiter === ',')) break;
  }
  return style;
}

async function findHeading(sample: Sample, job: Job, settings: ReadSettings): Promise<Heading> {
  const alternatives = rolesFor(job, settings);
  const delimiters = await delimitersToTry(sample, settings);
  const byName =
    settings.header !== false &&
    alternatives[0].some(
      (role) => !role.optional && typeof settings.columns[role.key] !== 'number',
    );
  const named = byName ? await findHeader(sample, delimiters, alternatives, settings) : undefined;
  if (byName && !named?.isBorneOut && delimiters.includes(' ')) {
    // In a report, a cell such as a date may have spaces of its own.
    const aligned = await findHeader(sample, [GAP], alternatives, settings).catch(
      (error: unknown) => {
        if (!(error instanceof TableError) || sample.hasFailed) throw error;
      },
    );
    if (aligned?.isBorneOut && aligned.row.cells.length > 1) return aligned;
  }
  return withRowNames(
    sample,
    named ?? (await findByPosition(sample, delimiters, job, settings)),
    settings,
  );
}

/** As in a table whose every row has a name such as #1. */
async function areMarksData(sample: Sample, heading: Heading, body: Place): Promise<boolean> {
  let marked = false;
  for await (const row of sample.rows(body, heading.row.delimiter)) {
    if (!COMMENT_MARK.test(row.raw)) return false;
    marked ||= fits(heading, row);
  }
  return marked;
}

export async function findLayout(
  window: TextWindow,
  decoded: Pick<Decoded, 'encoding'>,
  job: Job,
  settings: ReadSettings,
): Promise<TableLayout> {
  const sample = new Sample(window);
  const heading = await findHeading(sample, job, settings);
  const { row, names, fields } = heading;
  const { delimiter } = row;
  const width = (sample.width = fields[fields.length - 1]);
  const header = names && row;
  const units = header && (await findUnitsRow(sample, heading));
  const body =
    units && units.after.line > row.after.line ? units.after : (header?.after ?? row.place);
  const most = job.time || job.needsTypes ? SAMPLE_ROWS.most : SAMPLE_ROWS.usual;
  const rows = (await sample.firstRows(body, delimiter, most)).filter(
    ({ raw }) => raw !== header?.raw,
  );
  const evidence: Evidence = {
    format: 'table',
    encoding: decoded.encoding,
    names,
    fields,
    units: units && unitsIn(units, heading),
    rows: rows.map(({ cells, place }) => ({ cells, label: `line ${place.line}` })),
    guess: heading.isGuess && heading,
  };
  const decision = decide(evidence, job, settings);

  const columns = fields
    .slice(1)
    .map((end, i) => ({ name: names?.[i].text ?? '', first: fields[i], last: end - 1 }));
  if (fields[0] > 0) columns.unshift({ name: '', first: 0, last: 0 });
  const marksAreData = settings.comments === false || (await areMarksData(sample, heading, body));
  const isOf = (line: number, record?: Row): boolean =>
    record !== undefined && line >= record.place.line && line < record.after.line;
  const preamble = window.bytes
    .toString('utf8', TOP.offset, body.offset)
    .split(/\r\n?|\n/)
    .slice(0, body.line - TOP.line)
    .filter((_, i) => !isOf(TOP.line + i, header) && !isOf(TOP.line + i, units));
  const numeric = decision.sources.filter((source) => !isText(source));
  const style = await learnStyle(sample.rows(body, delimiter), numeric, settings);
  return {
    delimiter,
    style,
    width,
    ...decision,
    sample: rows,
    columns,
    marksAreData,
    header,
    units,
    preamble,
    body,
  };
}
