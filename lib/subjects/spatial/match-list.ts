import { rangeError } from '../../runtime/index.js';
import type { Collector } from '../navigation/index.js';

/** Half a gigabyte of columns, and as much again while they are joined. */
export const MOST_MATCHES = 2 ** 25;

interface Chunk {
  readonly first: number;
  readonly columns: readonly (Int32Array | Float64Array)[];
}

/** Columns with a row for each match, by query: its query, its index and perhaps its distance. */
export class MatchList implements Collector<object> {
  private readonly chunks: Chunk[] = [];
  private count = 0;
  private answered = 0;
  private foreseen = 0;

  /** `foresee` gives a count that the matches are sure to reach, so that too many are refused early. */
  constructor(
    private readonly keys: readonly string[],
    private readonly queries: number,
    private foresee?: () => number,
  ) {}

  take(first: number, rows: number, ends: Float64Array, matches: Float64Array): void {
    const count = ends[rows - 1];
    this.count += count;
    this.answered += rows;
    this.refuseTooMany();
    const width = this.keys.length - 1;
    const columns = this.newColumns(count);
    const [query, index, distance] = columns;
    for (let row = 0, at = 0; row < rows; row++) {
      for (; at < ends[row]; at++) {
        query[at] = first + row;
        index[at] = matches[width * at];
        if (width > 1) distance[at] = matches[width * at + 1];
      }
    }
    this.chunks.push({ first, columns });
  }

  result(): object {
    const { chunks, keys } = this;
    const columns = chunks.length === 1 ? chunks[0].columns : this.joined();
    const result: Record<string, unknown> = {};
    for (let f = 0; f < keys.length; f++) result[keys[f]] = columns[f];
    return result;
  }

  private joined(): Chunk['columns'] {
    const columns = this.newColumns(this.count);
    let at = 0;
    for (const chunk of this.chunks.sort((a, b) => a.first - b.first)) {
      columns.forEach((column, f) => column.set(chunk.columns[f], at));
      at += chunk.columns[0].length;
    }
    return columns;
  }

  private newColumns(rows: number): Chunk['columns'] {
    return this.keys.map((_, f) => (f < 2 ? new Int32Array(rows) : new Float64Array(rows)));
  }

  private refuseTooMany(): void {
    if (this.foresee && (this.count / this.answered) * this.queries > MOST_MATCHES) {
      this.foreseen = this.foresee();
      this.foresee = undefined;
    }
    if (Math.max(this.count, this.foreseen) > MOST_MATCHES)
      throw rangeError(
        `Expected a result of at most ${MOST_MATCHES} rows, but there are more: ask about fewer points at a time, or for fewer matches`,
      );
  }
}
