// Reads the rows of a table into columns, a batch at a time.
import { BadRows } from './bad-rows.js';
import { findLayout, type Layout } from './columns/layout.js';
import type { Role } from './columns/roles.js';
import { COMMENT_MARK, isFiller } from './columns/top-of-table.js';
import { AMBIGUOUS, BLANK, readCell, type Complaint, type Source } from './numbers/cells.js';
import { readPlain } from './numbers/numerals.js';
import { quote, TableError, type ReadSettings } from './settings.js';
import { decode, type Chunks } from './text/decode.js';
import { Scanner } from './text/scanner.js';
import { TextWindow } from './text/text-window.js';

const BATCH_ROWS = 4096;

export const GOOD = 0;
export const BAD = 1;
/** A comment, a blank row, or the header once more. */
const NOT_A_ROW = 2;

const TOTAL = /^[\s"]*(?:(?:grand )?totals?|sum|average|mean)\b/i;
const POINT = 46;
const COMMA = 44;
const LIMITS: Partial<Record<Role['quantity'], number>> = { latitude: 90, longitude: 360 };
// The pole in radians, rounded up in print, is still the pole.
const ROUNDING_DEGREES = 1e-6;

/** Records, as offsets into `bytes`, and their values. It is overwritten by the next. */
export class Batch {
  bytes: Buffer = Buffer.alloc(0);
  count = 0;
  readonly kinds = new Uint8Array(BATCH_ROWS);
  readonly lines = new Float64Array(BATCH_ROWS);
  readonly starts = new Int32Array(BATCH_ROWS);
  /** The end of the header's last column, which is where results go. */
  readonly cuts = new Int32Array(BATCH_ROWS);
  readonly ends = new Int32Array(BATCH_ROWS);
  /** How many fields a record is short of the header's. */
  readonly shortfalls = new Int32Array(BATCH_ROWS);
  /** In metres and degrees, by role. They hold anything where the kind is not GOOD. */
  readonly columns = Array.from({ length: 3 }, () => new Float64Array(BATCH_ROWS));
}

export interface ReaderOptions {
  /** If given, a blank cell or one of these words is NaN instead of a bad row. */
  readonly missing?: readonly string[];
}

export class TableReader {
  readonly badRows: BadRows;
  private readonly batch = new Batch();
  private readonly scanner: Scanner;
  private readonly limits: Float64Array;

  private constructor(
    private readonly window: TextWindow,
    readonly layout: Layout,
    /** The text began with a byte-order mark. */
    readonly marked: boolean,
    private readonly settings: ReadSettings & ReaderOptions,
  ) {
    this.badRows = new BadRows(settings);
    this.scanner = new Scanner(window, layout.delimiter, layout.body);
    this.limits = Float64Array.from(
      layout.sources,
      ({ role }) => LIMITS[role.quantity] ?? Number.MAX_VALUE,
    );
  }

  static async open(
    source: Chunks,
    alternatives: readonly (readonly Role[])[],
    settings: ReadSettings & ReaderOptions,
  ): Promise<TableReader> {
    const { text, marked } = await decode(source, settings);
    const window = new TextWindow(text);
    const layout = await findLayout(window, alternatives, settings);
    return new TableReader(window, layout, marked, settings);
  }

  async *batches(): AsyncGenerator<Batch> {
    let total = 0;
    for (;;) {
      while (this.fill() > 0) {
        const { bytes, count, kinds, starts, ends, lines } = this.batch;
        const last = kinds.lastIndexOf(GOOD, count - 1);
        if (last >= 0)
          total = TOTAL.test(bytes.toString('latin1', starts[last], ends[last])) ? lines[last] : 0;
        yield this.batch;
      }
      if (this.window.ended) break;
      await this.window.slide(this.scanner.offset);
      this.scanner.offset = 0;
    }
    if (total) this.settings.warn(`Line ${total} looks like a total, but was read as a row.`);
  }

  private fill(): number {
    const { batch, scanner } = this;
    const { width, delimiter } = this.layout;
    batch.bytes = this.window.bytes;
    let row = 0;
    for (; row < BATCH_ROWS && scanner.next(); row++) {
      const { fieldCount, edges } = scanner;
      const kind = this.readPlainRow(row) ? GOOD : this.readOddRow(row);
      const spaced = delimiter === ' ';
      const last = spaced ? fieldCount : Math.min(width, fieldCount);
      batch.kinds[row] = kind;
      batch.lines[row] = scanner.startLine;
      batch.starts[row] = scanner.start;
      batch.cuts[row] = kind === NOT_A_ROW ? scanner.end : edges[2 * last - 1];
      batch.ends[row] = kind === BAD && !spaced ? scanner.end : batch.cuts[row];
      batch.shortfalls[row] = spaced ? 0 : width - last;
    }
    return (batch.count = row);
  }

  /** Nearly every row: as wide as the header, with plain numbers where they should be. */
  private readPlainRow(row: number): boolean {
    const { sources, width, style } = this.layout;
    const { edges, fieldCount, isRemark } = this.scanner;
    if (fieldCount !== width || isRemark) return false;
    const { bytes, columns } = this.batch;
    const mark = style.decimal === ',' ? COMMA : POINT;
    for (let i = 0; i < sources.length; i++) {
      const { first, last, scale } = sources[i];
      const column = columns[i];
      if (!readPlain(bytes, edges[2 * first], edges[2 * last + 1], mark, column, row)) return false;
      if (!(Math.abs((column[row] *= scale)) <= this.limits[i])) return false;
    }
    return true;
  }

  private readOddRow(row: number): number {
    const { scanner } = this;
    if (!this.isRow()) return NOT_A_ROW;
    let reason = this.wrongWidth();
    for (const [i, source] of this.layout.sources.entries()) {
      const value = reason ?? this.readValue(source, this.limits[i]);
      if (typeof value === 'number') this.batch.columns[i][row] = value;
      else reason ??= `${source.label} ${value}`;
    }
    if (!reason) return GOOD;
    this.badRows.add(scanner.startLine, reason);
    return BAD;
  }

  private isRow(): boolean {
    const { header, units, width, sources } = this.layout;
    const { fieldCount, isRemark } = this.scanner;
    const raw = this.scanner.raw().replace(/^\ufeff/, '');
    if (isRemark || raw === header?.raw || raw === units?.raw) return false;
    if (COMMENT_MARK.test(raw)) return fieldCount === width && width > 1;
    // Where the numbers are all there is, rows are matched by their order, so an empty one counts.
    const inOrder = width === sources.length && width > 1 && fieldCount === width;
    return !isFiller(raw) || (inOrder && !/--|==/.test(raw));
  }

  /** A field too many, or among spaces one too few, may have moved the others. */
  private wrongWidth(): string | undefined {
    const { width, delimiter, header } = this.layout;
    const { fieldCount } = this.scanner;
    let count = fieldCount;
    while (count > width && this.scanner.text(count - 1) === '') count--;
    if (delimiter === ' ' ? fieldCount === width : count <= width) return undefined;
    return `the row has ${fieldCount} fields, but ${header ? 'the header' : 'the first'} has ${width}`;
  }

  private readValue(source: Source, limit: number): number | Complaint {
    const { scanner, settings } = this;
    const text = source.last < scanner.fieldCount ? scanner.text(source.first, source.last) : '';
    const value = readCell(text, source, this.layout.style);
    if (value === AMBIGUOUS) {
      const doubt = `could have a decimal mark or a thousands separator`;
      throw new TableError(
        `On line ${scanner.startLine}, ${quote(text)} in ${source.label} ${doubt}: ` +
          `give the decimal mark, "." or ",", with ${settings.spell('decimal')}`,
      );
    }
    if (typeof value !== 'number')
      return settings.missing && (value === BLANK || settings.missing.includes(text)) ? NaN : value;
    if (Math.abs(value) <= limit) return value;
    if (limit === Number.MAX_VALUE) return `is too large: ${quote(text)}`;
    const roundedUp = source.scale !== 1 && Math.abs(value) <= limit + ROUNDING_DEGREES;
    return roundedUp ? Math.sign(value) * limit : `is beyond ±${limit}°: ${quote(text)}`;
  }
}
