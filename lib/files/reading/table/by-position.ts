// Finds the columns of a table whose header is absent or does not name them.
import { NumberStyle } from '../../text/numerals.js';
import { list, quote, TableError, type Delimiter, type ReadSettings } from '../../text/settings.js';
import { readCell } from '../cells.js';
import { chooseColumns } from '../columns/by-name.js';
import { parseName, parseUnit } from '../columns/names.js';
import { ECEF_ROLES, GEODETIC_ROLES, type Role } from '../columns/roles.js';
import { notFound, oneFieldEach, showNames, type Job } from '../evidence.js';
import { holdsNumber, namings, type Heading } from './header.js';
import { COMMENT_MARK, type Row, type Sample } from './top-of-table.js';

const ROWS_TO_JUDGE_BY = 20;
// Metres from the centre, from below the lowest land to above the highest aircraft.
const NEAR_THE_SURFACE = [6.35e6, 6.41e6];

const requiredOf = (roles: readonly Role[]): Role[] => roles.filter((role) => !role.optional);

function numericPlaces({ cells }: Row, roles: readonly Role[]): number[] {
  return cells.flatMap((cell, i) => (roles.some((role) => holdsNumber(cell, role)) ? [i] : []));
}

/** The reading of a line in which most cells are numbers, if enough of them are. */
function asData(rows: readonly Row[], roles: readonly Role[]): Row | undefined {
  if (COMMENT_MARK.test(rows[0].raw)) return undefined;
  const share = (row: Row): number => numericPlaces(row, roles).length / row.cells.length;
  const enough = (row: Row): boolean =>
    numericPlaces(row, roles).length >= requiredOf(roles).length &&
    (row.delimiter !== ' ' || share(row) >= 0.5);
  // Spaces come last, since they also pad other delimiters, unless they leave only numbers.
  const merit = (row: Row): number =>
    row.cells.length === 1 ? 0 : share(row) === 1 ? 3 : row.delimiter === ' ' ? 1 : 2;
  return rows.filter(enough).sort((a, b) => merit(b) - merit(a))[0];
}

/** Where three columns in a row put every position near the Earth's surface. */
function ecefTriples(rows: readonly Row[], places: readonly number[]): number[][] {
  const style = new NumberStyle(undefined);
  const source = { role: ECEF_ROLES[0], scale: 1 };
  const isNear = (triple: readonly number[], { cells }: Row): boolean => {
    const radius = Math.hypot(
      ...triple.map((i) => Number(readCell(cells[i] ?? '', source, style))),
    );
    return !(radius < NEAR_THE_SURFACE[0] || radius > NEAR_THE_SURFACE[1]);
  };
  return places
    .slice(2)
    .map((_, i) => places.slice(i, i + 3))
    .filter((triple) => rows.every((row) => isNear(triple, row)));
}

function guessPlaces(rows: readonly Row[], roles: readonly Role[]): number[] | undefined {
  const numeric = new Set(rows.flatMap((row) => numericPlaces(row, roles)));
  const places = [...numeric].sort((a, b) => a - b);
  if (places.length >= requiredOf(roles).length && places.length <= roles.length) return places;
  const triples = roles === ECEF_ROLES ? ecefTriples(rows, places) : [];
  return triples.length === 1 ? triples[0] : undefined;
}

/** Of the lines above the data, the last that is as wide and holds names rather than units. */
function headerAmong(above: readonly Row[], first: Row, roles: readonly Role[]): Row | undefined {
  const numeric = numericPlaces(first, roles);
  return above.findLast((row) => {
    const [names] = namings(row);
    const mayBeProse = COMMENT_MARK.test(row.raw) && (row.delimiter === ' ' || names.length === 1);
    return (
      row.delimiter === first.delimiter &&
      names.length === first.cells.length &&
      !mayBeProse &&
      numeric.every((i) => !roles.some((role) => holdsNumber(names[i], role))) &&
      numeric.some((i) => /\p{L}/u.test(names[i])) &&
      !numeric.some((i) => parseUnit(names[i]) && names[i].length > 1) &&
      !numeric.every((i) => parseUnit(names[i]))
    );
  });
}

/** Geodetic rather than ECEF, where either would do, if the first column holds latitudes. */
function likeliestRoles(
  alternatives: readonly (readonly Role[])[],
  rows: readonly Row[],
): readonly Role[] {
  const roles = alternatives[alternatives.length - 1];
  const [place] = numericPlaces(rows[0], roles);
  const source = { role: roles[0], scale: 1 };
  const size = ({ cells }: Row): number =>
    Math.abs(Number(readCell(cells[place] ?? '', source, new NumberStyle('.'))));
  const latitudes = !rows.some((row) => size(row) > 90);
  return latitudes && guessPlaces(rows, roles) ? roles : alternatives[0];
}

/** Without names, only ECEF and geodetic positions can be told apart. */
function guessable({ kinds }: Job): (readonly Role[])[] {
  const all = kinds.map(({ roles }) => roles);
  const known = [ECEF_ROLES, GEODETIC_ROLES].filter((roles) => all.includes(roles));
  return known.length > 0 ? known : all.slice(0, 1);
}

export async function findByPosition(
  sample: Sample,
  delimiters: readonly Delimiter[],
  job: Job,
  settings: ReadSettings,
): Promise<Heading> {
  const alternatives = guessable(job);
  const laxest = alternatives[alternatives.length - 1];
  const above: Row[] = [];
  let first: Row | undefined;
  for await (const rows of sample.readings(delimiters)) {
    if ((first = asData(rows, laxest))) break;
    above.push(...rows);
  }
  if (above.length === 0 && !first) throw new TableError('The input is empty');
  if (!first) {
    const seen = `no row holds enough numbers, and the first line is ${quote(above[0].raw)}`;
    throw notFound(job, settings, seen);
  }
  const rows = await sample.firstRows(first.place, first.delimiter, ROWS_TO_JUDGE_BY);

  const header = settings.header === false ? undefined : headerAmong(above, first, laxest);
  const names = header && namings(header)[0];
  const roles = likeliestRoles(alternatives, rows);
  const width = first.cells.length;
  const chosen = roles.map(({ key }) => settings.columns[key]);
  const numbered = chosen.map((choice) => (typeof choice === 'number' ? choice - 1 : undefined));
  const complete = roles.every((role, i) =>
    chosen[i] ? (numbered[i] ?? width) < width : role.optional,
  );
  // Names that we do not know are a sign of other data, unless there is just one column to take.
  const mayGuess = !chosen.some(Boolean) && (!names || roles.length === 1);
  const places = complete ? numbered : mayGuess ? guessPlaces(rows, roles) : undefined;
  if (!places) {
    const seen = names
      ? showNames(names.map(parseName))
      : `the table has ${width} columns and no header`;
    throw notFound(job, settings, seen);
  }

  const used = places.filter((_, i) => chosen[i] !== false);
  const guess = list(used.map((place = 0, i) => `${place + 1} as ${roles[i].key}`));
  const warnings = complete || roles.length === 1 ? [] : [`No header: reading column ${guess}.`];
  // Rows that are bad from the start are rows all the same.
  const top = above.find(
    ({ delimiter, cells, raw }) =>
      delimiter === first.delimiter &&
      width > 1 &&
      cells.length === width &&
      !COMMENT_MARK.test(raw),
  );
  const parsed = names?.map(parseName);
  // Columns given by number leave the height to be found by its name.
  const named = parsed && complete ? chooseColumns(parsed, roles, settings) : undefined;
  return {
    row: header ?? top ?? first,
    names: parsed,
    fields: oneFieldEach(width),
    roles,
    isGuess: true,
    choice: named ?? { places: used, warnings },
  };
}
