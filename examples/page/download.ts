// Every position as CSV, after the input's own columns. The input is read again, so none is kept for it.
import type { Writer } from '../../lib/files/formats/batch.js';
import { csvWriter } from '../../lib/files/formats/write-csv.js';
import { convertInput, settingsOf, type Job } from './convert.js';

// Excel needs it to read the degree signs.
const BYTE_ORDER_MARK = '\ufeff';

export async function csvOf(job: Job): Promise<Blob> {
  const parts: BlobPart[] = [BYTE_ORDER_MARK];
  let writer: Writer | undefined;
  for await (const { reader, batch, forms } of convertInput(job)) {
    const results = forms();
    if (!writer) {
      // A property that comes too late for a column is then a warning, and not the end.
      writer = csvWriter({ names: reader.names, isHasty: true }, results, settingsOf(job));
      parts.push(writer.top());
    }
    const columns = results.map(({ column }) => column);
    parts.push(new Blob([new Uint8Array(writer.rows(batch, columns))]));
  }
  return new Blob(parts, { type: 'text/csv' });
}

export function save(content: Blob, name: string): void {
  const link = document.createElement('a');
  [link.href, link.download] = [URL.createObjectURL(content), name];
  link.click();
  // Some browsers start to read it only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
