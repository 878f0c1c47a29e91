import { DEGREES, wrapLongitude } from '../../../math/index.js';
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkRecord,
  readOptions,
} from '../../../runtime/index.js';
import type { OptionSet } from '../../../runtime/index.js';
import type { LatLon } from '../../geodetic/index.js';

export interface FormatOptions {
  /** Degrees, degrees and minutes, or degrees, minutes and seconds (the default). */
  parts?: 'd' | 'dm' | 'dms';
  /** Decimals of the last part, from 0 to 9. The default is 5, 3 or 0 for d, dm or dms. */
  decimals?: number;
  /** The separators: 1°02′03″ (the default), 1°02'03", 1:02:03 or 1 02 03. */
  marks?: 'primes' | 'quotes' | 'colons' | 'spaces';
  /** A letter after the angle (the default), or a minus sign before it. */
  hemisphere?: 'letter' | 'sign';
}

const MARKS = ['primes', 'quotes', 'colons', 'spaces'] as const;
const HEMISPHERES = ['letter', 'sign'] as const;
const DEFAULT_DECIMALS = { d: 5, dm: 3, dms: 0 };

const FORMAT_OPTIONS: OptionSet<FormatOptions, Required<FormatOptions>> = {
  names: ['parts', 'decimals', 'marks', 'hemisphere'],
  parameters(options) {
    const parts = checkChoice('options.parts', options.parts ?? 'dms', ['d', 'dm', 'dms']);
    return {
      parts,
      marks: checkChoice('options.marks', options.marks ?? 'primes', MARKS),
      hemisphere: checkChoice('options.hemisphere', options.hemisphere ?? 'letter', HEMISPHERES),
      decimals: checkInteger('options.decimals', options.decimals ?? DEFAULT_DECIMALS[parts], 0, 9),
    };
  },
};

function format(degrees: number, letters: string, options: unknown): string {
  const { parts, marks, hemisphere, decimals } = readOptions(FORMAT_OPTIONS, options);
  if (Number.isNaN(degrees)) return '';

  // Rounded once, as a count of the last digit, so that 59.9999″ carries into the degrees.
  const scale = 10 ** decimals;
  const count = Math.round(Math.abs(degrees) * 60 ** (parts.length - 1) * scale);
  const numbers: string[] = [];
  let rest = Math.floor(count / scale);
  for (let i = 1; i < parts.length; i++, rest = Math.floor(rest / 60))
    numbers.unshift(String(rest % 60).padStart(2, '0'));
  numbers.unshift(String(rest));
  if (decimals > 0)
    numbers[parts.length - 1] += `.${String(count % scale).padStart(decimals, '0')}`;

  const text =
    marks === 'colons' || marks === 'spaces'
      ? numbers.join(marks === 'colons' ? ':' : ' ')
      : numbers.map((number, i) => number + (marks === 'primes' ? '°′″' : `°'"`)[i]).join('');
  const negative = degrees < 0 && count > 0;
  return hemisphere === 'letter' ? text + letters[+negative] : (negative ? '-' : '') + text;
}

/**
 * A latitude in degrees as text. NaN, which means missing, gives an empty string.
 *
 * @throws RangeError for a latitude beyond ±90°.
 * @example
 * formatLatitude(8.999999999); // '9°00′00″N'
 */
export function formatLatitude(lat: number, options?: FormatOptions): string {
  const pole = 90 * (1 + 1e-9);
  if (!Number.isNaN(lat)) checkNumber('lat', lat, -pole, pole, 'a number from -90 to 90');
  return format(Math.max(-90, Math.min(lat, 90)), 'NS', options);
}

/**
 * A longitude in degrees as text, wrapped into [−180, 180]. NaN gives an empty string.
 *
 * @throws RangeError for an infinite longitude.
 * @example
 * formatLongitude(-118.4, { parts: 'dm', decimals: 1, marks: 'colons' }); // '118:24.0W'
 */
export function formatLongitude(lon: number, options?: FormatOptions): string {
  if (!Number.isNaN(lon))
    checkNumber('lon', lon, -Number.MAX_VALUE, Number.MAX_VALUE, 'a finite number');
  return format(wrapLongitude(lon, DEGREES), 'EW', options);
}

/**
 * A point as text that `parseCoordinates` reads back. A NaN in either gives an empty string.
 *
 * @throws RangeError for a latitude beyond ±90° or an infinite longitude.
 * @example
 * formatCoordinates({ lat: 33.95, lon: -118.4 }); // '33°57′00″N, 118°24′00″W'
 */
export function formatCoordinates(point: LatLon, options?: FormatOptions): string {
  checkRecord('point', point);
  const lat = formatLatitude(point.lat, options);
  const lon = formatLongitude(point.lon, options);
  return lat && lon && `${lat}, ${lon}`;
}
