// The rows of JSON values as fixes: GeoJSON's positions, or plain objects and arrays.
import { contentOf } from '../../runtime/index.js';
import { isJsonObject, memberAt, parseExactly, type JsonObject } from '../text/exact-json.js';
import { FlatRows } from '../text/flat-rows.js';
import type { JsonConsumer } from '../text/json-splitter.js';
import { quote, TableError } from '../text/settings.js';
import { Features } from './features.js';
import type { Fix, Session } from './fixes.js';
import { SharedKeys } from './shared-keys.js';

// Enough of a document to show which of its arrays holds the rows.
const TELLING_SIZE = 2 ** 20;

const GEOJSON_KEYS = ['geometry', 'geometries', 'coordinates'];

const isGeometry = (item: JsonObject): boolean =>
  item.type === 'GeometryCollection' ||
  (contentOf(item.type) === 'coordinates' && 'coordinates' in item);

function arrayAt(object: JsonObject, path: readonly string[]): unknown[] | undefined {
  const value = memberAt(object, path);
  return Array.isArray(value) ? value : undefined;
}

export class JsonItems implements JsonConsumer {
  readonly fixes: Fix[] = [];
  /** If it is not set, the items are counted instead. */
  private line: number | undefined;
  private readonly flatRows = new FlatRows();
  private count = 0;
  /** The keys that lead to the rows: null if the first object was a row itself. */
  private path: string[] | null | undefined;
  private readonly features: Features;
  private readonly keys = new SharedKeys();

  constructor(private readonly session: Session) {
    this.features = new Features(session, this.fixes);
  }

  /** For NDJSON. It throws a SyntaxError for what is not JSON. */
  readLine(text: string, line: number): void {
    this.line = line;
    const values = this.flatRows.read(text);
    if (values) this.addRow(line, this.flatRows.keys, values);
    else this.whole(parseExactly(text));
  }

  arrayToStream(value: unknown, size: number): unknown[] | undefined {
    const isCollection = isJsonObject(value) && 'features' in value && !this.session.settings.rows;
    if (!isJsonObject(value) || isCollection || this.path !== undefined) return this.rowsOf(value);
    const path = size < TELLING_SIZE ? undefined : this.findRows(value);
    return path && arrayAt(value, path);
  }

  whole(value: unknown): void {
    if (this.path === undefined) this.path = this.choosePath(value);
    // On a line of its own, an array of numbers is one row.
    const isRow = this.line !== undefined && Array.isArray(value) && typeof value[0] !== 'object';
    const rows = isRow ? undefined : this.rowsOf(value);
    if (rows) this.moreRows(rows);
    else this.add(value);
  }

  moreRows(rows: unknown[]): void {
    for (const row of rows) this.add(row);
  }

  tail(value: unknown): void {
    if (!isJsonObject(value)) return;
    this.features.noteCrs(value);
    const { rows, nameOfSetting } = this.session.settings;
    const rival = this.path && !rows && this.findRows(value);
    if (rival)
      throw new TableError(
        `The rows could be in ${quote(rival.at(-1) ?? '')} too: choose with ${nameOfSetting('rows')}`,
      );
  }

  private choosePath(value: unknown): string[] | null {
    const { warn, rows, nameOfSetting } = this.session.settings;
    const flag = nameOfSetting('rows');
    const path =
      isJsonObject(value) && (rows || !('features' in value)) ? this.findRows(value) : undefined;
    if (rows && !(path && arrayAt(value as JsonObject, path)))
      throw new TableError(`There is no array ${quote(rows)} for ${flag}`);
    if (path && !rows)
      warn(`Reading the rows in ${quote(path.join('.'))}; ${flag} names another array.`);
    return path ?? null;
  }

  private findRows(object: JsonObject): string[] | undefined {
    if (object.type === 'Topology')
      throw new TableError('The input is TopoJSON: save it as GeoJSON');
    // Its type may be yet to come.
    const isGeoJson = contentOf(object.type) ?? GEOJSON_KEYS.some((key) => key in object);
    return isGeoJson && !this.session.settings.rows ? undefined : this.session.findRows(object);
  }

  private rowsOf(value: unknown): unknown[] | undefined {
    if (!isJsonObject(value)) return Array.isArray(value) ? value : undefined;
    if (this.path) {
      const owner = memberAt(value, this.path.slice(0, -1));
      if (this.path.at(-1) === 'features' && isJsonObject(owner)) this.features.noteCrs(owner);
      return arrayAt(value, this.path);
    }
    // On a line of its own, a plain row may well have a member of this name.
    if (!Array.isArray(value.features) || (this.line && value.type !== 'FeatureCollection'))
      return undefined;
    this.features.noteCrs(value);
    return value.features;
  }

  private add(item: unknown): void {
    const line = this.line ?? ++this.count;
    if (Array.isArray(item)) {
      this.addRow(line, this.keys.numbered(item.length), item);
    } else if (!isJsonObject(item)) {
      this.addRow(line, ['value'], [item], 'it is not an object');
    } else if (item.type === 'Feature') {
      this.features.add(item, line);
    } else if (item.type === 'FeatureCollection' && Array.isArray(item.features)) {
      this.features.noteCrs(item);
      this.moreRows(item.features);
    } else if (item.type !== undefined && isGeometry(item)) {
      this.features.add({ type: 'Feature', properties: null, geometry: item }, line);
    } else {
      const [keys, values] = [this.keys.of(item), Object.values(item)];
      if (this.line && !this.path) this.flatRows.learn(keys, values);
      this.addRow(line, keys, values);
    }
  }

  private addRow(line: number, names: readonly string[], values: unknown[], fault?: string): void {
    this.fixes.push({ line, own: undefined, segment: '', fault, names, values });
  }
}
