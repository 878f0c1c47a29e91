import { CHUNK_BYTES } from './decode.js';
import type { Chunks } from './gunzip.js';
import { Lookahead } from './lookahead.js';

/** The part of the text that is in memory. */
export class TextWindow {
  bytes: Buffer = Buffer.alloc(0);
  /** Nothing follows `bytes`. */
  ended = false;
  /** The source threw, so nothing more can be had from it. */
  failed = false;
  readonly source: Lookahead<Buffer>;

  constructor(text: Chunks, isLive?: boolean) {
    this.source = new Lookahead(text, isLive);
  }

  /** Forgets the bytes before `from`, and reads on. */
  async slide(from: number): Promise<void> {
    const kept = this.bytes.subarray(from);
    const parts = kept.length > 0 ? [kept] : [];
    // An unfinished record is scanned afresh each time, so a long one must grow geometrically.
    let wanted = kept.length < CHUNK_BYTES ? 1 : kept.length / 4;
    while (wanted > 0 && !this.ended) {
      const next = await this.source.next().catch((error: unknown) => {
        this.failed = true;
        throw error;
      });
      if (next.done) this.ended = true;
      else {
        parts.push(next.value);
        wanted -= next.value.length;
      }
    }
    this.bytes = parts.length === 1 ? parts[0] : Buffer.concat(parts);
  }
}
