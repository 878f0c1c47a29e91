// Writes each record as it came, with results added in the table's own dialect.
import { BAD, freeNames, GOOD } from '../../formats/batch.js';
import type { Result, ResultColumn, RowBatch, Writer } from '../../formats/batch.js';
import { WIDEST_NUMBER, writeFixed, writeText } from '../../text/fixed-point.js';
import { NativeRows } from '../../text/native-rows.js';
import { isSpaced, type ReadSettings } from '../../text/settings.js';
import type { TableLayout } from './layout.js';
import type { TableBatch } from './table-batch.js';
import type { TableReader } from './table-reader.js';
import type { Row } from './top-of-table.js';

export interface WriteSettings extends ReadSettings {
  readonly keepComments: boolean;
  readonly keepMark?: boolean;
}

const LF = 10;

const viewOf = (bytes: Buffer): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** For a few dozen bytes this beats any built-in copy. */
function copy(from: DataView, start: number, end: number, to: DataView, at: number): number {
  for (; start + 4 <= end; start += 4, at += 4) to.setInt32(at, from.getInt32(start, true), true);
  while (start < end) to.setUint8(at++, from.getUint8(start++));
  return at;
}

export class TableWriter implements Writer {
  private readonly layout: TableLayout;
  private readonly mark: number;
  /** What stands for a missing result. Among spaces an empty cell would be no cell at all. */
  private readonly nothing: string;
  private readonly native: NativeRows | undefined;

  constructor(
    private readonly reader: TableReader,
    private readonly results: readonly Result[],
    private readonly settings: WriteSettings,
  ) {
    const { delimiter, style, width } = (this.layout = reader.layout);
    this.mark = (delimiter === ',' ? '.' : (style.decimal ?? '.')).charCodeAt(0);
    this.nothing = isSpaced(delimiter) ? 'NaN' : '';
    this.native = NativeRows.open('writeRows', settings.backend, delimiter, width, results);
  }

  top(): string {
    const { header, units, preamble, delimiter } = this.layout;
    const spaced = isSpaced(delimiter);
    const lines = this.settings.keepComments ? [...preamble] : [];
    const extend = ({ raw, cells }: Row, added: readonly string[]): void => {
      const shortfall = (header?.cells.length ?? 0) - cells.length;
      const start = spaced ? raw.trimEnd() : raw + delimiter.repeat(Math.max(0, shortfall));
      lines.push([start, ...added].join(delimiter));
    };
    if (header) extend(header, freeNames(this.results, header.cells));
    if (units)
      extend(
        units,
        this.results.map(({ unit }) => unit || (spaced ? '-' : '')),
      );
    return (
      (this.reader.marked && this.settings.keepMark ? '\ufeff' : '') +
      lines.map((line) => `${line}\n`).join('')
    );
  }

  rows(batch: RowBatch, columns: readonly ResultColumn[]): Buffer {
    const records = batch as TableBatch;
    const { bytes, count, kinds, starts, ends, shortfalls } = records;
    const room =
      ends[count - 1] - starts[0] + records.filling + count * (columns.length * WIDEST_NUMBER + 1);
    if (this.space.length < room) this.space = Buffer.allocUnsafeSlow(2 * room);
    const [from, to] = [viewOf(bytes), viewOf(this.space)];
    const native = columns.some(Array.isArray) ? undefined : this.native;

    let at = 0;
    for (let row = 0, runEnd = 0; row < count; row++) {
      if (native?.isReady()) {
        runEnd = Math.max(runEnd, row);
        while (runEnd < count && kinds[runEnd] === GOOD && shortfalls[runEnd] === 0) runEnd++;
        row = native.run(
          records,
          columns as Float64Array[],
          [row, runEnd],
          this.mark,
          at,
          this.space,
        );
        at = native.offset;
        if (row === count) break;
      }
      at = this.writeRow(records, columns, row, from, to, at);
    }
    return Buffer.from(this.space.subarray(0, at));
  }

  bottom(): string {
    return '';
  }

  private space = Buffer.alloc(0);

  private writeRow(
    { kinds, starts, cuts, ends, shortfalls }: TableBatch,
    columns: readonly ResultColumn[],
    row: number,
    from: DataView,
    to: DataView,
    at: number,
  ): number {
    const { delimiter } = this.layout;
    const kind = kinds[row];
    if (
      kind === BAD ? this.settings.badRows === 'drop' : kind !== GOOD && !this.settings.keepComments
    )
      return at;
    at = copy(from, starts[row], cuts[row], to, at);
    if (kind === GOOD || kind === BAD) {
      for (let i = shortfalls[row]; i > 0; i--) at = writeText(to, at, delimiter);
      for (let i = 0; i < columns.length; i++) {
        const column = columns[i];
        at = writeText(to, at, delimiter);
        if (kind === BAD || Number.isNaN(column[row])) at = writeText(to, at, this.nothing);
        else if (column instanceof Float64Array)
          at = writeFixed(to, at, column, row, this.results[i].decimals, this.mark);
        else at = writeText(to, at, column[row]);
      }
      // Surplus fields go last, where they cannot pass for results.
      at = copy(from, cuts[row], ends[row], to, at);
    }
    to.setUint8(at++, LF);
    return at;
  }
}
