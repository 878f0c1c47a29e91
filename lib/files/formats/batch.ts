// What passes from a reader, through the steps of a conversion, to a writer.

export const BATCH_ROWS = 4096;

export const GOOD = 0;
export const BAD = 1;
/** A comment, a blank row, or a header once more. */
export const NOT_A_ROW = 2;

export type NamedColumns = Readonly<Record<string, Float64Array>>;

/** What a row has beside its position. */
export interface Properties {
  readonly names: readonly string[];
  /** Any value that `parseExactly` can give. */
  readonly values: readonly unknown[];
  /** The GeoJSON feature that the position is part of, with each of its positions in order. */
  readonly feature?: { readonly root: Record<string, unknown>; readonly positions: unknown[][] };
  readonly vertex?: number;
}

/** It is overwritten by the next. Only the first `count` rows count. */
export interface RowBatch {
  readonly count: number;
  readonly kinds: Uint8Array;
  readonly lines: Float64Array;
  /**
   * The position's fields, in metres and degrees. Beside them may be `height`, `elevation`, the
   * geoid's `separation`, a velocity, and `time` in milliseconds of UTC, each NaN where it is missing.
   */
  readonly values: NamedColumns;
  properties(row: number): Properties;
  /** Rows that share this are joined in a track. Undefined for a point that is part of none. */
  segment(row: number): string | undefined;
}

/** One of the columns that a conversion adds. */
export interface Result {
  readonly name: string;
  readonly unit: string;
  readonly decimals: number;
  /** May be missing in a good row. */
  readonly optional?: boolean;
}

export type ResultColumn = Float64Array | readonly string[];

export interface Writer {
  /** All that comes before the first row, and after the last. */
  top(): string;
  rows(batch: RowBatch, results: readonly ResultColumn[]): Buffer;
  bottom(): string;
}

/** Case is ignored, as SQL and spreadsheets ignore it. */
export function freeNames(
  results: readonly Pick<Result, 'name'>[],
  others: readonly string[],
): string[] {
  const taken = new Set(others.map((name) => name.replace(/^[#%]\s*/, '').toLowerCase()));
  return results.map(({ name }) => {
    let free = name;
    for (let n = 2; taken.has(free); n++) free = `${name}_${n}`;
    return free;
  });
}
