// Finds the column of times, or the two of dates and times of day, and how they are written.
import { plainTypography } from '../../../subjects/navigation/index.js';
import { quote } from '../../text/settings.js';
import {
  BARE_NUMBER,
  orderOf,
  tickOf,
  TimeReader,
  WEEK_AND_SECONDS,
} from '../../text/time-reader.js';
import type { TimeForm, TimeUse } from '../../text/time-reader.js';
import { toUtc } from '../../text/time-scales.js';
import { parseWrittenTime } from '../../text/times.js';
import type { ColumnSource } from '../cells.js';
import { cellsOf, type Neighbourhood } from '../evidence.js';
import { rivalsFor } from './by-name.js';
import { extraSource } from './extra.js';
import { TIME_ROLE } from './roles.js';
import { sourceOf } from './sources.js';
import { wordSet } from './words.js';

const MOST_RIVALS = 8;
const MOST_UNNAMED = 100;
/** The units of a bare number: their names, their milliseconds, and how a header writes them. */
const TICKS = [
  { name: 's', tick: 1000, words: /^(?:s|secs?|seconds|tow)$/ },
  { name: 'ms', tick: 1, words: /^(?:ms|msec|millis|milliseconds)$/ },
  { name: 'µs', tick: 1e-3, words: /^(?:[uμ]s|usec|micros|microseconds)$/ },
  { name: 'ns', tick: 1e-6, words: /^(?:ns|nsec|nanos|nanoseconds)$/ },
];
/** With any other word, a small number is more likely the time that something took. */
const OF_A_CLOCK = wordSet(
  'time timestamp epoch gps gpst gpstime utc of week elapsed since boot start',
);
// "GPS time" is as often UTC from a receiver, so only GPST names that scale.
const SCALES = new Map(Object.entries({ gpst: 'gps', tai: 'tai', jst: 'jst' }));

interface TimeColumn {
  readonly place: number;
  readonly cells: readonly string[];
  /** A `clock` is a time of day, and `elapsed` time has a unit but no known start. */
  readonly shape?: 'moment' | 'date' | 'clock' | 'elapsed';
  readonly unit: string;
  readonly tick?: number;
}

function shapeOf(
  cell: string,
  words: readonly string[],
  isChosen: boolean,
): Omit<TimeColumn, 'place' | 'cells'> | undefined {
  const { date, clock } = parseWrittenTime(cell) ?? {};
  if (date && clock !== undefined) return { shape: 'moment', unit: 'date and time' };
  if (date) return { shape: 'date', unit: 'date' };
  if (clock !== undefined) return { shape: 'clock', unit: 'time of day' };
  if (WEEK_AND_SECONDS.test(cell)) return { shape: 'moment', unit: 'GPS week and seconds' };
  if (!BARE_NUMBER.test(cell)) return undefined;
  const isUnit = (word: string): boolean => TICKS.some((unit) => unit.words.test(word));
  const likely = tickOf(Number(cell.replace(',', '.')));
  const { name, tick } =
    TICKS.find((unit) => words.some((word) => unit.words.test(word))) ??
    TICKS.find((unit) => unit.tick === likely) ??
    {};
  if (!name) return undefined;
  // A count of GPS time starts in 1980, if it is not simply UTC from a receiver.
  if (tick === likely && !words.some((word) => word.startsWith('gps')))
    return { shape: 'moment', unit: `${name} since 1970`, tick };
  const isClock = words.every((word) => OF_A_CLOCK.has(word) || isUnit(word));
  return isChosen || isClock ? { shape: 'elapsed', unit: name, tick } : undefined;
}

function columnAt(around: Neighbourhood, place: number): TimeColumn {
  const cells = cellsOf(around, place, Infinity);
  const words = [around.names, around.units].flatMap((names) => names?.[place]?.words ?? []);
  const first = cells
    .slice(0, 20)
    .map((cell) =>
      shapeOf(plainTypography(cell.slice(0, 80)), words, Boolean(around.settings.columns.time)),
    );
  // A spreadsheet leaves the time off a row at midnight.
  const shape = first.find((one) => one?.shape === 'moment') ?? first.find(Boolean);
  return { place, cells, unit: 'not known', ...shape };
}

function scaleOf(around: Neighbourhood, place: number): string {
  const { names = [] } = around;
  const column = names.findIndex(({ words }) => words.join('') === 'timescale');
  const named = names[place]?.words.map((word) => SCALES.get(word)).find(Boolean);
  const stated = cellsOf(around, column, 1).at(0)?.toLowerCase();
  return stated && !Number.isNaN(toUtc(0, stated)) ? stated : (named ?? 'utc');
}

/** Where no name tells: the first column whose cells are dates with times of day. */
function byValues(around: Neighbourhood): TimeColumn | undefined {
  const isMoment = (cell = ''): boolean =>
    cell.includes(':') && parseWrittenTime(cell.slice(0, 80))?.date !== undefined;
  const place = around.fields
    .slice(0, -1)
    .slice(0, MOST_UNNAMED)
    .findIndex((_, i) => isMoment(cellsOf(around, i, 1)[0]));
  if (place < 0) return undefined;
  const { warn, nameOfSetting } = around.settings;
  warn(`Reading the times from column ${place + 1}; ${nameOfSetting('time')} names another.`);
  return columnAt(around, place);
}

export interface TimeSource extends ColumnSource {
  readonly form: TimeForm;
  readonly notation: string;
}

export function findTime(around: Neighbourhood, use: TimeUse): TimeSource | undefined {
  const { names = [], fields, settings } = around;
  const chosen = settings.columns.time;
  const rivals = rivalsFor(names, TIME_ROLE)
    .slice(0, MOST_RIVALS)
    .map((place) => columnAt(around, place));
  const withShape = (...shapes: TimeColumn['shape'][]): TimeColumn | undefined =>
    rivals.find(({ shape }) => shapes.includes(shape));
  const isAtMidnight = ({ shape, cells, tick }: TimeColumn): boolean =>
    shape === 'date' ||
    (shape === 'moment' && !tick && cells.every((cell) => parseWrittenTime(cell)?.clock === 0));
  const dates = rivals.find(isAtMidnight);
  const partial =
    use === 'relative' ? (['clock', 'elapsed'] as const) : dates ? (['clock'] as const) : [];
  // Words such as "data" and "datum" are no sign of a time by themselves.
  const unreadable = rivals.find(({ place }) => /time|date|epoch|tow/i.test(names[place].text));
  let column = chosen
    ? columnAt(around, (extraSource(around, TIME_ROLE) as ColumnSource).place)
    : (withShape('moment', ...partial) ??
      withShape('date', 'clock', 'elapsed') ??
      unreadable ??
      (use === 'relative' ? byValues(around) : undefined));
  if (!column) return undefined;
  if (column.place === dates?.place) column = withShape('clock') ?? column;
  const partner = column.shape === 'clock' ? dates : undefined;

  const source = sourceOf(
    around,
    { ...TIME_ROLE, isLenient: (use === 'relative' && !chosen) || undefined },
    column.place,
  );
  let order = settings.dateOrder;
  for (const cell of (partner ?? column).cells)
    if (!order && /^\d\d?[-/]/.test(cell)) order = orderOf(parseWrittenTime(cell)?.date);
  const tick = column.shape === 'elapsed' && use === 'absolute' ? undefined : column.tick;
  const form = { scale: scaleOf(around, column.place), order, tick };
  const reasons = [
    source.why,
    partner && `its date is in ${quote(names[partner.place].text)}`,
    order && `dates have the ${order === 'dmy' ? 'day' : 'month'} first`,
    !column.shape && column.cells.length > 0 && 'its values cannot be read as times',
  ];
  return {
    ...source,
    form,
    notation: partner ? 'date and time' : column.unit,
    why: reasons.filter(Boolean).join('; '),
    dateField: partner && fields[partner.place],
    times: new TimeReader(form, use, source.label, settings),
  };
}
