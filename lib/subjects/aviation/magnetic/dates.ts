// Dates as decimal years, in UTC whatever the machine's zone.
import { checkNumber, isTooEarly, orMissing, outOfRange } from '../../../runtime/index.js';

const EXPECTED = 'a Date, an ISO 8601 date or a decimal year';

const DAY = /(\d{4})(-?)(\d\d)\2(\d\d)/;
const TIME = /(?:[T ](\d\d)(?::?([0-5]\d)(?::?((?:[0-5]\d|60)(?:[.,]\d+)?))?)?)?/;
const ZONE = /(?: ?(?:Z|UTC|GMT|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?))?/;
const ISO_DATE = new RegExp(`^${DAY.source}(?:${TIME.source}${ZONE.source})$`, 'i');

/** Milliseconds since 1970, or NaN. Date.parse takes local time, 30 February and much else. */
function parseIso(text: string): number {
  const match = ISO_DATE.exec(text.trim());
  // With no time before it, an offset would more likely be a slip.
  if (!match || (match[8] && !match[5])) return NaN;
  const [year, month, day, hour, minute, second, zoneHours, zoneMinutes] = [
    1, 3, 4, 5, 6, 7, 9, 10,
  ].map((group) => Number(match[group]?.replace(',', '.') ?? 0));
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  if (midnight.getUTCMonth() !== month - 1 || (hour > 23 && hour + minute + second > 24))
    return NaN;
  const offset = (match[8] === '-' ? -1 : 1) * (60 * zoneHours + zoneMinutes);
  return midnight.getTime() + 1000 * (60 * (60 * hour + minute - offset) + second);
}

export function decimalYear(name: string, date: unknown): number {
  const isDate = Object.prototype.toString.call(date) === '[object Date]';
  if (!isDate && typeof date !== 'string') return checkNumber(name, date, 0, 9999, EXPECTED);
  const time = new Date(isDate ? (date as Date) : parseIso(date as string));
  if (Number.isNaN(time.getTime()))
    throw outOfRange(name, EXPECTED, isDate ? 'Invalid Date' : date);
  const year = time.getUTCFullYear();
  // The calendar repeats every 400 years, and Date.UTC misreads years below 100.
  const twin = 2000 + (year % 400);
  const start = Date.UTC(twin, 0);
  return year + (time.setUTCFullYear(twin) - start) / (Date.UTC(twin + 1, 0) - start);
}

/** One of many, which may be missing. A number is left to be judged as it is in a column. */
export const decimalYearOrNaN = (name: string, date: unknown): number =>
  date === null ? NaN : typeof date === 'number' ? date : decimalYear(name, date);

/** A number is milliseconds since 1970. NaN for what is no moment, such as the time since take-off. */
export function yearOfTime(time: unknown): number {
  if (time === 0 || isTooEarly(time)) return NaN;
  return orMissing(() => decimalYear('time', typeof time === 'number' ? new Date(time) : time));
}
