// What a caller may say about a table, and how the table answers back.
import type { Backend, ErrorCode } from '../../runtime/index.js';

export const DELIMITERS = ['\t', ';', ',', '|', ' '] as const;

/** Any run of spaces and tabs but a single space, which may then be part of a cell. */
export const GAP = '  ';

/** A space stands for any run of spaces and tabs. */
export type Delimiter = (typeof DELIMITERS)[number] | typeof GAP;

export const isSpaced = (delimiter: Delimiter): boolean => delimiter === ' ' || delimiter === GAP;

export type DecimalMark = '.' | ',';

export const BAD_ROW_POLICIES = ['keep', 'drop', 'stop'] as const;

export type BadRowPolicy = (typeof BAD_ROW_POLICIES)[number];

export const INPUT_FORMATS = [
  'table',
  'csv',
  'nmea',
  'gpx',
  'sp3',
  'geojson',
  'json',
  'ndjson',
] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const AXIS_ORDERS = ['lat-lon', 'lon-lat'] as const;
export type AxisOrder = (typeof AXIS_ORDERS)[number];

export const LONGEST_RECORD = 16 * 2 ** 20;
/** For JSON and XML. */
export const DEEPEST = 64;

/** A column's name, or its number counting from 1. */
export type ColumnChoice = string | number;

export interface ReadSettings {
  /** By role. `false` leaves an optional one out. */
  readonly columns: Readonly<Record<string, ColumnChoice | false | undefined>>;
  readonly inputFormat?: InputFormat;
  /** The key of the array that holds a JSON document's rows, with dots if it lies deeper. */
  readonly rows?: string;
  readonly dateOrder?: DateOrder;
  /** For a cell that holds both coordinates as bare numbers. */
  readonly axisOrder?: AxisOrder;
  /** Someone may be waiting for each row, so a slow input is judged by a shorter sample. */
  readonly isLive?: boolean;
  readonly delimiter?: Delimiter;
  readonly decimal?: DecimalMark;
  readonly encoding?: string;
  readonly header?: boolean;
  /** Overrides any unit of length in the header. */
  readonly unit?: string;
  /** Likewise for angles. `radians` is short for one of them. */
  readonly angleUnit?: string;
  readonly radians?: boolean;
  /** A whole turn, for a circular column. The default is one in the column's unit. */
  readonly period?: number;
  /** `false` reads a line as a row even if it starts with a comment's mark. */
  readonly comments?: boolean;
  /** For UTM coordinates with no column that gives them. */
  readonly zone?: number;
  readonly hemisphere?: number;
  /** Takes the height's column as above sea level, whatever its name. */
  readonly isElevation?: boolean;
  readonly backend?: Backend;
  readonly badRows: BadRowPolicy;
  /** Spells a setting as the caller would: `--decimal` for the command. */
  readonly nameOfSetting: (setting: string) => string;
  readonly warn: (message: string) => void;
}

export function isEncoding(label: unknown): label is string {
  try {
    return typeof label === 'string' && Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

/**
 * The error for input that cannot be read. The message gives the cause, and any setting that helps.
 *
 * @example
 * import { TableError, tableToEcef } from 'pelorus/stream';
 * const stream = tableToEcef().end('a,b\nc,d\n');
 * (await stream.toArray().catch((error) => error)) instanceof TableError; // true
 */
export class TableError extends Error {
  override readonly name = 'TableError';
  readonly code: ErrorCode = 'ERR_PELORUS_INVALID_DATA';
}

const LONGEST_QUOTATION = 60;

/** Spells out what would steer a terminal, or turn its text round. Line feeds stay. */
export const escapeControls = (text: string): string =>
  text.replace(
    /[^\P{Cc}\n]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Text from the table, made safe for a terminal. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
  return escapeControls(JSON.stringify(short));
}

/** "a, b and c" */
export function list(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
