// A batch of a table's records, as offsets into its bytes, with the values read from them.
import { BATCH_ROWS, GOOD } from '../../formats/batch.js';
import type { NamedColumns, Properties, RowBatch } from '../../formats/batch.js';
import { JSON_NUMBER, Numeral, QUOTE } from '../../text/exact-json.js';
import { Scanner } from '../../text/scanner.js';
import { quote } from '../../text/settings.js';
import { isText, nameOf, type ColumnSource } from '../cells.js';
import type { TableLayout } from './layout.js';

// What stands for no value does not make a column of numbers one of text.
const NO_NUMBER = /^(?:-+|\?|nan|-?inf(?:inity)?|#?n\/?a|null|none)$/i;

export class TableBatch implements RowBatch {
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
  /** Their sum. */
  filling = 0;
  /** One for each source. They hold anything where the kind is not GOOD. */
  readonly columns: readonly Float64Array[];
  readonly values: NamedColumns;
  /** Each column's name, made unique. */
  readonly names: readonly string[];
  readonly ended = true;
  private readonly scanner: Scanner;
  private readonly label: ColumnSource | undefined;
  /** For each column, whether it has shown itself to be text. */
  private texts: boolean[] | undefined;

  constructor(
    private readonly layout: TableLayout,
    private readonly warn: (message: string) => void,
  ) {
    this.columns = layout.sources.map(() => new Float64Array(BATCH_ROWS));
    this.values = Object.fromEntries(
      layout.sources.map((source, i) => [nameOf(source), this.columns[i]]),
    );
    this.scanner = new Scanner(this, layout.delimiter, layout.body, layout.width);
    this.label = layout.sources.find(({ role }) => role.quantity === 'label');
    const seen = new Set<string>();
    this.names = layout.columns.map(({ name }, i) => {
      let free = name || `column_${i + 1}`;
      while (seen.has(free)) free = `${free}_${i + 1}`;
      return seen.add(free) && free;
    });
  }

  /** A cell that is written as JSON writes numbers is one, unless it is in quotes or among text. */
  properties(row: number): Properties {
    const scanner = this.scan(row);
    const { columns, width, sample } = this.layout;
    const texts = (this.texts ??= columns.map(({ first, last }) =>
      sample.some(({ cells }) => this.showsText(cells.slice(first, last + 1).join(' '), first)),
    ));
    const values = columns.map(({ first, last }, i) => {
      const text =
        first < scanner.fieldCount
          ? scanner.text(first, Math.min(last, scanner.fieldCount - 1))
          : '';
      if (text === '') return null;
      const numeral = texts[i] ? undefined : this.numeralIn(text);
      if (numeral)
        return this.bytes[scanner.edges[2 * first]] === QUOTE ? text : new Numeral(numeral);
      if (!texts[i] && this.kinds[row] === GOOD && this.showsText(text, first)) {
        texts[i] = true;
        this.warn(
          `${quote(this.names[i])} holds text from line ${this.lines[row]} on, but any numbers above that were written as numbers.`,
        );
      }
      return text;
    });
    const surplus = scanner.fieldCount > width && scanner.text(width, scanner.fieldCount - 1);
    return surplus
      ? { names: [...this.names, 'surplus_fields'], values: [...values, surplus] }
      : { names: this.names, values };
  }

  segment(row: number): string {
    return this.label ? this.scan(row).cell(this.label.first) : '';
  }

  /** As JSON writes it, if it is a number. */
  private numeralIn(text: string): string | undefined {
    const numeral =
      this.layout.style.decimal === ','
        ? text.replace(/[,.]/, (mark) => (mark === ',' ? '.' : ','))
        : text;
    return JSON_NUMBER.test(numeral) && Number.isFinite(Number(numeral)) ? numeral : undefined;
  }

  /** A column that is read holds numbers, whatever its bad rows have. */
  private showsText(cell: string, field: number): boolean {
    const isRead = this.layout.sources.some((source) => source.first === field && !isText(source));
    return cell !== '' && !isRead && !this.numeralIn(cell) && !NO_NUMBER.test(cell);
  }

  scan(row: number): Scanner {
    this.scanner.offset = this.starts[row];
    this.scanner.next();
    return this.scanner;
  }
}
