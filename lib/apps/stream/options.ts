import { ANGLE_UNITS, LENGTH_UNITS } from '../../files/reading/columns/units.js';
import type { ConvertSettings } from '../../files/steps/convert.js';
import { DEFAULT_PRECISION, FINEST_PRECISION } from '../../files/steps/kinds/kind.js';
import {
  AXIS_ORDERS,
  BAD_ROW_POLICIES,
  DATE_ORDERS,
  DELIMITERS,
  INPUT_FORMATS,
  isEncoding,
  type AxisOrder,
  type BadRowPolicy,
  type ColumnChoice,
  type DateOrder,
  type DecimalMark,
  type InputFormat,
} from '../../files/text/settings.js';
import { RADIANS } from '../../math/index.js';
import {
  checkAccuracy,
  checkAngles,
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkRecord,
  chooseEngine,
  outOfRange,
  readOptions,
  wrongType,
} from '../../runtime/index.js';
import type { AnglesOption, BackendOption } from '../../runtime/index.js';
import type { Origin } from '../../subjects/frames/index.js';
import { checkEllipsoid, FULL_ACCURACY } from '../../subjects/geodetic/index.js';
import type { EllipsoidOption } from '../../subjects/geodetic/index.js';

/** Each is found from the table itself unless given. */
export interface TableOptions extends BackendOption, AnglesOption, EllipsoidOption {
  /** The columns to read, by name or by number from 1. `height: false` takes every height as 0. */
  columns?: Partial<Record<'x' | 'y' | 'z' | 'lat' | 'lon', ColumnChoice>> & {
    height?: ColumnChoice | false;
  };
  /** The unit of the input's lengths, whatever its header says. Results are in metres. */
  unit?: (typeof LENGTH_UNITS)[number];
  /**
   * The unit of the input's angles, such as 'e7' for degrees × 10⁷. `angles` applies to the results
   * too.
   */
  angleUnit?: (typeof ANGLE_UNITS)[number];
  /** Whether lines that start with `#`, `%` or `//` are comments. `false` reads them as rows. */
  comments?: boolean;
  /** The error to allow, in metres, for speed. */
  accuracy?: number;
  /** Decimals of a metre, from 0 to 12. The default is 4. Degrees get 6 more and radians 8. */
  precision?: number;
  /** The input format, detected by default. `csv` is any table. */
  inputFormat?: InputFormat;
  /** The key of the array that holds a JSON document's rows, with dots if it lies deeper. */
  rows?: string;
  /** Whether 03/05/2026 has the day or the month first. */
  dateOrder?: DateOrder;
  /** The order of the numbers in a cell that holds both coordinates. */
  axisOrder?: AxisOrder;
  /** The field delimiter, detected by default. A space stands for any run of spaces and tabs. */
  delimiter?: (typeof DELIMITERS)[number];
  /** The decimal mark, detected by default. */
  decimal?: DecimalMark;
  /** The input's encoding, as any label that `TextDecoder` knows. The output is UTF-8. */
  encoding?: string;
  /** Whether the table has a header. `false` says that there is none. */
  header?: boolean;
  /**
   * What to do with an unreadable row. It stays with empty results (the default), is dropped, or
   * ends the stream.
   */
  badRows?: BadRowPolicy;
  /** Passes titles, comments and blank rows through. */
  keepComments?: boolean;
}

const OPTIONS =
  `columns unit angleUnit comments accuracy precision delimiter decimal encoding header badRows
  keepComments backend angles ellipsoid inputFormat rows dateOrder axisOrder`.split(/\s+/);

const SPELLINGS: Readonly<Record<string, string>> = {
  km: "options.unit: 'km'",
  e7: "options.angleUnit: 'e7'",
  noHeader: 'options.header: false',
  radians: 'options.angles',
  noComments: 'options.comments: false',
  geoid: "convertStream's options.geoid",
  noHeight: 'options.columns.height: false',
};

function checkColumns(columns: unknown, keys: readonly string[]): ConvertSettings['columns'] {
  const checkColumn = (key: string, choice: unknown): ColumnChoice | false | undefined => {
    if (choice === undefined || (choice === false && key === 'height')) return choice;
    if (typeof choice === 'string' && choice !== '') return choice;
    if (typeof choice === 'number' && Number.isInteger(choice) && choice > 0) return choice;
    throw wrongType(`options.columns.${key}`, 'a name, or a number counting from 1', choice);
  };
  const given = readOptions({ names: keys, parameters: (all) => all }, columns);
  return Object.fromEntries(keys.map((key) => [key, checkColumn(key, given[key])]));
}

/** `keys` are the columns that may be named, and `more` the caller's own options. */
export function checkTableOptions(
  options: unknown,
  keys: readonly string[],
  more: readonly string[] = [],
): Omit<ConvertSettings, 'warn' | 'to' | 'among'> {
  const given = readOptions({ names: [...OPTIONS, ...more], parameters: (all) => all }, options);
  const choice = <T extends string>(name: string, choices: readonly T[]): T | undefined =>
    given[name] === undefined ? undefined : checkChoice(`options.${name}`, given[name], choices);
  const flag = (name: string): boolean | undefined =>
    given[name] === undefined ? undefined : checkBoolean(`options.${name}`, given[name]);

  const { encoding, rows, precision = DEFAULT_PRECISION } = given;
  if (encoding !== undefined && !isEncoding(encoding))
    throw outOfRange('options.encoding', "an encoding, such as 'windows-1250'", encoding);
  if (rows !== undefined && (typeof rows !== 'string' || rows === ''))
    throw wrongType('options.rows', 'a key', rows);
  const decimals = checkInteger('options.precision', precision, 0, FINEST_PRECISION);
  return {
    columns: checkColumns(given.columns, keys),
    unit: choice('unit', LENGTH_UNITS),
    angleUnit: choice('angleUnit', ANGLE_UNITS),
    comments: flag('comments'),
    accuracy: checkAccuracy(given.accuracy, FULL_ACCURACY),
    precision: decimals,
    delimiter: choice('delimiter', DELIMITERS),
    decimal: choice('decimal', ['.', ',']),
    encoding,
    inputFormat: choice('inputFormat', INPUT_FORMATS),
    rows,
    dateOrder: choice('dateOrder', DATE_ORDERS),
    axisOrder: choice('axisOrder', AXIS_ORDERS),
    header: flag('header'),
    badRows: choice('badRows', BAD_ROW_POLICIES) ?? 'keep',
    keepComments: flag('keepComments') ?? false,
    backend: chooseEngine(given.backend).name,
    radians: checkAngles(given.angles) === RADIANS,
    ellipsoid: given.ellipsoid === undefined ? undefined : checkEllipsoid(given.ellipsoid),
    nameOfSetting: (name) =>
      SPELLINGS[name] ?? (keys.includes(name) ? `options.columns.${name}` : `options.${name}`),
  };
}

/** Gives it in degrees. */
export function checkOrigin(origin: unknown, radians = false): Origin {
  const { lat, lon, height = 0 } = checkRecord('origin', origin);
  const [pole, largest] = [radians ? Math.PI / 2 : 90, Number.MAX_VALUE];
  return {
    lat: checkNumber('origin.lat', lat, -pole, pole, `from ${-pole} to ${pole}`) * (90 / pole),
    lon: checkNumber('origin.lon', lon, -largest, largest, 'finite') * (90 / pole),
    height: checkNumber('origin.height', height, -largest, largest, 'finite'),
  };
}
