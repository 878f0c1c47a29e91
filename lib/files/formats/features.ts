// A GeoJSON feature as fixes, one for each of its positions.
import { walkGeoJson, wrongType } from '../../runtime/index.js';
import { isJsonObject, memberAt, toCell, toNumber, type JsonObject } from '../text/exact-json.js';
import { TableError } from '../text/settings.js';
import { freeNames } from './batch.js';
import type { Fix, Session } from './fixes.js';
import { SharedKeys } from './shared-keys.js';
import { vertexProperties } from './vertex-properties.js';

export const GEOJSON_COLUMNS = {
  kind: 'geodetic',
  columns: {
    lon: { name: 'coordinates[0]', unit: 'deg' },
    lat: { name: 'coordinates[1]', unit: 'deg' },
    height: { name: 'coordinates[2]', unit: 'm' },
    time: { name: 'coordTimes', unit: 'date and time' },
  },
} as const;

const NOWHERE = [NaN, NaN, NaN, NaN];
const NO_PROPERTIES = {};

/** Before RFC 7946, a file could name its system: by a name, a URN, a link or a code. */
function crsName(crs: unknown): string {
  const { name, urn, href, code } = (memberAt(crs, ['properties']) ?? {}) as JsonObject;
  const text = toCell(name ?? urn ?? href ?? (code ? `EPSG:${toCell(code)}` : crs)).slice(0, 1e4);
  if (/CRS:?84|^WGS[ _]?(?:19)?84$|^\+proj=longlat \+(?:ellps=WGS84 \+)?datum=WGS84/i.test(text))
    return 'OGC:CRS84';
  const epsg = /EPSG(?:\.xml#|[:/][\d.]*[:/]|\W{0,3})(\d{4,6})\b/i.exec(text);
  return epsg && !text.includes('[') ? `EPSG:${epsg[1]}` : text;
}

interface Part {
  readonly positions: unknown[][];
  readonly isJoined: boolean;
}

export class Features {
  private count = 0;
  private readonly keys = new SharedKeys();
  private latest = { keys: [] as readonly string[], hasId: false, names: ['feature', 'part'] };

  constructor(
    private readonly session: Session,
    private readonly fixes: Fix[],
  ) {}

  noteCrs({ crs }: JsonObject): void {
    if (crs !== undefined && crs !== null) this.session.sawCrs(crsName(crs));
  }

  add(root: JsonObject, line: number): void {
    this.noteCrs(root);
    const properties = isJsonObject(root.properties) ? root.properties : NO_PROPERTIES;
    const names = this.namesOf(properties, root.id !== undefined);
    const number = ++this.count;
    const first: unknown[] = root.id === undefined ? [number, 1] : [number, 1, root.id];
    for (const value of Object.values(properties)) first.push(value);

    const parts = root.geometry === null ? [] : this.partsOf(root.geometry);
    const positions =
      parts?.length === 1 ? parts[0].positions : (parts?.flatMap((part) => part.positions) ?? []);
    const feature = { root, positions };
    if (!parts || positions.length === 0) {
      const fault = parts ? 'the feature has no position' : 'the geometry is malformed';
      const values = first.with(1, null);
      this.fixes.push({
        line,
        own: NOWHERE,
        segment: undefined,
        fault,
        names,
        values,
        feature,
        vertex: -1,
      });
      return;
    }
    const spread =
      positions.length > 1
        ? vertexProperties(names, first, positions.length, this.session.settings)
        : undefined;
    let vertex = 0;
    for (let part = 0; part < parts.length; part++) {
      const shared = part === 0 ? first : first.with(1, part + 1);
      const segment = parts[part].isJoined ? `${number} ${part}` : undefined;
      for (const given of parts[part].positions) {
        const height = toNumber(given[2]);
        const isOdd = given[2] !== undefined && given[2] !== null && !Number.isFinite(height);
        this.fixes.push({
          line,
          own: [toNumber(given[0]), toNumber(given[1]), height, spread?.timeAt(vertex) ?? NaN],
          segment,
          fault: isOdd ? 'the height is not a number' : undefined,
          names,
          values: spread?.valuesAt(vertex, shared) ?? shared,
          feature,
          vertex: vertex++,
        });
      }
    }
  }

  private namesOf(properties: object, hasId: boolean): readonly string[] {
    const keys = this.keys.of(properties);
    if (keys !== this.latest.keys || hasId !== this.latest.hasId) {
      const added = ['feature', 'part', ...(hasId ? ['id'] : [])].map((name) => ({ name }));
      this.latest = { keys, hasId, names: [...freeNames(added, keys), ...keys] };
    }
    return this.latest.names;
  }

  /** Each line or ring, or lone point. Undefined if the geometry is malformed. */
  private partsOf(geometry: unknown): Part[] | undefined {
    const { type, coordinates, crs } = (geometry ?? {}) as JsonObject;
    if (type === 'Point' && !crs && Array.isArray(coordinates) && coordinates.length > 0)
      return [{ positions: [coordinates], isJoined: false }];
    const parts: Part[] = [];
    let isJoined = false;
    try {
      walkGeoJson('geometry', geometry, {
        object: (object) => {
          const { type, coordinates } = object;
          this.noteCrs(object);
          if (String(type).startsWith('Feature'))
            throw wrongType('type', 'that of a geometry', type);
          isJoined = !String(type).endsWith('Point');
          if (type === 'Point') parts.push({ positions: [], isJoined });
          const count = parts.length - +(type === 'Point');
          // With empty coordinates it is nowhere.
          return (coordinates as unknown[] | undefined)?.length === 0
            ? () => parts.splice(count)
            : undefined;
        },
        line: () => parts.push({ positions: [], isJoined }),
        position(position) {
          if (!Array.isArray(position)) throw wrongType('a position', 'an array', position);
          parts[parts.length - 1].positions.push(position);
        },
      });
    } catch (error) {
      if (error instanceof TableError) throw error;
      return undefined;
    }
    return parts;
  }
}
