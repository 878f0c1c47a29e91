// The value in a cell that is not a plain number.
import {
  parseDegrees,
  parseLatitude,
  parseLongitude,
} from '../../navigation/text/parse-coordinates.js';
import { isCoordinateAngle, suits, type Role } from '../columns/roles.js';
import { UNITS, type Unit } from '../columns/units.js';
import { quote } from '../settings.js';
import type { NumberStyle } from './numerals.js';

/** Where a role's values are in each record, and what they mean. */
export interface Source {
  readonly role: Role;
  /** Its name in the header, or its number; `label` is that made fit for a message. */
  readonly name: string;
  readonly label: string;
  /** Its first and last field. RTKLIB gives degrees, minutes and seconds one each. */
  readonly first: number;
  readonly last: number;
  readonly unit?: Unit;
  /** What turns its numbers into metres or degrees. */
  readonly scale: number;
}

/** Why a cell has no value, to follow its column's name. */
export type Complaint = string;

export const BLANK: Complaint = 'is blank';
export const AMBIGUOUS: Complaint = 'is ambiguous';

const LONGEST_CELL = 400;
const NO_VALUE = /^(?:|-+|\?|nan|#?n\/?a|null|none|mm)$/i;
// Only with a mark inside: (1) is more likely a column's number or a footnote.
const ACCOUNTANTS_MINUS = /^\((\d[\d ]*[.,][\d.,]+)\)$|^(\d[\d ]*[.,][\d.,]+)-$/;
const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');
const SEXAGESIMAL = { latitude: parseLatitude, longitude: parseLongitude, circular: parseDegrees };

/** Undoes the typography, and the guards, that spreadsheets add. */
function tidy(text: string): string {
  return text
    .replace(/^'(?=.)|^="(.*)"$/, '$1')
    .normalize('NFC')
    .replace(/[\u200b-\u200f\u202a-\u202e\ufeff]/g, '')
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .trim()
    .replace(ACCOUNTANTS_MINUS, '-$1$2');
}

export function readCell(
  cell: string,
  { role, scale }: Pick<Source, 'role' | 'scale'>,
  style: NumberStyle,
): number | Complaint {
  const noNumber = (): Complaint => `is not a number: ${quote(cell)}`;
  if (cell.length > LONGEST_CELL) return noNumber();
  const text = tidy(cell);
  if (NO_VALUE.test(text)) return BLANK;

  const suffix = role.quantity === 'length' ? /(?<=\d) ?([a-z]+)$/.exec(text) : null;
  const unit = suffix ? UNITS.get(suffix[1]) : undefined;
  const ownUnit = suffix && unit && suits(role, unit);
  const value = style.read(ownUnit ? text.slice(0, suffix.index) : text, !isCoordinateAngle(role));
  if (value === undefined) return AMBIGUOUS;
  if (!Number.isNaN(value)) return value * (ownUnit ? unit.size : scale);

  if (role.quantity === 'circular' && COMPASS.includes(text)) return 22.5 * COMPASS.indexOf(text);
  if (role.quantity === 'length' || role.quantity === 'number' || !/\d/.test(text))
    return noNumber();
  try {
    return SEXAGESIMAL[role.quantity](text);
  } catch (error) {
    return `is not an angle. ${(error as Error).message}`;
  }
}
