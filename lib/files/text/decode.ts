// Bytes as they were saved, to UTF-8 without a byte-order mark.
import { isUtf8 } from 'node:buffer';
import { setImmediate } from 'node:timers/promises';
import { gunzip, type Chunks } from './gunzip.js';
import { isEncoding, TableError, type ReadSettings } from './settings.js';

/** About 2 ms of work, and small enough to stay in the cache. */
export const CHUNK_BYTES = 1 << 17;

const SIGNATURE_BYTES = 4;
const DECLARATION_BYTES = 200;
const [LF, CR] = [10, 13];

const NOT_TEXT: readonly [signature: string, what: string][] = [
  ['PK\x03\x04', 'a zip archive or a spreadsheet: unpack it, or save it as CSV'],
  ['PAR1', 'Parquet: export it as CSV, as DuckDB can'],
  ['\xd0\xcf\x11\xe0', 'a spreadsheet: save it as CSV'],
  ['\xff\xfe\0\0', 'UTF-32: save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32: save it as UTF-8'],
  ['\x1f\x9d', 'compressed with compress, as .Z: unpack it with gzip -d'],
  ['BZh9', 'compressed with bzip2: unpack it with bzip2 -d'],
  ['\xfd7zX', 'compressed with xz: unpack it with xz -d'],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard: unpack it with zstd -d'],
  ['7z\xbc\xaf', 'a 7z archive: unpack it with 7z x'],
];

/** The first bytes as Latin-1, and the same chunks again, none above CHUNK_BYTES. */
async function peek(source: Chunks): Promise<[signature: string, chunks: Chunks]> {
  const rest = source[Symbol.asyncIterator]();
  let first: Buffer = Buffer.alloc(0);
  const top = (): string => first.toString('latin1', 0, DECLARATION_BYTES);
  const isInDeclaration = (): boolean =>
    first.length < DECLARATION_BYTES && /^(?:\xef\xbb\xbf)?<[^>]*$/.test(top());
  while (first.length < SIGNATURE_BYTES || isInDeclaration()) {
    const next = await rest.next();
    if (next.done) break;
    first = first.length > 0 ? Buffer.concat([first, next.value]) : next.value;
  }
  async function* again(): Chunks {
    try {
      for (let chunk: Buffer | undefined = first; chunk; chunk = (await rest.next()).value) {
        for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
          // One huge write must not hold up a server's other work.
          if (at > 0) await setImmediate();
          yield chunk.subarray(at, at + CHUNK_BYTES);
        }
      }
    } finally {
      await rest.return?.();
    }
  }
  return [top(), again()];
}

function decoderFor(encoding: string): (bytes?: Buffer) => Buffer {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      // Only when streaming does Node 20 tell Windows-1252 from Latin-1.
      return Buffer.from(decoder.decode(bytes, { stream: bytes !== undefined }));
    } catch {
      throw new TableError(`The input is not valid ${decoder.encoding}`);
    }
  };
}

async function* transcode(source: Chunks, encoding: string): Chunks {
  const decode = decoderFor(encoding);
  for await (const chunk of source) yield decode(chunk);
  yield decode();
}

/** Where `bytes` can be cut without parting a line or, if there is just one, a character. */
function safeCut(bytes: Buffer): number {
  const lineEnd = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
  if (lineEnd > 0 || bytes.length < CHUNK_BYTES) return lineEnd;
  let cut = bytes.length - 1;
  while (cut > bytes.length - 4 && bytes[cut] >> 6 === 0b10) cut--;
  return cut;
}

/** With no copy if they are neighbours in memory. */
function joined(first: Buffer, second: Buffer): Buffer {
  if (first.length === 0) return second;
  return first.buffer === second.buffer && first.byteOffset + first.length === second.byteOffset
    ? Buffer.from(first.buffer, first.byteOffset, first.length + second.length)
    : Buffer.concat([first, second]);
}

/**
 * Line by line, since a file may be plain ASCII for a long way, or be joined from two sources.
 * `fallBack` names the encoding of the lines that are not UTF-8, when the first is met.
 */
async function* utf8OrLegacy(source: Chunks, fallBack: () => string): Chunks {
  let legacy: ((bytes: Buffer) => Buffer) | undefined;
  const repairLine = (line: string): Buffer => {
    const bytes = Buffer.from(line, 'latin1');
    return isUtf8(bytes) ? bytes : (legacy ??= decoderFor(fallBack()))(bytes);
  };
  const repair = (bytes: Buffer): Buffer =>
    isUtf8(bytes)
      ? bytes
      : Buffer.concat(
          bytes
            .toString('latin1')
            .split(/(?<=[\r\n])/)
            .map(repairLine),
        );

  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of source) {
    const bytes = joined(held, chunk);
    const cut = safeCut(bytes);
    held = bytes.subarray(cut);
    if (cut > 0) yield repair(bytes.subarray(0, cut));
  }
  yield repair(held);
}

function encodingOf(signature: string): string | undefined {
  if (/^\xff\xfe|^[^\0]\0[^\0]\0/.test(signature)) return 'utf-16le';
  if (/^\xfe\xff|^\0[^\0]\0[^\0]/.test(signature)) return 'utf-16be';
  return undefined;
}

async function* withoutFirst(count: number, source: Chunks): Chunks {
  for await (const chunk of source) {
    yield chunk.subarray(count);
    count = Math.max(0, count - chunk.length);
  }
}

export interface Decoded {
  text: Chunks;
  /** It began with a byte-order mark. */
  readonly marked: boolean;
  /** As far as the text has shown. */
  encoding: string;
}

export async function decode(source: Chunks, settings: ReadSettings): Promise<Decoded> {
  let [signature, chunks] = await peek(source);
  if (signature.startsWith('\x1f\x8b'))
    [signature, chunks] = await peek(gunzip(chunks, CHUNK_BYTES));
  const foreign = NOT_TEXT.find(([start]) => signature.startsWith(start));
  if (foreign) throw new TableError(`The input is ${foreign[1]}`);

  const mark = /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.exec(signature)?.[0];
  if (mark) chunks = withoutFirst(mark.length, chunks);
  // The mark of UTF-16 gives the order of its bytes. That of UTF-8 is often put on other text.
  const encoding = (mark?.length === 2 ? undefined : settings.encoding) ?? encodingOf(signature);
  // Many files declare one thing and are UTF-8, so a declaration counts only where they are not.
  const declared = /<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.:-]+)/i.exec(signature)?.[1];
  const fallBack = (): string => {
    if (isEncoding(declared)) return (decoded.encoding = new TextDecoder(declared).encoding);
    settings.warn(
      `Text that is not UTF-8 is read as Windows-1252; ${settings.nameOfSetting('encoding')} names another.`,
    );
    return (decoded.encoding = 'windows-1252');
  };
  const decoded: Decoded = {
    text: encoding ? transcode(chunks, encoding) : utf8OrLegacy(chunks, fallBack),
    marked: mark !== undefined,
    encoding: encoding ?? 'utf-8',
  };
  return decoded;
}
