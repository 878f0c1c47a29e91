// JSON documents, GeoJSON (RFC 7946) among them. Of a long array, only a part is in memory at a time.
import { JsonSplitter } from '../text/json-splitter.js';
import { GEOJSON_COLUMNS } from './features.js';
import type { Format } from './fixes.js';
import { JsonItems } from './json-items.js';

export const format: Format = {
  ...GEOJSON_COLUMNS,
  place: 'feature',
  async *read(text, session) {
    const items = new JsonItems(session);
    const splitter = new JsonSplitter(items);
    for await (const chunk of text) {
      splitter.write(chunk);
      yield items.fixes.splice(0);
    }
    splitter.end();
    yield items.fixes;
  },
};
