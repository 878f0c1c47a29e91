// What the page shows of an input: every position for the plot, and the first ones as a table.
import { GOOD, type Properties } from '../../lib/files/formats/batch.js';
import type { Reading } from '../../lib/files/reading/reading.js';
import { toCell } from '../../lib/files/text/exact-json.js';
import { FORMAT_TITLES } from '../../lib/files/formats/detect.js';
import { convertInput, type Job } from './convert.js';
import { cellOf, type Form } from './forms.js';
import type { Places } from './plot.js';

export interface Preview extends Places {
  /** A header, and then the first rows. */
  readonly table: string[][];
  readonly notes: string[];
}

const MOST_ROWS = 200;
const UNUSED_ROLES = /^(v[xyz]|time|segment|identity)$/;

function nameIn({ names, values }: Properties): string {
  const value = values[names.findIndex((name) => /name|^(id|station|satellite)$/i.test(name))];
  return toCell(value);
}

function describeReading({ format, columns }: Reading): string {
  const named = Object.entries(columns).flatMap(([role, column]) =>
    column?.number && !UNUSED_ROLES.test(role)
      ? `${role} from “${column.name}”${column.unit ? ` in ${column.unit}` : ''}`
      : [],
  );
  return `Read as ${format === 'table' ? 'a table' : FORMAT_TITLES[format]}${named.length ? `: ${named.join(', ')}` : ''}.`;
}

export async function preview(job: Job): Promise<Preview> {
  const all: Preview = { lat: [], lon: [], segments: [], table: [], notes: [] };
  const { lat, lon, segments, table, notes } = all;
  let lacksHeight = false;
  for await (const { reading, batch, places, forms } of convertInput(job)) {
    if (notes.length === 0) notes.push(job.input.reading ?? describeReading(reading));
    let shown: Form[] | undefined;
    for (let row = 0; row < batch.count; row++) {
      if (batch.kinds[row] !== GOOD) continue;
      lat.push(places[0][row]);
      lon.push(places[1][row]);
      lacksHeight ||= Number.isNaN(places[2][row]);
      // Nothing says that a table's rows make a track.
      segments.push(reading.format === 'table' ? undefined : batch.segment(row));
      if (lat.length > MOST_ROWS) continue;
      shown ??= forms();
      table[0] ??= ['Name', ...shown.map(({ title }) => title)];
      const name = nameIn(batch.properties(row)) || String(lat.length);
      table.push([name, ...shown.map((form) => cellOf(form, row))]);
    }
  }
  if (lacksHeight) notes.push('ECEF takes a missing height as 0.');
  if (lat.length > MOST_ROWS)
    notes.push(`The table has the first ${MOST_ROWS}, and the download all.`);
  return all;
}
