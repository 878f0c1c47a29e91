// What the formats other than tables share. Each is a function from text to fixes.
import { StringDecoder } from 'node:string_decoder';
import type { JsonObject } from '../text/exact-json.js';
import type { Chunks } from '../text/gunzip.js';
import { LONGEST_RECORD, TableError, type ReadSettings } from '../text/settings.js';
import type { TimeUse } from '../text/time-reader.js';
import type { BadRows } from './bad-rows.js';
import type { Properties } from './batch.js';

/** One row. */
export interface Fix extends Properties {
  readonly line: number;
  /** In the order of the format's own columns, with NaN for what it lacks. A plain object has none. */
  readonly own: readonly number[] | undefined;
  /** Undefined for a point that the format joins to no other. */
  readonly segment: string | undefined;
  /** Why it has no position. */
  readonly fault: string | undefined;
}

/** What a format's specification says of one of its numbers, which it gives in metres or degrees. */
export interface OwnColumn {
  readonly name: string;
  /** As the file has it. */
  readonly unit: string;
}

/** What a format may use and must tell. */
export interface Session {
  readonly settings: ReadSettings;
  readonly timeUse: TimeUse | undefined;
  /** For what is passed over and is no row. */
  readonly skipped: BadRows;
  /** The keys that lead to the array of a JSON object that holds its rows, if it is no row itself. */
  readonly findRows: (object: JsonObject) => string[] | undefined;
  /** The coordinate reference system that the input names: as AUTHORITY:CODE, where it has one. */
  sawCrs(name: string): void;
  /** That of the times as they are written. A fix's own time is UTC. */
  timeScale: string;
}

export interface Format {
  /** What its rows are counted in. */
  readonly place: 'line' | 'point' | 'feature';
  /** The kind of position in its own columns, which go by their roles. */
  readonly kind: 'geodetic' | 'ecef';
  readonly columns: Readonly<Record<string, OwnColumn>>;
  /** Each record states its units, so no setting can. */
  readonly statesUnits?: true;
  /** The names of every fix's properties, if they never vary. */
  readonly names?: readonly string[];
  readonly read: (text: Chunks, session: Session) => AsyncIterable<Fix[]>;
}

/** The whole lines of each chunk. */
export async function* linesOf(text: Chunks): AsyncGenerator<string[]> {
  const decoder = new StringDecoder();
  let rest = '';
  let afterReturn = false;
  for await (const chunk of text) {
    let piece = decoder.write(chunk);
    if (piece === '') continue;
    const endsInReturn = piece.endsWith('\r');
    if (afterReturn && piece.startsWith('\n')) piece = piece.slice(1);
    afterReturn = endsInReturn;
    const lines = piece.includes('\r') ? piece.split(/\r\n?|\n/) : piece.split('\n');
    lines[0] = rest + lines[0];
    if (lines[0].length > LONGEST_RECORD) throw new TableError('A line is longer than 16 MB');
    rest = lines.pop() ?? '';
    if (lines.length > 0) yield lines;
  }
  rest += decoder.end();
  if (rest) yield [rest];
}

export const decimal = (text: string | undefined): number =>
  text !== undefined && /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i.test(text)
    ? Number(text)
    : NaN;
