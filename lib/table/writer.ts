// Writes each record as it came, with results added in the table's own dialect.
import type { Layout } from './columns/layout.js';
import type { Row } from './columns/top-of-table.js';
import { WIDEST_NUMBER, writeFixed } from './numbers/fixed-point.js';
import { BAD, GOOD, type Batch } from './reader.js';

export interface Result {
  readonly name: string;
  readonly unit: string;
  readonly decimals: number;
}

export interface WriteSettings {
  readonly dropBadRows: boolean;
  readonly keepComments: boolean;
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

/** Case is ignored, as SQL and spreadsheets ignore it. */
function freeNames(results: readonly Result[], header: Row): string[] {
  const taken = new Set(header.cells.map((cell) => cell.replace(/^[#%]\s*/, '').toLowerCase()));
  return results.map(({ name }) => {
    let free = name;
    for (let n = 2; taken.has(free); n++) free = `${name}_${n}`;
    return free;
  });
}

export class TableWriter {
  private readonly delimiter: number;
  private readonly mark: number;
  private readonly decimals: readonly number[];
  /** What a bad row gets. Among spaces an empty cell would be no cell at all. */
  private readonly noResults: DataView;

  constructor(
    private readonly layout: Layout,
    private readonly results: readonly Result[],
    private readonly settings: WriteSettings,
  ) {
    const { delimiter, style } = layout;
    this.delimiter = delimiter.charCodeAt(0);
    this.mark = (delimiter === ',' ? '.' : (style.decimal ?? '.')).charCodeAt(0);
    this.decimals = results.map(({ decimals }) => decimals);
    this.noResults = viewOf(
      Buffer.from((delimiter === ' ' ? ' NaN' : delimiter).repeat(results.length)),
    );
  }

  /** All that comes before the first row. */
  top(): string {
    const { header, units, preamble, delimiter } = this.layout;
    const lines = this.settings.keepComments ? [...preamble] : [];
    const extend = ({ raw, cells }: Row, added: readonly string[]): void => {
      const shortfall = delimiter === ' ' ? 0 : (header?.cells.length ?? 0) - cells.length;
      const start =
        delimiter === ' ' ? raw.trimEnd() : raw + delimiter.repeat(Math.max(0, shortfall));
      lines.push([start, ...added].join(delimiter));
    };
    if (header) extend(header, freeNames(this.results, header));
    if (units)
      extend(
        units,
        this.results.map(({ unit }) => unit),
      );
    return lines.map((line) => `${line}\n`).join('');
  }

  /** The batch's rows, with its columns as their results. */
  rows({ bytes, count, kinds, starts, cuts, ends, shortfalls, columns }: Batch): Buffer {
    const { delimiter, mark, decimals, noResults } = this;
    let room = ends[count - 1] - starts[0] + count * (decimals.length * WIDEST_NUMBER + 1);
    for (let row = 0; row < count; row++) room += shortfalls[row];
    const from = viewOf(bytes);
    const to = this.scratch(room);

    let at = 0;
    for (let row = 0; row < count; row++) {
      const kind = kinds[row];
      if (kind === BAD ? this.settings.dropBadRows : kind !== GOOD && !this.settings.keepComments)
        continue;
      at = copy(from, starts[row], cuts[row], to, at);
      if (kind === GOOD || kind === BAD)
        for (let i = shortfalls[row]; i > 0; i--) to.setUint8(at++, delimiter);
      if (kind === GOOD) {
        for (let i = 0; i < decimals.length; i++) {
          to.setUint8(at++, delimiter);
          at = writeFixed(to, at, columns[i], row, decimals[i], mark);
        }
      } else if (kind === BAD) {
        // Surplus fields go last, where they cannot pass for results.
        at = copy(noResults, 0, noResults.byteLength, to, at);
        at = copy(from, cuts[row], ends[row], to, at);
      }
      to.setUint8(at++, LF);
    }
    return Buffer.from(new Uint8Array(to.buffer, 0, at));
  }

  private space = new DataView(new ArrayBuffer(0));

  private scratch(length: number): DataView {
    if (this.space.byteLength < length) this.space = new DataView(new ArrayBuffer(2 * length));
    return this.space;
  }
}
