// Reads a whole Arrow IPC body. The library alone stops without a word at a cut, or at a second stream.
import { Message, tableFromIPC, type Table } from 'apache-arrow';
import { BadTable } from './arrow-geodetic.js';

const FILE_MARK = 'ARROW1';
const CONTINUATION = -1;

/** Walks the messages from `at`. Returns where they end, and whether the end-of-stream mark ended them. */
function walk(body: Buffer, at: number, end: number): { at: number; isClosed: boolean } {
  while (at < end) {
    if (body.readInt32LE(at) === CONTINUATION) at += 4;
    const length = body.readInt32LE(at);
    at += 4;
    if (length === 0) return { at, isClosed: true };
    if (length < 0 || at + length > end) throw new Error('a message is cut short');
    const message = Message.decode(body.subarray(at, at + length));
    if (message.bodyLength < 0) throw new Error('a message is damaged');
    at += length + message.bodyLength;
  }
  return { at, isClosed: false };
}

function checkFraming(body: Buffer): void {
  const isFile = body.toString('latin1', 0, 6) === FILE_MARK;
  if (isFile && body.toString('latin1', body.length - 6) !== FILE_MARK)
    throw new Error('it is cut short');
  // A file ends with a footer, the footer's length and the mark again.
  const end = isFile ? body.length - 10 - body.readInt32LE(body.length - 10) : body.length;
  const { at, isClosed } = walk(body, isFile ? 8 : 0, end);
  if (at < end) throw new Error('more follows its end: send one table in each request');
  if (at > end || !(isClosed || isFile)) throw new Error('it is cut short');
}

export function parseTable(body: Buffer): Table {
  try {
    checkFraming(body);
    const table = tableFromIPC(body);
    if (table.numCols === 0) throw new Error('it has no columns');
    return table;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    if (/compress/i.test(message))
      throw new BadTable(
        "The table is compressed: write it without, as pyarrow does with compression='uncompressed'",
      );
    throw new BadTable(`The body is not an Arrow IPC table: ${code ? 'it is cut short' : message}`);
  }
}
