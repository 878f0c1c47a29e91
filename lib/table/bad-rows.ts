import { list, TableError, type ReadSettings } from './settings.js';

export interface BadRow {
  /** Counting from 1, in the input. */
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

  constructor(private readonly settings: ReadSettings) {}

  add(line: number, reason: string): void {
    if (this.settings.badRows === 'stop') throw new TableError(`On line ${line}, ${reason}`);
    if (this.count++ < MOST_KEPT) this.first.push({ line, reason });
  }

  /** How many there were and where, if any; `fate` is what became of them. */
  describe(fate: string): string | undefined {
    const { count, first } = this;
    if (count === 0) return undefined;
    const lines: (number | string)[] = first.slice(0, MOST_LISTED).map(({ line }) => line);
    if (count > MOST_LISTED) lines.push(`${count - MOST_LISTED} more`);
    const s = count > 1 ? 's' : '';
    return [
      `${count} bad row${s} ${fate}, on line${s} ${list(lines)}.`,
      ...first.slice(0, MOST_EXPLAINED).map(({ line, reason }) => `  line ${line}: ${reason}`),
    ].join('\n');
  }
}
