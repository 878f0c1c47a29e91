import { list, TableError, type ReadSettings } from '../text/settings.js';

export interface BadRow {
  /** Counting from 1, in the input. In GPX it counts points, and in GeoJSON features. */
  readonly line: number;
  readonly reason: string;
}

const MOST_KEPT = 100;
const MOST_LISTED = 20;
const MOST_EXPLAINED = 5;

/** Counts the rows that could not be read, and remembers the first of them. */
export class BadRows {
  count = 0;
  readonly first: BadRow[] = [];

  constructor(
    private readonly settings: ReadSettings,
    readonly place = 'line',
  ) {}

  add(line: number, reason: string): void {
    if (this.settings.badRows === 'stop')
      throw new TableError(`On ${this.place} ${line}, ${reason}`);
    this.count++;
    // A later step may find an earlier row bad.
    const at = this.first.findLastIndex((other) => other.line <= line) + 1;
    if (at < MOST_KEPT) this.first.splice(at, 0, { line, reason });
    this.first.length = Math.min(this.first.length, MOST_KEPT);
  }

  /** How many there were and where, if any; `fate` is what became of them. */
  describe(fate: string, thing = 'row'): string | undefined {
    const { count, first } = this;
    if (count === 0) return undefined;
    const lines: (number | string)[] = first.slice(0, MOST_LISTED).map(({ line }) => line);
    if (count > MOST_LISTED) lines.push(`${count - MOST_LISTED} more`);
    const s = count > 1 ? 's' : '';
    return [
      `${count} bad ${thing}${s} ${fate}, on ${this.place}${s} ${list(lines)}.`,
      ...first
        .slice(0, MOST_EXPLAINED)
        .map(({ line, reason }) => `  ${this.place} ${line}: ${reason}`),
    ].join('\n');
  }
}
