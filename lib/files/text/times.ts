// Dates and times of day, as files write them. Every number here is in milliseconds.

export const DAY = 86_400_000;

/** Milliseconds since 1970, or NaN for a date or time that does not exist. A leap second runs on. */
export function utc(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): number {
  const midnight = Date.UTC(year, month - 1, day);
  const exists =
    year >= 100 &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    (day <= 28 || midnight < Date.UTC(year, month));
  const onClock =
    hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second >= 0 && second < 61;
  return exists && onClock
    ? midnight + 60_000 * (60 * hour + minute) + Math.round(1e6 * second) / 1000
    : NaN;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = `(${MONTHS.join('|')})[a-z]*\\.?`;

type Day = readonly [year: string, month: string | number, day: string];

/** Each notation of a date, and the days that it could mean: the day first, then the month first. */
const DATES: readonly [RegExp, (parts: string[]) => Day[]][] = [
  [/^(\d{4})([-/.:])(\d\d?)\2(\d\d?)(?!\d)/, ([year, , month, day]) => [[year, month, day]]],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)/, ([year, month, day]) => [[year, month, day]]],
  [/^(\d\d?)\.(\d\d?)\.(\d{4}|\d\d)(?!\d)/, ([day, month, year]) => [[year, month, day]]],
  [
    /^(\d\d?)([-/])(\d\d?)\2(\d{4}|\d\d)(?!\d)/,
    ([a, , b, year]) => [
      [year, b, a],
      [year, a, b],
    ],
  ],
  [
    new RegExp(`^(\\d\\d?)[ -]${MONTH}[ -](\\d{4}|\\d\\d)(?!\\d)`),
    ([day, month, year]) => [[year, MONTHS.indexOf(month) + 1, day]],
  ],
  [
    new RegExp(`^${MONTH} (\\d\\d?),? (\\d{4})`),
    ([month, day, year]) => [[year, MONTHS.indexOf(month) + 1, day]],
  ],
];

const CLOCK =
  /^(\d\d?):?(\d\d)(?::?(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)?(?:([+-])(\d\d):?([0-5]\d)?)?$/;

/** A year of two digits counts from 1970. */
const midnightOf = ([year, month, day]: Day): number =>
  utc(+year + (year.length > 2 ? 0 : +year < 70 ? 2000 : 1900), +month, +day, 0, 0, 0);

function clockOf(text: string): number {
  const parts: (string | undefined)[] | null = CLOCK.exec(text);
  if (!parts) return NaN;
  const [, stated = '', minute = '', second = '0', half, sign, hours = 0, minutes = 0] = parts;
  const hour = half ? (+stated % 12) + (half === 'pm' ? 12 : 0) : +stated;
  const offset = (sign === '-' ? -60_000 : 60_000) * (60 * +hours + +minutes);
  return utc(1970, 1, 1, hour, +minute, +second.replace(',', '.')) - offset;
}

/** What a text says: a date, a time of day, or both. */
export interface WrittenTime {
  /** Its midnight if the day comes before the month, and if it comes after. One may be NaN. */
  readonly date?: { readonly dmy: number; readonly mdy: number };
  /** Since that midnight, less any offset from UTC. */
  readonly clock?: number;
}

export function parseWrittenTime(written: string): WrittenTime | undefined {
  const text = written.toLowerCase();
  for (const [pattern, daysOf] of DATES) {
    const match = pattern.exec(text);
    if (!match) continue;
    const [dmy, mdy = dmy] = daysOf(match.slice(1)).map(midnightOf);
    const rest = text.slice(match[0].length).replace(/^(?:t|[ ,_]+)/, '');
    const clock = rest ? clockOf(rest) : undefined;
    const exists = !(Number.isNaN(dmy) && Number.isNaN(mdy)) && !Number.isNaN(clock);
    return exists ? { date: { dmy, mdy }, clock } : undefined;
  }
  const clock = text.includes(':') ? clockOf(text) : NaN;
  return Number.isNaN(clock) ? undefined : { clock };
}

const USUAL = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?Z?$/;

/** The usual form of ISO 8601, ten times as quickly. NaN for any other. */
export function parseUsualTime(text: string): number {
  if (!USUAL.test(text)) return NaN;
  const two = (at: number): number => 10 * text.charCodeAt(at) + text.charCodeAt(at + 1) - 11 * 48;
  const second = text.length > 20 ? parseFloat(text.slice(17)) : two(17);
  return utc(100 * two(0) + two(2), two(5), two(8), two(11), two(14), second);
}

/** A date and a time of day that have one reading, in UTC unless it has an offset; or NaN. */
export function parseTime(text: string): number {
  const usual = parseUsualTime(text);
  if (!Number.isNaN(usual)) return usual;
  const { date, clock = NaN } = parseWrittenTime(text) ?? {};
  return date && date.dmy === date.mdy ? date.dmy + clock : NaN;
}

/** With only as many decimals as it has, down to microseconds. */
export function isoText(time: number, isLeapSecond = false): string {
  if (isLeapSecond) return isoText(time - 1000).replace(/:59(?=[.Z])/, ':60');
  const whole = Math.floor(time / 1000);
  const fraction = Math.round((time - 1000 * whole) * 1000);
  const decimals =
    fraction > 0
      ? `.${String(Math.min(fraction, 999_999)).padStart(6, '0').replace(/0+$/, '')}`
      : '';
  return `${new Date(1000 * whole).toISOString().slice(0, -5)}${decimals}Z`;
}
