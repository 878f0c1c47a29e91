// Every error about an argument names it, what was expected and what was received.

/** docs/conventions.md explains each. */
export type ErrorKind =
  | 'INVALID_TYPE'
  | 'UNKNOWN_OPTION'
  | 'OUT_OF_RANGE'
  | 'LENGTH_MISMATCH'
  | 'UNSAFE_MEMORY'
  | 'INVALID_DATA'
  | 'UNSUPPORTED'
  | 'NO_ROUTE'
  | 'NO_FIT'
  | 'BACKEND';

/** The `code` of every error that the library throws. */
export type ErrorCode = `ERR_PELORUS_${ErrorKind}`;

export const withCode = <E extends Error>(kind: ErrorKind, error: E): E =>
  Object.assign(error, { code: `ERR_PELORUS_${kind}` });

export const typeError = (message: string, kind: ErrorKind = 'INVALID_TYPE'): TypeError =>
  withCode(kind, new TypeError(message));

export const rangeError = (message: string, kind: ErrorKind = 'OUT_OF_RANGE'): RangeError =>
  withCode(kind, new RangeError(message));

function describe(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Object') return 'an object';
  const article = /^[AEIO]/.test(kind) ? 'an' : 'a';
  return 'length' in value
    ? `${article} ${kind} of length ${String(value.length)}`
    : `${article} ${kind}`;
}

const complaint = (name: string, expected: string, received: unknown): string =>
  `Expected ${name} to be ${expected}, but received ${describe(received)}`;

export const wrongType = (name: string, expected: string, received: unknown): TypeError =>
  typeError(complaint(name, expected, received));

export const outOfRange = (name: string, expected: string, received: unknown): RangeError =>
  rangeError(complaint(name, expected, received));

export const wrongLength = (name: string, expected: string | number, length: number): RangeError =>
  rangeError(complaint(`the length of ${name}`, `${expected}`, length), 'LENGTH_MISMATCH');

/** A record argument, whose fields are still to be checked. */
export function checkRecord(name: string, value: unknown): Record<string, unknown> {
  if (typeof value !== 'object' || value === null) throw wrongType(name, 'an object', value);
  return value as Record<string, unknown>;
}

/** A setting, for which NaN is a mistake rather than a missing value. */
export function checkNumber(
  name: string,
  value: unknown,
  min: number,
  max: number,
  expected: string,
): number {
  if (typeof value !== 'number') throw wrongType(name, expected, value);
  if (!(value >= min && value <= max)) throw outOfRange(name, expected, value);
  return value;
}

export function checkInteger(
  name: string,
  value: unknown,
  min: number,
  max: number,
  expected = `a whole number from ${min} to ${max}`,
): number {
  const number = checkNumber(name, value, min, max, expected);
  if (!Number.isInteger(number)) throw outOfRange(name, expected, number);
  return number;
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
  return value;
}

/** A misspelled name would otherwise be quietly ignored. `each` is what the message calls one. */
export function refuseUnknown(each: string, record: object, known: readonly string[]): void {
  for (const name in record) {
    if (!known.includes(name) && (record as Record<string, unknown>)[name] !== undefined) {
      throw typeError(complaint(each, `one of ${known.join(', ')}`, name), 'UNKNOWN_OPTION');
    }
  }
}

export function checkChoice<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (choices.includes(value as T)) return value as T;
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  throw (typeof value === 'string' ? outOfRange : wrongType)(name, expected, value);
}
