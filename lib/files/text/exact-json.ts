// JSON whose numbers keep their digits, within a limit of depth.
import { POWERS_OF_TEN } from './numerals.js';
import { DEEPEST, TableError } from './settings.js';

/** A number as it was written. It has not been through a double, which might change its digits. */
export class Numeral {
  constructor(readonly text: string) {}
}

export type JsonObject = Record<string, unknown>;

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Numeral);

export const [QUOTE, BACKSLASH, COMMA] = [34, 92, 44];
export const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];
const [PLUS, MINUS, POINT, ZERO, SMALL_E, CAPITAL_E] = [43, 45, 46, 48, 101, 69];

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const LONGEST_SAFE = 15;
// Long numbers go through the built-in parser as multiples of this, which no short number reaches.
const STAND_IN = 1e200;

export const tooDeep = (): TableError => new TableError(`The JSON nests more than ${DEEPEST} deep`);

const isDigit = (code: number): boolean => (code - ZERO) >>> 0 <= 9;

function restore(value: unknown, longs: readonly string[]): unknown {
  if (typeof value === 'number')
    return value < STAND_IN ? value : new Numeral(longs[Math.round(value / STAND_IN) - 1]);
  if (Array.isArray(value))
    for (let i = 0; i < value.length; i++) value[i] = restore(value[i], longs);
  else if (typeof value === 'object') {
    const object = value as JsonObject;
    for (const key in object) object[key] = restore(object[key], longs);
  }
  return value;
}

/** One whole value. It throws a SyntaxError for what is not JSON. */
export function parseExactly(text: string): unknown {
  const longs: string[] = [];
  let changed = '';
  let copied = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < text.length && (code = text.charCodeAt(at)) !== QUOTE)
        if (code === BACKSLASH) at++;
    } else if (code === MINUS || isDigit(code)) {
      const start = at;
      let exponent = Infinity;
      while (at + 1 < text.length) {
        code = text.charCodeAt(at + 1);
        if (code === SMALL_E || code === CAPITAL_E) exponent = at + 1;
        else if (code === MINUS || code === PLUS) exponent++;
        else if (code !== POINT && !isDigit(code)) break;
        at++;
      }
      if (at - start < LONGEST_SAFE && at - exponent < 3) continue;
      const number = text.slice(start, at + 1);
      if (!JSON_NUMBER.test(number)) continue;
      changed += `${text.slice(copied, start)}${longs.push(number)}e200`;
      copied = at + 1;
    } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      if (++depth > DEEPEST) throw tooDeep();
    } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
      depth--;
    }
  }
  return copied === 0 ? JSON.parse(text) : restore(JSON.parse(changed + text.slice(copied)), longs);
}

export function toJsonText(value: unknown): string {
  if (value instanceof Numeral) return value.text;
  if (Array.isArray(value)) return `[${value.map(toJsonText).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([name, member]) => `${JSON.stringify(name)}:${toJsonText(member)}`)
    .join(',')}}`;
}

/** As it would stand in a table. */
export const toCell = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : value === undefined || value === null
      ? ''
      : toJsonText(value);

/** As `Number`, in a quarter of the time for a short one: see `readPlain`. */
function valueOf({ text }: Numeral): number {
  if (text.length > LONGEST_SAFE) return Number(text);
  const first = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let decimals = 0;
  for (let at = first; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT) decimals = text.length - at - 1;
    else if (isDigit(code)) digits = 10 * digits + (code - ZERO);
    else return Number(text);
  }
  return (first ? -digits : digits) / POWERS_OF_TEN[decimals];
}

/** NaN unless it is a number. */
export const toNumber = (value: unknown): number =>
  typeof value === 'number' ? value : value instanceof Numeral ? valueOf(value) : NaN;

export const memberAt = (value: unknown, path: readonly string[]): unknown =>
  path.reduce(
    (outer, key) => (isJsonObject(outer) && Object.hasOwn(outer, key) ? outer[key] : undefined),
    value,
  );
