// The top of a table, read only as far as it takes to make sense of it. What is decided from it
// never depends on how the text was cut into chunks.
import { Scanner, type Place } from '../../text/scanner.js';
import { TableError, type Delimiter } from '../../text/settings.js';
import type { TextWindow } from '../../text/text-window.js';

const SAMPLE_LINES = 1000;
const SAMPLE_BYTES = 1 << 20;
const MOST_FIELDS = 1 << 16;

export const TOP: Place = { offset: 0, line: 1 };

export interface Row {
  readonly place: Place;
  readonly after: Place;
  readonly delimiter: Delimiter;
  readonly raw: string;
  readonly cells: readonly string[];
}

// A spreadsheet's errors, such as #N/A and #REF!, are values.
export const COMMENT_MARK = /^\s*(?!#(?:N\/A|NAME\?|[A-Z/0]+!))(?:[#%]+|\/\/)/;

/** Nothing but delimiters, or a rule such as ------. */
export const isFiller = (raw: string): boolean => !/[^\s\p{Cc},;|"=_+*:`-]/u.test(raw);

export class Sample {
  /** The fields in a row, once that is known. */
  width = 0;

  constructor(private readonly window: TextWindow) {}

  get hasFailed(): boolean {
    return this.window.failed;
  }

  /** The record at a place, or undefined past the end of the sample; if `mayHurry`, also if it is slow to come. */
  async row(place: Place, delimiter: Delimiter, mayHurry = false): Promise<Row | undefined> {
    if (place.line > SAMPLE_LINES || place.offset > SAMPLE_BYTES) return undefined;
    const scanner = new Scanner(this.window, delimiter, place, this.width);
    while (!scanner.next()) {
      if (this.window.ended || (mayHurry && !(await this.window.source.comesInTime())))
        return undefined;
      await this.window.slide(0);
    }
    if (scanner.fieldCount > MOST_FIELDS)
      throw new TableError(`Line ${place.line} has more than ${MOST_FIELDS} fields`);
    const cells = Array.from({ length: scanner.fieldCount }, (_, i) => scanner.text(i));
    const after = { offset: scanner.offset, line: scanner.line };
    return { place, after, delimiter, raw: scanner.raw(), cells };
  }

  /** The records from a place on, less fillers. */
  async *rows(from: Place, delimiter: Delimiter): AsyncGenerator<Row> {
    let row: Row | undefined;
    for (let place = from; (row = await this.row(place, delimiter)); place = row.after)
      if (!isFiller(row.raw)) yield row;
  }

  /** The first rows from a place that are not comments. On a live input it waits only for one. */
  async firstRows(from: Place, delimiter: Delimiter, most: number): Promise<Row[]> {
    const rows: Row[] = [];
    let row: Row | undefined;
    for (let place = from; rows.length < most; place = row.after) {
      if (!(row = await this.row(place, delimiter, rows.length > 0))) break;
      if (!isFiller(row.raw) && !COMMENT_MARK.test(row.raw)) rows.push(row);
    }
    return rows;
  }

  /** Each line, less fillers, as it reads with each delimiter that leaves no quote open. */
  async *readings(delimiters: readonly Delimiter[]): AsyncGenerator<Row[]> {
    for (let place = TOP; ;) {
      const rows: Row[] = [];
      let failure: TableError | undefined;
      for (const delimiter of delimiters) {
        try {
          const row = await this.row(place, delimiter);
          if (!row) return;
          rows.push(row);
        } catch (error) {
          if (!(error instanceof TableError) || this.window.failed) throw error;
          failure = error;
        }
      }
      if (rows.length === 0) throw failure;
      if (rows[0].raw.includes('\0'))
        throw new TableError(`The input is not text: line ${place.line} holds a zero byte`);
      if (!isFiller(rows[0].raw)) yield rows;
      place = rows.reduce((a, b) => (b.after.offset > a.after.offset ? b : a)).after;
    }
  }
}
