// Cells that hold no measure: times, and the parts of a grid reference.
import { quote } from '../text/settings.js';
import type { TimeReader } from '../text/time-reader.js';
import type { Role } from './columns/roles.js';

const HEMISPHERES: Readonly<Record<string, number | undefined>> = {
  n: 1,
  north: 1,
  '1': 1,
  '+1': 1,
  s: -1,
  south: -1,
  '-1': -1,
};
const ZONE = /^(\d\d?)(?:\.0+)? ?([a-z]*)$/i;

export function attempt(read: () => number, what: string): number | string {
  try {
    return read();
  } catch (error) {
    return `is not ${what}. ${(error as Error).message}`;
  }
}

/** From N or S, or from what follows a zone's number: one of those, or a band of latitude. */
function readHemisphere(text: string, isBand = false): number | string {
  const lower = text.toLowerCase();
  if (isBand && !/^(?:\d\d? ?)?[a-z]$/.test(lower)) return `is not a band: ${quote(text)}`;
  if (isBand && lower.endsWith('s')) return 1;
  if (Object.hasOwn(HEMISPHERES, lower)) return HEMISPHERES[lower] as number;
  const letters = ZONE.exec(lower)?.[2] ?? lower;
  if (letters === 's')
    return `could mean south, or band S, which is north: ${quote(text)}. Give the hemisphere`;
  if (Object.hasOwn(HEMISPHERES, letters)) return HEMISPHERES[letters] as number;
  return /^[c-hj-np-x]$/.test(letters)
    ? letters < 'n'
      ? -1
      : 1
    : `gives no hemisphere: ${quote(text)}`;
}

/** A number or a complaint, or undefined if the role is of no such kind. */
export function readSpecial(
  text: string,
  {
    role: { quantity, parse },
    isBand,
    times,
  }: { role: Role; isBand?: boolean; times?: TimeReader },
): number | string | undefined {
  if (quantity === 'label') return 0;
  if (parse) return attempt(() => parse(text), 'a reference');
  if (quantity === 'hemisphere') return readHemisphere(text, isBand);
  if (quantity === 'zone') {
    const zone = Number(ZONE.exec(text)?.[1]);
    return zone <= 60 ? zone : `is not a zone from 0 to 60: ${quote(text)}`;
  }
  if (quantity !== 'time') return undefined;
  const time = times?.read(text) ?? NaN;
  return Number.isNaN(time)
    ? `is not a date and a time, such as 2026-01-31T12:00:00Z: ${quote(text)}`
    : time;
}
