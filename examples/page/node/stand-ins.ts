// What the command's readers import from Node, made from what a browser has.
import { LARGEST_FILE, tooLarge } from '../limits.js';

const decoder = new TextDecoder('utf-8', { fatal: true });

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    decoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export class StringDecoder {
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  write(bytes: Uint8Array): string {
    return this.decoder.decode(bytes, { stream: true });
  }

  end(): string {
    return this.decoder.decode();
  }
}

export const setImmediate = (): Promise<void> => Promise.resolve();

export const loadAddon = (): string => 'the addon needs Node';

export async function* gunzip(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const chunks = source[Symbol.asyncIterator]();
  const packed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(new Uint8Array(next.value));
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream('gzip')).getReader();
  for (let size = 0; ;) {
    const { value } = await reader.read().catch(() => {
      throw new Error('The gzip is damaged or ends early');
    });
    if (!value) return;
    if ((size += value.length) > LARGEST_FILE) throw tooLarge();
    yield Buffer.from(value);
  }
}
