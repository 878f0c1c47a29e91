// What goes into the decision: what an input shows, and what the caller wants of it.
import type { LatLon } from '../../subjects/geodetic/index.js';
import type { FormatName } from '../formats/detect.js';
import type { Format } from '../formats/fixes.js';
import { list, quote, TableError, type ReadSettings } from '../text/settings.js';
import type { TimeUse } from '../text/time-reader.js';
import type { Choice } from './columns/by-name.js';
import type { Name } from './columns/names.js';
import { DEGREES_AS_XY_ROLES, GEODETIC_ROLES, type Role } from './columns/roles.js';
import type { Unit } from './columns/units.js';

export interface SampleRow {
  /** What a message calls it, such as "line 2". */
  readonly label: string;
  /** One for each field. */
  readonly cells: readonly string[];
}

/** A table and JSON give the same. */
export interface Evidence {
  readonly format: FormatName;
  readonly encoding: string;
  /** A table's header, or the keys of the rows. */
  readonly names?: readonly Name[];
  /** What a row of units says of each column. */
  readonly units?: readonly Name[];
  /** The first field of each column, and then the number of fields. */
  readonly fields: readonly number[];
  readonly rows: readonly SampleRow[];
  /** Where names do not tell, the columns as the order of a table's numbers suggests them. */
  readonly guess?: { readonly roles: readonly Role[]; readonly choice: Choice };
  /** What the format itself fixes, less the columns in which the sample has no value. */
  readonly own?: Pick<Format, 'kind' | 'columns' | 'statesUnits' | 'names'>;
  /** Beside any such rows are some whose keys name a position. Then `rows` has only those. */
  readonly hasPlainRows?: boolean;
  /** The format says which rows are joined. */
  readonly hasSegments?: boolean;
  readonly crs?: string;
  readonly timeScale?: string;
}

export const oneFieldEach = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => i);

/** One way to read some evidence. */
export interface Neighbourhood extends Pick<Evidence, 'names' | 'units' | 'fields' | 'rows'> {
  readonly roles: readonly Role[];
  readonly choice: Choice;
  readonly settings: ReadSettings;
}

const ROWS_TO_JUDGE_BY = 50;

/** The first of a column's cells, less the blank ones. */
export function cellsOf(
  { fields, rows }: Pick<Evidence, 'fields' | 'rows'>,
  place: number,
  count = ROWS_TO_JUDGE_BY,
): string[] {
  return rows
    .slice(0, count)
    .map(({ cells }) => cells.slice(fields[place], fields[place + 1] ?? 0).join(' '))
    .filter(Boolean);
}

/** A kind of position, as an input has it. */
export interface KindColumns {
  readonly name: string;
  readonly roles: readonly Role[];
  /** Other columns that it needs. */
  readonly extras?: readonly Role[];
  /** It says nothing of height, which stands beside it. */
  readonly isFlat?: boolean;
  /**
   * The places on the Earth that a row could be: none if it cannot be of this kind, and several if
   * it lacks something. Undefined if the row does not tell.
   */
  readonly locate?: (row: Readonly<Record<string, number>>) => LatLon[] | undefined;
  /** The caller has said something that is of use for this kind, so its values need not tell. */
  readonly isExpected?: boolean;
  /** It is a coordinate reference system, whose lengths are in this unit. */
  readonly usualUnit?: Unit;
}

export interface Job {
  /** Those that the input may hold, the preferred first. */
  readonly kinds: readonly KindColumns[];
  /** The kind that the caller has stated. */
  readonly from?: string;
  /** The same job, for an input that names its coordinate reference system. */
  readonly inSystem?: (crs: string) => Promise<Job>;
  /** Without an `optional` height a row is still good, and an `unused` one is not even read. */
  readonly height: 'needed' | 'optional' | 'unused';
  readonly time?: TimeUse;
  /** The other columns that are read, if they are there. */
  readonly reads: readonly ('segment' | 'separation' | 'velocity')[];
  /** The output must know which of a table's other columns hold text. */
  readonly needsTypes?: boolean;
}

/** Every set of columns that the job could read. */
export function rolesFor({ kinds }: Job, { columns }: ReadSettings): (readonly Role[])[] {
  const sets = kinds.map(({ roles }) => roles);
  return sets.includes(GEODETIC_ROLES) && !columns.lat && !columns.lon
    ? [...sets, DEGREES_AS_XY_ROLES]
    : sets;
}

/** `seen` is what was there instead. */
export function notFound(
  { kinds }: Job,
  settings: ReadSettings,
  seen: string,
  format: FormatName = 'table',
): TableError {
  const usualFirst = kinds.toSorted(
    (a, b) => +(b.roles === GEODETIC_ROLES) - +(a.roles === GEODETIC_ROLES),
  );
  const sets = usualFirst.map(({ roles }) =>
    roles.filter((role, i) => !role.optional && role.key !== roles[i - 1]?.key),
  );
  const each = (show: (role: Role) => string): string =>
    sets.map((roles) => list(roles.map(show))).join('; or ');
  const wanted = each(({ key, words }) => {
    const choice = settings.columns[key];
    return choice ? quote(String(choice)) : words[0];
  });
  const flags = each(({ key }) => settings.nameOfSetting(key));
  const rows =
    format === 'table'
      ? ''
      : `. If the rows are in an array, name it with ${settings.nameOfSetting('rows')}`;
  return new TableError(
    `Cannot find ${wanted}: ${seen}. Choose by name or number with ${flags}${rows}`,
  );
}

export function showNames(names: readonly Name[]): string {
  const isInertial = names.some(
    ({ words }) => words.includes('inertial') || words.includes('teme'),
  );
  const shown = list(names.slice(0, 40).map(({ text }) => quote(text)));
  return `the columns are ${shown}${isInertial ? ', and those of an inertial frame are not ECEF' : ''}`;
}
