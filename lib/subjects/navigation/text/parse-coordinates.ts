// Coordinates as people type them. Text with more than one reading is refused, with the reason.
import { outOfRange, wrongType } from '../../../runtime/index.js';
import type { LatLon } from '../../geodetic/index.js';
import { plainMarks, plainTypography, SECONDS_OR_SOUTH } from './marks.js';
import { readNotation, type Position, type Refusal } from './notations.js';

type Axis = 'latitude' | 'longitude';

interface Angle {
  readonly degrees: number;
  /** Known only from a hemisphere letter. */
  readonly axis?: Axis;
  /** Its last part is 60, as when a program has rounded it up. */
  readonly roundedUp: boolean;
}

const LONGEST_TEXT = 200;
const NUMBER = String.raw`(\d+(?:[.,]\d*)?|\.\d+)`;
const HEMISPHERES = /^([NSEW])? ?(.*?) ?([NSEW])?$/;
// Each number ends at its mark, a colon, a space or the end of the text.
const PARTS = new RegExp(
  `^${NUMBER}(?: ?[°:] ?| |$)(?:${NUMBER}(?: ?[':] ?| |$)(?:${NUMBER} ?"?)?)?$`,
);

function tidy(name: string, text: unknown): string {
  if (typeof text !== 'string') throw wrongType(name, 'a string', text);
  if (text.length > LONGEST_TEXT)
    throw outOfRange(name, `at most ${LONGEST_TEXT} characters`, text);
  return plainTypography(text);
}

function readMagnitude(given: string, hasLetter: boolean): Omit<Angle, 'axis'> | Refusal {
  if (/^\d+(?:\.\d+)?E[+-]?\d+$/.test(given)) return { degrees: Number(given), roundedUp: false };
  // Charts put the mark over the decimal point. Without a letter or a fraction, dashes could be a date's.
  let text = given.replace(/(\d)([°'"])(?:,| ?\.)(\d+)$/, '$1.$3$2');
  if (hasLetter ? /^\d+-[\d.,]+(?:-[\d.,]+)?$/.test(text) : /^\d+-\d+-\d+[.,]\d+$/.test(text))
    text = text.replaceAll('-', ':');
  const parts = PARTS.exec(text)?.slice(1).filter(Boolean);
  if (!parts || /[:,]$/.test(text) || /, /.test(text))
    return `degrees, minutes and seconds in that order, such as 48.85, 48:51:24 or 48°51'24"N`;
  if (/^\d{4}/.test(parts[0])) return 'written with a symbol or a space after the degrees';
  if (parts.slice(0, -1).some((part) => /[.,]/.test(part)))
    return 'written with a fraction in its last part only';
  const [degrees, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(',', '.')));
  const roundedUp =
    parts.length === 3 ? minutes < 60 && seconds === 60 : minutes === 60 && /[.,]/.test(parts[1]);
  if ((minutes >= 60 || seconds >= 60) && !roundedUp)
    return 'written with minutes and seconds below 60';
  return { degrees: degrees + (minutes + seconds / 60) / 60, roundedUp };
}

function readAngle(text: string): Angle | Refusal {
  const [, before, signed, after] = HEMISPHERES.exec(text) as (string | undefined)[];
  if (text.includes(SECONDS_OR_SOUTH)) return 'clear about whether its S is seconds or south';
  if (before && after) return 'written with one hemisphere letter, not two';
  const letter = before ?? after;
  const [, sign, unsigned] = /^([+-]?) ?(.*)$/.exec(signed ?? '') as string[];
  const size = readMagnitude(unsigned, letter !== undefined);
  if (typeof size === 'string') return size;
  if (sign && letter) return 'written with a sign or a hemisphere letter, not both';
  // The sign belongs to the whole angle, even when the degrees are 0.
  const degrees =
    sign === '-' || letter === 'S' || letter === 'W' ? 0 - size.degrees : size.degrees;
  const axis = letter === undefined ? undefined : 'NS'.includes(letter) ? 'latitude' : 'longitude';
  return { degrees, axis, roundedUp: size.roundedUp };
}

// As for numbers: what rounding alone puts past a pole is the pole.
const POLE = 90 * (1 + 1e-9);

function onAxis({ degrees, axis: marked }: Omit<Angle, 'roundedUp'>, axis: Axis): number | Refusal {
  if (marked && marked !== axis)
    return `marked ${axis === 'latitude' ? 'N or S' : 'E or W'} for the ${axis}`;
  if (axis === 'latitude')
    return Math.abs(degrees) <= POLE
      ? Math.max(-90, Math.min(degrees, 90))
      : 'within 90° of the equator';
  if (!(degrees >= -180 && degrees <= 360)) return 'from 180° west to 360° east';
  return degrees > 180 ? degrees - 360 : degrees;
}

function parseOne(text: string, axis: Axis): number {
  const angle = readAngle(plainMarks(tidy(`the ${axis}`, text)));
  const degrees = typeof angle === 'string' ? angle : onAxis(angle, axis);
  if (typeof degrees === 'string') throw outOfRange(`the ${axis}`, degrees, text);
  return degrees;
}

/**
 * Degrees north from text: decimal degrees, or degrees, minutes and seconds separated by symbols,
 * colons or spaces, with a sign or a hemisphere letter.
 *
 * @throws RangeError for text that is malformed, ambiguous or out of range, with the reason.
 * @example
 * parseLatitude(`33°57'S`); // -33.95
 */
export function parseLatitude(text: string): number {
  return parseOne(text, 'latitude');
}

/**
 * Degrees east in [−180, 180] from text, as `parseLatitude`. It reads up to 360° east.
 *
 * @throws RangeError for text that is malformed, ambiguous or out of range, with the reason.
 * @example
 * parseLongitude('-0 12 34'); // -0.2094444
 */
export function parseLongitude(text: string): number {
  return parseOne(text, 'longitude');
}

/** Degrees, or hours, of any size and with no hemisphere. For tables; not public. */
export function parseDegrees(text: string): number {
  const angle = readAngle(plainMarks(tidy('the angle', text)));
  if (typeof angle !== 'string' && !angle.axis) return angle.degrees;
  throw outOfRange('the angle', typeof angle === 'string' ? angle : 'without a hemisphere', text);
}

function readPair(
  first: Omit<Angle, 'roundedUp'>,
  second: Omit<Angle, 'roundedUp'>,
): LatLon | Refusal {
  if (!first.axis !== !second.axis) return 'written with a hemisphere letter on both or on neither';
  const swapped = first.axis === 'longitude';
  const lat = onAxis(swapped ? second : first, 'latitude');
  const lon = onAxis(swapped ? first : second, 'longitude');
  if (typeof lat === 'string') return lat;
  return typeof lon === 'string' ? lon : { lat, lon };
}

/** Every place at which the text could be divided is tried, and exactly one must make sense. */
function divide(pair: string): LatLon | Refusal {
  const [plain, strained] = [new Map<string, LatLon>(), new Map<string, LatLon>()];
  let refusal: Refusal | undefined;
  for (const { 0: divider, index } of pair.matchAll(/ ?[,;/] ?| |(?<=[NSEW])|(?=[NSEW])/g)) {
    const first = readAngle(pair.slice(0, index));
    const second = readAngle(pair.slice(index + divider.length));
    if (typeof first === 'string' || typeof second === 'string') {
      if (/[,;/]/.test(divider)) refusal ??= [first, second].find((x) => typeof x === 'string');
      continue;
    }
    const point = readPair(first, second);
    if (typeof point === 'string') refusal = point;
    else
      (first.roundedUp || second.roundedUp ? strained : plain).set(
        `(${+point.lat.toFixed(6)}, ${+point.lon.toFixed(6)})`,
        point,
      );
  }
  const readings = plain.size > 0 ? plain : strained;
  if (readings.size === 1) return [...readings.values()][0];
  if (readings.size > 1)
    return `divided so as not to read as both ${[...readings.keys()].join(' and ')}`;
  return refusal ?? 'a latitude and a longitude, such as 48.85, 2.35';
}

/** With the height, if its notation has one. For tables; not public. */
export function parsePosition(text: string): Position {
  const name = 'the coordinates';
  const plain = tidy(name, text);
  const notated = readNotation(plain);
  let point = notated ?? divide(plainMarks(plain).replace(/^\( ?(.*?) ?\)$/, '$1'));
  if (typeof notated === 'object') {
    const checked = readPair({ degrees: notated.lat + 0 }, { degrees: notated.lon + 0 });
    point = typeof checked === 'string' ? checked : { ...notated, ...checked };
  }
  if (typeof point === 'string') throw outOfRange(name, point, text);
  return point;
}

/**
 * A point from text. Latitude comes first unless hemisphere letters say otherwise. It also reads
 * packed degrees and minutes, ISO 6709, `geo:`, a map's `@` and WKT, without any height in them.
 *
 * @throws RangeError for text that is malformed, ambiguous or out of range, with the reason.
 * @example
 * parseCoordinates('118:24W 33:57N'); // { lat: 33.95, lon: -118.4 }
 * parseCoordinates('4030N07345W'); // { lat: 40.5, lon: -73.75 }
 */
export function parseCoordinates(text: string): LatLon {
  const { lat, lon } = parsePosition(text);
  return { lat, lon };
}
