import { Duplex, PassThrough } from 'node:stream';
import type { Reading } from '../../files/reading/reading.js';
import { convert, type ConvertSettings, type TableSummary } from '../../files/steps/convert.js';

/**
 * Takes a table's bytes and gives the converted table's. It emits 'reading' with a `Reading` before
 * its first row, and 'warning' with a message.
 */
export interface TableStream extends Duplex {
  readonly summary: Readonly<TableSummary>;
}

export function tableStream(settings: Omit<ConvertSettings, 'warn'>): TableStream {
  const summary: TableSummary = { converted: 0, bad: 0, badRows: [] };
  const warn = (message: string): void => void stream.emit('warning', message);
  const onReading = (reading: Reading): void => void stream.emit('reading', reading);
  // The conversion pulls from this only as the output is read, and a write waits until it has.
  const input = new PassThrough();
  const output = convert(input, { ...settings, warn, onReading, isLive: true }, summary);
  const stream: Duplex = new Duplex({
    write: (chunk: Buffer, _, done) => void input.write(chunk, done),
    final(done) {
      input.end();
      done();
    },
    read() {
      output.next().then(
        (next) => stream.push(next.done ? null : next.value),
        (error: Error) => stream.destroy(error),
      );
    },
    destroy(error, done) {
      input.destroy();
      done(error);
    },
  });
  return Object.assign(stream, { summary });
}
