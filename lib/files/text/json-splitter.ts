// Cuts a stream of JSON into pieces for the built-in parser, so that no long array is held whole.
import { StringDecoder } from 'node:string_decoder';
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  OPEN_ARRAY,
  OPEN_OBJECT,
  parseExactly,
  QUOTE,
  tooDeep,
} from './exact-json.js';
import { DEEPEST, LONGEST_RECORD, TableError } from './settings.js';

/** What becomes of the values at the top level, which may be several in a row. */
export interface JsonConsumer {
  /** The array of a value that holds its rows, as far as `size` characters of the value show. */
  arrayToStream(value: unknown, size: number): unknown[] | undefined;
  whole(value: unknown): void;
  /** A value whose array has come early: first `whole` had its start, and these have the rest. */
  moreRows(rows: unknown[]): void;
  tail(value: unknown): void;
}

// Stands last in an array that is still open, to tell it from the others.
const OPEN_END = '\0…';

function parse(text: string): unknown {
  try {
    // RFC 8142 puts a record separator before each value.
    return parseExactly(text.replace(/^[^!-\uffff]+/, ''));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (/[:,[]\s*(?:NaN|-?Infinity)\s*[,}\]]/.test(text))
      throw new TableError('The JSON holds NaN or Infinity, which JSON does not allow: write null');
    throw new TableError(`The JSON is damaged or ends early: ${error.message.slice(0, 100)}`);
  }
}

export class JsonSplitter {
  /** The text that has been scanned and not parsed. */
  private held = '';
  private readonly decoder = new StringDecoder();
  private depth = 0;
  /** That of the outermost array that is open, or 0; and its last comma in the chunk, or -1. */
  private arrayDepth = 0;
  private comma = -1;
  private inString = false;
  private isEscaped = false;
  private stage: 'head' | 'rows' | 'tail' = 'head';
  /** The head is parsed afresh for each look at it, so it must double between looks. */
  private nextLook = 0;

  constructor(private readonly consumer: JsonConsumer) {}

  write(bytes: Buffer): void {
    let from = 0;
    const takeUpTo = (end: number): string => {
      const taken = this.held + this.decoder.write(bytes.subarray(from, end));
      [this.held, from] = ['', end];
      return taken;
    };
    this.comma = -1;
    for (let at = 0; (at = this.scan(bytes, at) + 1) <= bytes.length;) {
      if (this.stage === 'rows') this.endRows(takeUpTo(at));
      [this.arrayDepth, this.comma] = [0, -1];
      if (this.depth <= 0) this.endValue(takeUpTo(at));
    }
    if (this.arrayDepth > 0 && this.comma >= 0) {
      const before = takeUpTo(this.comma);
      if (this.giveRows(before)) from++;
      else this.held = before;
    }
    this.held = takeUpTo(bytes.length);
    if (this.held.length > 4 * LONGEST_RECORD)
      throw new TableError('The JSON has a feature larger than 64 MB');
  }

  end(): void {
    if (this.depth > 0) throw new TableError('The JSON ends early');
    if (/[!-\uffff]/.test(this.held)) this.endValue(this.held);
  }

  /** Goes as far as the bracket that ends the outermost array or the whole value, or the chunk's end. */
  private scan(bytes: Buffer, start: number): number {
    const { length } = bytes;
    let { depth, inString } = this;
    let at = start + +this.isEscaped;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (inString) {
        if (byte === BACKSLASH) at++;
        else if (byte === QUOTE) inString = false;
      } else if (byte === QUOTE) inString = true;
      else if (byte === COMMA) {
        if (depth === this.arrayDepth) this.comma = at;
      } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
        if (++depth > DEEPEST) throw tooDeep();
        if (byte === OPEN_ARRAY && this.arrayDepth === 0) this.arrayDepth = depth;
      } else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
        if (--depth < this.arrayDepth || depth <= 0) break;
      }
    }
    this.depth = depth;
    this.inString = inString;
    this.isEscaped = at > length;
    return at;
  }

  /** `text` ends with a whole item of the open array. False if that must stay with its value. */
  private giveRows(text: string): boolean {
    if (this.stage === 'rows') this.consumer.moreRows(parse(`[${text}]`) as unknown[]);
    else if (this.stage === 'head' && text.length >= this.nextLook) {
      this.nextLook = 2 * text.length;
      const value = parse(`${text},${JSON.stringify(OPEN_END)}]${'}'.repeat(this.arrayDepth - 1)}`);
      const rows = this.consumer.arrayToStream(value, text.length);
      if (rows?.at(-1) !== OPEN_END) return false;
      rows.pop();
      this.stage = 'rows';
      this.consumer.whole(value);
    }
    return this.stage === 'rows';
  }

  private endRows(text: string): void {
    this.consumer.moreRows(parse(`[${text}`) as unknown[]);
    [this.stage, this.held] = ['tail', `${'{"":'.repeat(this.depth)}[]`];
  }

  private endValue(text: string): void {
    if (this.stage === 'tail') this.consumer.tail(parse(text));
    else this.consumer.whole(parse(text));
    [this.stage, this.nextLook] = ['head', 0];
  }
}
