// What a caller may say about a table, and how the table answers back.

export const DELIMITERS = ['\t', ';', ',', '|', ' '] as const;

/** A space stands for any run of spaces and tabs. */
export type Delimiter = (typeof DELIMITERS)[number];

export type DecimalMark = '.' | ',';

export const BAD_ROW_POLICIES = ['keep', 'drop', 'stop'] as const;

export type BadRowPolicy = (typeof BAD_ROW_POLICIES)[number];

/** A column's name, or its number counting from 1. */
export type ColumnChoice = string | number;

export interface ReadSettings {
  /** By role. `false` leaves an optional one out. */
  readonly columns: Readonly<Record<string, ColumnChoice | false | undefined>>;
  readonly delimiter?: Delimiter;
  readonly decimal?: DecimalMark;
  readonly encoding?: string;
  readonly header?: boolean;
  /** Overrides any unit of length in the header. */
  readonly unit?: string;
  readonly radians?: boolean;
  readonly badRows: BadRowPolicy;
  /** Spells a setting as the caller would: `--decimal` for the command. */
  readonly spell: (setting: string) => string;
  readonly warn: (message: string) => void;
}

export function isEncoding(label: unknown): label is string {
  try {
    return typeof label === 'string' && Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

/** The table cannot be read as it is. The message gives the cause, and any setting that helps. */
export class TableError extends Error {
  override readonly name = 'TableError';
}

const LONGEST_QUOTATION = 60;

/** Text from the table, made safe for a terminal. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
  return JSON.stringify(short);
}

/** "a, b and c" */
export function list(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
