// Reads the rows of a table into columns, a batch at a time.
import { BadRows } from '../../formats/bad-rows.js';
import { BAD, BATCH_ROWS, GOOD, NOT_A_ROW } from '../../formats/batch.js';
import type { Decoded } from '../../text/decode.js';
import { NativeRows } from '../../text/native-rows.js';
import { readPlain, type NumberStyle } from '../../text/numerals.js';
import { Scanner } from '../../text/scanner.js';
import { isSpaced, quote, TableError, type ReadSettings } from '../../text/settings.js';
import { TextWindow } from '../../text/text-window.js';
import { AMBIGUOUS, BLANK, checkValue, isText, readValue, type ColumnSource } from '../cells.js';
import type { Decision } from '../decide.js';
import type { Job } from '../evidence.js';
import type { Reader } from '../reader.js';
import { findLayout, type TableLayout } from './layout.js';
import { TableBatch } from './table-batch.js';
import { COMMENT_MARK, isFiller } from './top-of-table.js';

// Short rows are filled out to the header's width, so a batch is bounded in what that adds too.
const MOST_FILLED = 1 << 20;

const TOTAL = /^[\s"]*(?:(?:grand )?totals?|sum|average|mean)\b/i;
const POINT = 46;
const COMMA = 44;

export interface ReaderOptions {
  /** If given, a blank cell or one of these words is NaN instead of a bad row. */
  readonly missing?: readonly string[];
}

interface Wanted {
  readonly source: ColumnSource;
  readonly column: Float64Array;
}

export class TableReader implements Reader {
  readonly badRows: BadRows;
  readonly reading: Decision['reading'];
  readonly names: readonly string[];
  private readonly batch: TableBatch;
  private readonly scanner: Scanner;
  /** The sources of numbers, and those of times and labels, with their columns. */
  private readonly numbers: readonly Wanted[];
  private readonly texts: readonly Wanted[];
  private readonly native: NativeRows | undefined;
  private readonly inFieldOrder: Float64Array[];
  /** The comments that would have read as rows. */
  private readonly commented = { count: 0, first: 0 };

  private constructor(
    private readonly window: TextWindow,
    readonly layout: TableLayout,
    /** The text began with a byte-order mark. */
    readonly marked: boolean,
    private readonly settings: ReadSettings & ReaderOptions,
  ) {
    const { sources, delimiter, width } = layout;
    this.reading = layout.reading;
    this.badRows = new BadRows(settings);
    this.batch = new TableBatch(layout, settings.warn);
    this.names = this.batch.names;
    this.scanner = new Scanner(window, delimiter, layout.body, width);

    const wanted = sources.map((source, i) => ({ source, column: this.batch.columns[i] }));
    this.numbers = wanted.filter(({ source }) => !isText(source));
    this.texts = wanted.filter(
      ({ source }) => source.times ?? (isText(source) && source.role.parse),
    );
    const inOrder = this.numbers.toSorted((a, b) => a.source.first - b.source.first);
    const planned = inOrder.map(({ source: { first, scale, limit } }) => ({
      field: first,
      scale,
      limit,
    }));
    const arePlain =
      inOrder.every(({ source: { isPlain, first, last } }) => isPlain && first === last) &&
      new Set(planned.map(({ field }) => field)).size === planned.length;
    this.native = arePlain
      ? NativeRows.open('readRows', settings.backend, delimiter, width, planned)
      : undefined;
    this.inFieldOrder = inOrder.map(({ column }) => column);
  }

  static async open(
    decoded: Decoded,
    job: Job,
    settings: ReadSettings & ReaderOptions,
  ): Promise<TableReader> {
    const window = new TextWindow(decoded.text, settings.isLive);
    const layout = await findLayout(window, decoded, job, settings).finally(() =>
      window.source.stopClock(),
    );
    return new TableReader(window, layout, decoded.marked, settings);
  }

  async *batches(): AsyncGenerator<TableBatch> {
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
    const { warn, nameOfSetting } = this.settings;
    if (total) warn(`Line ${total} looks like a total, but was read as a row.`);
    const { count, first } = this.commented;
    const lines =
      count === 1
        ? `1 comment line, on line ${first}, would read as a row`
        : `${count} comment lines, from line ${first}, would read as rows`;
    if (count > 0) warn(`${lines}. ${nameOfSetting('noComments')} reads such lines.`);
  }

  private get mark(): number {
    return this.layout.style.decimal === ',' ? COMMA : POINT;
  }

  private fill(): number {
    const { batch, scanner } = this;
    const { width, delimiter } = this.layout;
    const spaced = isSpaced(delimiter);
    batch.bytes = this.window.bytes;
    let row = 0;
    for (batch.filling = 0; batch.filling < MOST_FILLED; row++) {
      if (this.native?.isReady() && scanner.offset < batch.bytes.length)
        row = this.readRun(this.native, row);
      if (row === BATCH_ROWS || !scanner.next()) break;
      const { fieldCount, edges } = scanner;
      const kind = this.readPlainRow(row)
        ? this.readTexts(scanner, row, scanner.startLine)
        : this.readOddRow(row);
      const last = spaced ? fieldCount : Math.min(width, fieldCount);
      batch.kinds[row] = kind;
      batch.lines[row] = scanner.startLine;
      batch.starts[row] = scanner.start;
      batch.cuts[row] = kind === NOT_A_ROW ? scanner.end : edges[2 * last - 1];
      batch.ends[row] = kind === BAD && !spaced ? scanner.end : batch.cuts[row];
      batch.filling += batch.shortfalls[row] = spaced || kind === NOT_A_ROW ? 0 : width - last;
    }
    return (batch.count = row);
  }

  /** Returns the row after the run. */
  private readRun(native: NativeRows, first: number): number {
    const { batch, scanner } = this;
    const end = native.run(
      batch,
      this.inFieldOrder,
      [first, BATCH_ROWS],
      this.mark,
      scanner.offset,
    );
    const { kinds, lines, ends, cuts, shortfalls } = batch;
    kinds.fill(GOOD, first, end);
    shortfalls.fill(0, first, end);
    ends.set(cuts.subarray(first, end), first);
    for (let row = first, line = scanner.line; row < end; row++) lines[row] = line++;
    if (this.texts.length > 0)
      for (let row = first; row < end; row++)
        kinds[row] = this.readTexts(batch.scan(row), row, lines[row]);
    scanner.line += end - first;
    scanner.offset = native.offset;
    return end;
  }

  /** Nearly every row: as wide as the header, with plain numbers where they should be. */
  private readPlainRow(row: number): boolean {
    const { edges, fieldCount, mayBeMarked } = this.scanner;
    if (fieldCount !== this.layout.width || mayBeMarked) return false;
    const { numbers, mark } = this;
    const { bytes } = this.batch;
    for (let i = 0; i < numbers.length; i++) {
      const { source, column } = numbers[i];
      const { first, last, scale, limit, isPlain } = source;
      if (!isPlain || !readPlain(bytes, edges[2 * first], edges[2 * last + 1], mark, column, row))
        return false;
      if (!(Math.abs((column[row] *= scale)) <= limit)) return false;
    }
    return true;
  }

  /** Finishes a plain row, and returns its kind. */
  private readTexts(scanner: Scanner, row: number, line: number): number {
    const reason = this.readValues(this.texts, scanner, row, this.layout.style);
    if (reason) this.badRows.add(line, reason);
    return reason ? BAD : GOOD;
  }

  private readOddRow(row: number): number {
    const { header, units, marksAreData, width } = this.layout;
    const raw = this.scanner.raw().replace(/^\ufeff/, '');
    if (raw === header?.raw || raw === units?.raw || this.isEmpty(raw)) return NOT_A_ROW;
    // A row may start with an empty cell and then a tab.
    const isComment = COMMENT_MARK.test(raw) && this.scanner.mayBeMarked;
    if (isComment && (this.scanner.fieldCount !== width || width === 1)) return NOT_A_ROW;
    // A comment must not teach or upset the table's style, or its times.
    const isAside = isComment && !marksAreData;
    const style = isAside ? this.layout.style.copy() : this.layout.style;
    const reason =
      this.wrongWidth() ??
      this.readValues(this.numbers, this.scanner, row, style, isComment) ??
      (isAside ? undefined : this.readValues(this.texts, this.scanner, row, style));
    if (isComment && (!marksAreData || (reason && this.scanner.isRemark))) {
      if (!reason && this.commented.count++ === 0) this.commented.first = this.scanner.startLine;
      return NOT_A_ROW;
    }
    if (!reason) return GOOD;
    this.badRows.add(this.scanner.startLine, reason);
    return BAD;
  }

  /** A blank row or a rule. Dashes or stars in place of a row's values are neither. */
  private isEmpty(raw: string): boolean {
    if (!isFiller(raw)) return false;
    const { width, sources } = this.layout;
    if (this.scanner.fieldCount !== width || /[-=_*+]{3}/.test(raw)) return true;
    // Where the numbers are all there is, rows are matched by their order, so an empty one counts.
    return !/[-*=_+]/.test(raw) && !(width === sources.length && width > 1);
  }

  /** A field too many, or among spaces one too few, may have moved the others. */
  private wrongWidth(): string | undefined {
    const { width, delimiter, header } = this.layout;
    const { fieldCount } = this.scanner;
    let count = fieldCount;
    while (count > width && this.scanner.text(count - 1) === '') count--;
    if (isSpaced(delimiter) ? fieldCount === width : count <= width) return undefined;
    return `the row has ${fieldCount} fields, but ${header ? 'the header' : 'the first'} has ${width}`;
  }

  /** Returns what is wrong, if anything. */
  private readValues(
    wanted: readonly Wanted[],
    { cell, startLine }: Scanner,
    row: number,
    style: NumberStyle,
    isComment = false,
  ): string | undefined {
    const { missing, nameOfSetting } = this.settings;
    for (const { source, column } of wanted) {
      let value = readValue(source, cell, style);
      if (typeof value !== 'number' || !(Math.abs(value) <= source.limit)) {
        const text = cell(source.first);
        if (value === AMBIGUOUS && !isComment) {
          throw new TableError(
            `On line ${startLine}, ${quote(text)} in ${source.label} could have a decimal mark or a thousands separator: ` +
              `give the decimal mark, "." or ",", with ${nameOfSetting('decimal')}`,
          );
        }
        const isMissing =
          typeof value !== 'number' && missing && (value === BLANK || missing.includes(text));
        value =
          isMissing || value === AMBIGUOUS ? NaN : checkValue(value, source, text, this.settings);
        if (typeof value !== 'number') return `${source.label} ${value}`;
      }
      column[row] = value;
    }
    return undefined;
  }
}
