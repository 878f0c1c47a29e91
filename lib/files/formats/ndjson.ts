// A JSON value on each line: a GeoJSON feature or geometry, or named numbers as in a table's row.
import { TableError } from '../text/settings.js';
import { GEOJSON_COLUMNS } from './features.js';
import { linesOf, type Format } from './fixes.js';
import { JsonItems } from './json-items.js';

/** RFC 8142 starts each line with a record separator. */
const withoutSeparator = (line: string): string =>
  (line.charCodeAt(0) === 0x1e ? line.slice(1) : line).trim();

export const format: Format = {
  ...GEOJSON_COLUMNS,
  place: 'line',
  async *read(text, session) {
    const items = new JsonItems(session);
    let [line, damaged] = [0, 0];
    for await (const lines of linesOf(text)) {
      for (const raw of lines) {
        const one = withoutSeparator(raw);
        line++;
        if (one === '') continue;
        if (damaged) session.skipped.add(damaged, 'it is not JSON');
        damaged = 0;
        try {
          items.readLine(one, line);
        } catch (error) {
          if (!(error instanceof SyntaxError)) throw error;
          damaged = line;
        }
      }
      yield items.fixes.splice(0);
    }
    if (damaged)
      throw new TableError(`The NDJSON ends early: its last line, ${damaged}, is incomplete`);
  },
};
