// Finds records and fields in UTF-8, as RFC 4180 has them, without making a string. A quote counts
// only at the start of a field, so that 48°51'24" needs no escape.
import { GAP, isSpaced, LONGEST_RECORD, TableError, type Delimiter } from './settings.js';
import type { TextWindow } from './text-window.js';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const PERCENT = 37;
const SLASH = 47;

/** Where a record starts. */
export interface Place {
  readonly offset: number;
  readonly line: number;
}

// Kept, since the search for a header makes a scanner for every line and delimiter.
const FIELD_ENDS = new Map<Delimiter, Uint8Array>();

/** 1 for each byte that ends a field. */
function fieldEndsOf(delimiter: Delimiter): Uint8Array {
  let ends = FIELD_ENDS.get(delimiter);
  if (!ends) {
    FIELD_ENDS.set(delimiter, (ends = new Uint8Array(256)));
    ends[LF] = ends[CR] = ends[delimiter.charCodeAt(0)] = 1;
    if (isSpaced(delimiter)) ends[TAB] = 1;
  }
  return ends;
}

export class Scanner {
  /** Where the next record starts. */
  offset: number;
  line: number;

  /** The record last found: its bytes less the line ending, its first line, and its fields. */
  start = 0;
  end = 0;
  startLine = 0;
  fieldCount = 0;
  /** The start and the end of each field, with its quotes and padding. */
  edges = new Int32Array(16);
  /** It opens with `#` or `%` and a space, so its quotes meant nothing. */
  isRemark = false;

  private readonly endsField: Uint8Array;
  private readonly delimiter: number;
  private readonly keepsSingleSpaces: boolean;
  private lineBreaks = 0;

  constructor(
    private readonly window: Pick<TextWindow, 'bytes' | 'ended'>,
    delimiter: Delimiter,
    { offset, line }: Place,
    /** The fields in a row, once that is known. */
    private readonly width = 0,
  ) {
    this.offset = offset;
    this.line = line;
    this.delimiter = delimiter.charCodeAt(0);
    this.endsField = fieldEndsOf(delimiter);
    this.keepsSingleSpaces = delimiter === GAP;
  }

  /** Moves on a record. False if the window does not hold a whole one. */
  next(): boolean {
    const { bytes, ended } = this.window;
    const { length } = bytes;
    if (this.offset >= length) return false;
    const end = this.findFields(bytes);
    if (end - this.offset > LONGEST_RECORD) {
      throw new TableError(
        `The record on line ${this.line} is longer than 16 MB: is a closing quote missing?`,
      );
    }
    if (!ended && (end === length || (end === length - 1 && bytes[end] === CR))) return false;
    this.start = this.offset;
    this.end = end;
    this.startLine = this.line;
    this.line += 1 + this.lineBreaks;
    const twoBytes = end + 1 < length && bytes[end] === CR && bytes[end + 1] === LF;
    this.offset = Math.min(length, end + (twoBytes ? 2 : 1));
    return true;
  }

  /** Whether the record may start with a comment's mark. */
  get mayBeMarked(): boolean {
    const { bytes } = this.window;
    let at = this.start;
    while (bytes[at] === SPACE || (bytes[at] === TAB && this.delimiter === SPACE)) at++;
    return bytes[at] === HASH || bytes[at] === PERCENT || bytes[at] === SLASH;
  }

  /** The text of a field, or of a run of them, without padding or quotes. */
  text(first: number, last = first): string {
    const raw = this.window.bytes.toString('utf8', this.edges[2 * first], this.edges[2 * last + 1]);
    const text = raw.trim();
    const quoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
    return quoted ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
  }

  /** As `text`, and empty past the end of the record. */
  readonly cell = (field: number): string => (field < this.fieldCount ? this.text(field) : '');

  /** The whole record, as it came. */
  raw(): string {
    return this.window.bytes.toString('utf8', this.start, this.end);
  }

  /** Returns the end of the record, or of the window if that comes first. */
  private findFields(bytes: Buffer): number {
    const { endsField, delimiter } = this;
    const { length } = bytes;
    const spaced = delimiter === SPACE;
    let at = this.offset;
    let count = 0;
    this.lineBreaks = 0;
    this.isRemark = (bytes[at] === HASH || bytes[at] === PERCENT) && bytes[at + 1] === SPACE;
    for (; ; at++) {
      let start = at;
      while (at < length && (bytes[at] === SPACE || (spaced && bytes[at] === TAB))) at++;
      if (spaced) {
        if (at === length || bytes[at] === LF || bytes[at] === CR) break;
        start = at;
      }
      if (at < length && bytes[at] === QUOTE && !this.isRemark) at = this.skipQuoted(bytes, at);
      for (; ; at++) {
        while (at < length && endsField[bytes[at]] === 0) at++;
        if (!this.keepsSingleSpaces || bytes[at] !== SPACE || endsField[bytes[at + 1]] !== 0) break;
      }

      if (2 * count === this.edges.length) this.growEdges();
      this.edges[2 * count] = start;
      this.edges[2 * count++ + 1] = at;
      if (at === length || bytes[at] === LF || bytes[at] === CR) break;
    }
    this.fieldCount = count;
    return at;
  }

  private skipQuoted(bytes: Buffer, opening: number): number {
    const { length } = bytes;
    let breaks = 0;
    let at = opening + 1;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (byte > QUOTE) continue;
      if (byte === LF ? bytes[at - 1] !== CR : byte === CR) breaks++;
      else if (byte === QUOTE && (at + 1 === length || bytes[at + 1] !== QUOTE)) break;
      else if (byte === QUOTE) at++;
    }
    if (at === length && !this.window.ended) return at;
    if (breaks > 0 && at < length && this.width > 1 && this.delimiter !== SPACE) {
      let end = at;
      while (end < length && bytes[end] !== LF && bytes[end] !== CR) end++;
      if (end === length && !this.window.ended) return end;
      if (this.lineBreaks === 0 && this.areWholeRows(bytes, opening, end)) return opening + 1;
    }

    // Text straight after a quote on a later line shows that it opens another field.
    let after = at + 1;
    while (after < length && bytes[after] === SPACE && this.delimiter !== SPACE) after++;
    if (at === length || (breaks > 0 && after < length && this.endsField[bytes[after]] === 0))
      throw new TableError(`The quote opened on line ${this.line + this.lineBreaks} is not closed`);
    this.lineBreaks += breaks;
    return at + 1;
  }

  /** Whether each line that a quote would swallow is a row by itself, which shows it to be stray. */
  private areWholeRows(bytes: Buffer, quote: number, end: number): boolean {
    const text = (from: number, to: number): string => bytes.toString('latin1', from, to);
    const delimiter = String.fromCharCode(this.delimiter);
    const lines = (text(this.offset, quote) + text(quote + 1, end)).split(/\r\n?|\n/);
    return lines.every(
      (line) => line.replace(/"[^"]*"/g, '').split(delimiter).length === this.width,
    );
  }

  private growEdges(): void {
    const edges = new Int32Array(2 * this.edges.length);
    edges.set(this.edges);
    this.edges = edges;
  }
}
