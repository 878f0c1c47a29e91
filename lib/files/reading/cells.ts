// The value in a cell that is not a plain number.
import { rangeError } from '../../runtime/index.js';
import {
  parseDegrees,
  parseLatitude,
  parseLongitude,
  plainTypography,
} from '../../subjects/navigation/index.js';
import type { NumberStyle } from '../text/numerals.js';
import { quote, type ReadSettings } from '../text/settings.js';
import type { TimeReader } from '../text/time-reader.js';
import { LONGEST_CELL, parsePair, type PairForm } from './columns/pairs.js';
import { isAngle, isCoordinateAngle, suits, type Role } from './columns/roles.js';
import { SPEEDS, UNITS, type Unit } from './columns/units.js';
import { attempt, readSpecial } from './special-cells.js';

/** Why a cell has no value, to follow its column's name. */
export type Complaint = string;

/** Another field of the row, which gives a value its sign or its unit. */
export interface Companion {
  readonly field: number;
  /** `value` is already scaled by its column's own unit. */
  readonly apply: (cell: string, value: number) => number | Complaint;
}

/** How a column's cells are read. */
export interface CellRule {
  readonly role: Role;
  /** What turns its numbers into metres or degrees. */
  readonly scale: number;
  readonly unit?: Unit;
  /** Its name says that it counts south or west. A value that is negative already stays so. */
  readonly isNegated?: boolean;
  /** Each cell holds a whole position. */
  readonly pair?: PairForm;
  /** Its letters are bands of latitude, among which S is north. */
  readonly isBand?: boolean;
  readonly times?: TimeReader;
  /** For weights: the unit that the first cell to have one had. */
  suffix?: string;
}

/** Where a role's values are in each record, and what they mean. */
export interface ColumnSource extends CellRule {
  /** Its name in the header, or its number; `label` is that made fit for a message. */
  readonly name: string;
  readonly label: string;
  /** Among the evidence's columns. */
  readonly place: number;
  /** How it was found, and its unit. */
  readonly why: string;
  /** The largest size of a value. */
  readonly limit: number;
  /** A blank is NaN, and no bad row. */
  readonly mayBeBlank?: boolean;
  /** For a time of day, the field that has its date. */
  readonly dateField?: number;
  /** Its first and last field. Degrees, minutes and seconds may have one each. */
  readonly first: number;
  readonly last: number;
  readonly companions: readonly Companion[];
  /** A plain number in its cell, times the scale, is its value. */
  readonly isPlain: boolean;
  /** A height that its name says is above sea level. */
  readonly isElevation: boolean;
}

export const BLANK: Complaint = 'is blank';
const NO_HEIGHT: Complaint = 'has no height';
export const AMBIGUOUS: Complaint = 'is ambiguous';

/** After a height, as exiftool writes it. */
export const ON_SEA_LEVEL = / ?(?:(below)|above) (?:mean )?sea level$| a?[ma]sl$/i;
// The pole in radians, rounded up in print or to single precision, is still the pole.
const ROUNDING_DEGREES = { radians: 3e-6, degrees: 9e-8 };
const NO_VALUE = /^(?:|-+|\?|nan|#?n\/?a|null|none|mm)$/i;
// Only with a mark inside: (1) is more likely a column's number or a footnote.
const ACCOUNTANTS_MINUS = /^\((\d[\d ]*[.,][\d.,]+)\)$|^(\d[\d ]*[.,][\d.,]+)-$/;
const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');

/** Undoes the typography, and the guards, that spreadsheets add. */
const tidy = (text: string): string =>
  plainTypography(text.replace(/^'(?=.)|^="(.*)"$/, '$1').normalize('NFC'));

function readPair(text: string, { role, scale }: CellRule, form: PairForm): number | Complaint {
  const value = attempt(() => {
    const { lat, lon, height = NaN } = parsePair(text, form.order);
    if (height && !form.allowsHeight)
      throw rangeError('It has a height, which needs a column of its own', 'INVALID_DATA');
    return role.quantity === 'latitude'
      ? lat
      : role.quantity === 'longitude'
        ? lon
        : height * scale;
  }, 'a position');
  return Number.isNaN(value) ? NO_HEIGHT : value;
}

/** Weights may be in any one unit, or in a mixture of speeds. */
function weightFactor(suffix: string, rule: CellRule): number | undefined {
  const first = (rule.suffix ??= suffix);
  const [own, usual] = [SPEEDS.get(suffix), SPEEDS.get(first)];
  return suffix === first ? 1 : own && usual && own / usual;
}

/** What a degree is among a circular column's values, which stay in its own unit. */
const degreeIn = ({ role, scale, unit }: CellRule): number =>
  role.quantity === 'circular' ? scale / (unit?.size ?? 1) : 1;

/** The factor for a number with `suffix` after it, if that is a unit for such a column. */
function suffixFactor(suffix: string, rule: CellRule): number | undefined {
  if (rule.role.quantity === 'number') return weightFactor(suffix, rule);
  const unit = UNITS.get(suffix);
  if (!unit || unit.unpack || !suits(rule.role, unit)) return undefined;
  return unit.size * (isAngle(rule.role) ? degreeIn(rule) : 1);
}

function readNumber(text: string, rule: CellRule, style: NumberStyle): number | Complaint {
  const { role, scale, unit } = rule;
  const suffix = /(?<=\d) ?([a-z%][a-z/]*)$/i.exec(text);
  const isNumeral = !suffix || /^[\d .,'’+e-]+$/i.test(text.slice(0, suffix.index));
  const factor =
    suffix && isNumeral
      ? suffixFactor(suffix[1] === 'NM' ? 'nmi' : suffix[1].toLowerCase(), rule)
      : undefined;
  const value = style.read(
    suffix && factor ? text.slice(0, suffix.index) : text,
    !isCoordinateAngle(role),
  );
  if (value === undefined) return AMBIGUOUS;
  if (!unit?.unpack || factor || Number.isNaN(value)) return value * (factor ?? scale);
  const degrees = unit.unpack(value);
  return Number.isNaN(degrees) ? `has more than 60 minutes or seconds: ${quote(text)}` : degrees;
}

function readAngle(text: string, rule: CellRule, style: NumberStyle): number | Complaint {
  const { role, unit, isNegated } = rule;
  if (role.quantity === 'circular') {
    if (COMPASS.includes(text)) return 22.5 * COMPASS.indexOf(text) * degreeIn(rule);
    // Hours and minutes are in the column's own unit.
    return attempt(
      () => parseDegrees(text) * (/[°ºd]/i.test(text) ? degreeIn(rule) : rule.scale),
      'an angle',
    );
  }
  const letter = /^[NSEW]|[NSEW]$/i.exec(text)?.[0];
  // A number with a letter is still in the column's unit, as in 4807.038N.
  const number =
    letter && (unit?.unpack || rule.scale !== 1)
      ? readNumber(text.replace(letter, '').trim(), rule, style)
      : NaN;
  const written =
    typeof number === 'number' && !Number.isNaN(number) ? `${number.toFixed(14)}${letter}` : text;
  const degrees = attempt(
    () => (role.quantity === 'latitude' ? parseLatitude : parseLongitude)(written),
    'an angle',
  );
  return typeof degrees === 'number' && isNegated && !letter ? -Math.abs(degrees) : degrees;
}

export function readCell(cell: string, rule: CellRule, style: NumberStyle): number | Complaint {
  // A label is itself, even if it is NA or a dash.
  if (rule.role.quantity === 'label' && rule.role.parse) return rule.role.parse(cell.trim());
  // Most times are plain, and tidying would cost more than reading them.
  const time = rule.times?.read(cell) ?? NaN;
  if (!Number.isNaN(time)) return time;
  const noNumber = (): Complaint => `is not a number: ${quote(cell)}`;
  if (cell.length > LONGEST_CELL) return noNumber();
  const text = tidy(cell);
  if (NO_VALUE.test(text)) return BLANK;
  const special = readSpecial(text, rule);
  if (special !== undefined) return special;
  if (rule.pair) return readPair(text, rule, rule.pair);

  const [onSea = '', below] = (rule.role.key === 'height' && ON_SEA_LEVEL.exec(text)) || [];
  const numeral = text.slice(0, text.length - onSea.length).replace(ACCOUNTANTS_MINUS, '-$1$2');
  const value = readNumber(numeral, rule, style);
  if (typeof value !== 'number') return value;
  if (!Number.isNaN(value)) return rule.isNegated || below ? -Math.abs(value) : value;
  const mayBeAngle = isAngle(rule.role) && (/\d/.test(text) || COMPASS.includes(text));
  return mayBeAngle ? readAngle(text, rule, style) : noNumber();
}

/** A source's value in one row, with whatever its companions say of it. */
export function readValue(
  source: ColumnSource,
  cellAt: (field: number) => string,
  style: NumberStyle,
): number | Complaint {
  let text = cellAt(source.first);
  for (let field = source.first + 1; field <= source.last; field++) text += ` ${cellAt(field)}`;
  if (source.dateField !== undefined && text !== '')
    text = `${cellAt(source.dateField).replace(/[T ]00:00(?::00(?:\.0+)?)?Z?$/, '')} ${text}`;
  let value = readCell(text, source, style);
  for (const { field, apply } of source.companions) {
    if (typeof value === 'number') value = apply(cellAt(field), value);
  }
  return value;
}

/** What a number too large for degrees may be instead. */
function adviceOn(
  value: number,
  { limit, companions }: ColumnSource,
  settings: ReadSettings,
): string {
  const [size, flag] = [Math.abs(value), settings.nameOfSetting];
  if (Number.isInteger(value) && size > 1e5 && size <= 2 ** 31) {
    const degrees = (unit: string): string => (value * (UNITS.get(unit)?.size ?? 1)).toFixed(2);
    return `. As degrees × 10⁷ it is ${degrees('e7')}°: use ${flag('e7')}. As semicircles it is ${degrees('semicircles')}°: give ${flag('angleUnit')} semicircles`;
  }
  return companions.length > 0 && size <= 100 * limit
    ? `. For degrees and minutes run together, give ${flag('angleUnit')} as ddmm`
    : '';
}

/** What `readValue` gave, held to the source's limit; NaN where the row can do without it. */
export function checkValue(
  value: number | Complaint,
  source: ColumnSource,
  text: string,
  settings: ReadSettings,
): number | Complaint {
  const { limit, role, scale } = source;
  if (typeof value !== 'number') {
    if (role.isLenient && value !== BLANK) source.times?.reportOnce(text);
    const isMissing = value === BLANK || value === NO_HEIGHT;
    return role.isLenient || (isMissing && source.mayBeBlank) ? NaN : value;
  }
  const size = Math.abs(value);
  if (size <= limit) return value;
  if (role.isLenient) return NaN;
  if (limit === Number.MAX_VALUE) return `is too large: ${quote(text)}`;
  if (size <= limit + (scale === 1 ? ROUNDING_DEGREES.degrees : ROUNDING_DEGREES.radians))
    return Math.sign(value) * limit;
  return `is beyond ±${limit}°: ${quote(text)}${adviceOn(value, source, settings)}`;
}

/** Among a batch's values. */
export const nameOf = ({ role, isElevation }: ColumnSource): string =>
  isElevation ? 'elevation' : (role.as ?? role.key);

/** Its cells are no numbers, however plain the row. */
export const isText = ({ role }: ColumnSource): boolean =>
  role.quantity === 'time' || role.quantity === 'label';
