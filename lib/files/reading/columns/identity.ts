// Finds a column that tells several vehicles apart, whose rows should not be joined in one track.
import type { ColumnSource } from '../cells.js';
import { cellsOf, type Neighbourhood } from '../evidence.js';
import type { Role } from './roles.js';
import { sourceOf } from './sources.js';
import { wordSet } from './words.js';

const IDENTITIES =
  wordSet(`mmsi imo icao hex callsign registration imei vin norad prn vehicle vessel
  ship aircraft flight device tracker animal individual tag bus trip`);
/** These may as well number the rows, so they count only where values come again. */
const VAGUE = wordSet('id name identifier track user feature');
const SUFFIXES = wordSet('id identifier local name number no code 24');

export function findIdentity(around: Neighbourhood): ColumnSource | undefined {
  const { names = [] } = around;
  const placeAmong = (words: Set<string>, mustRecur: boolean): number =>
    names.findIndex(({ words: [first, ...rest] }, place) => {
      if (!words.has(first) || !rest.every((word) => SUFFIXES.has(word))) return false;
      const cells = cellsOf(around, place, Infinity);
      const { size } = new Set(cells);
      const isCourse =
        first === 'track' && rest.length === 0 && cells.every((cell) => /^[\d.]+$/.test(cell));
      return size > 1 && !isCourse && (!mustRecur || 2 * size <= cells.length);
    });
  const place = [placeAmong(IDENTITIES, false), placeAmong(VAGUE, true)].find((one) => one >= 0);
  if (place === undefined) return undefined;
  const role: Role = { key: 'identity', quantity: 'label', words: [] };
  return { ...sourceOf(around, role, place), why: 'by its name; its values differ' };
}
