// GPX 1.0 and 1.1: waypoints, and the points of routes and tracks.
import { StringDecoder } from 'node:string_decoder';
import { Parser } from 'saxen';
import { DEEPEST, LONGEST_RECORD, quote, TableError, type ReadSettings } from '../text/settings.js';
import { isoText, parseTime } from '../text/times.js';
import { decimal, type Fix, type Format } from './fixes.js';

const NAMES = ['time', 'name', 'track', 'segment'];
/** Where each kind of point stands. An extension may use the same names deeper down. */
const PARENTS: Readonly<Record<string, string | undefined>> = {
  wpt: 'gpx',
  rtept: 'rte',
  trkpt: 'trkseg',
};
const TEXTS = ['name', 'time', 'ele', 'geoidheight'];

const NAMESPACE = /topografix\.com\/GPX\/1/i;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

const isForeign = (namespace: string | undefined): boolean =>
  Boolean(namespace) && !NAMESPACE.test(namespace as string);

/** The parser's own decoding cuts a character above U+FFFF. */
const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d+|x[\da-f]+)|([a-z]+));/gi, (entity, number?: string, name?: string) => {
    const code = Number(`0${number}`);
    if (name) return ENTITIES.get(name.toLowerCase()) ?? entity;
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });

/** XML allows spaces round an attribute's `=`, and the parser does not. */
const withTightAttributes = (text: string): string =>
  /\s=|=\s/.test(text)
    ? text.replace(/<(?:\w+:)?(?:gpx|wpt|rtept|trkpt)\s[^<>]*>/g, (tag) =>
        tag
          .split('=')
          .map((part) => part.trim())
          .join('='),
      )
    : text;

class Document {
  readonly fixes: Fix[] = [];
  isWhole = false;
  private readonly path: string[] = [];
  private point: Record<string, string | undefined> | undefined;
  private pointDepth = 0;
  private text: string | undefined;
  private track = '';
  private readonly counts = { points: 0, tracks: 0, segments: 0 };

  /** Those that stand for GPX's own namespace. */
  private prefixes: string[] = [];
  private hasOddTime = false;

  constructor(private readonly settings: ReadSettings) {}

  open(qualified: string, attributes: () => Record<string, string | undefined>): void {
    const { path, counts } = this;
    const parent = path.at(-1);
    const prefix = qualified.slice(0, qualified.indexOf(':') + 1);
    if (!parent) {
      const bound = Object.entries(attributes()).filter(([, uri = '']) => NAMESPACE.test(uri));
      this.prefixes = [prefix, ...bound.map(([key]) => `${key}:`.replace(/^xmlns:/, ''))];
    }
    const isOwn = this.prefixes.includes(prefix) && (!this.point || !isForeign(attributes().xmlns));
    const name = isOwn ? qualified.slice(prefix.length) : 'foreign';
    if (!parent && name !== 'gpx')
      throw new TableError(`The input is XML of ${quote(name)}, not GPX`);
    if (path.push(name) > DEEPEST) throw new TableError(`The GPX nests more than ${DEEPEST} deep`);
    this.isWhole = false;
    if (!this.point && PARENTS[name] === parent && parent && path.length <= 4) {
      const { lat, lon } = attributes();
      [this.point, this.pointDepth] = [{ lat, lon }, path.length];
    } else if (path.length === 2 && (name === 'trk' || name === 'rte')) {
      this.track = String(++counts.tracks);
    } else if (
      this.point
        ? path.length === this.pointDepth + 1 && TEXTS.includes(name)
        : name === 'name' && (parent === 'trk' || parent === 'rte')
    ) {
      this.text = '';
    }
    if ((name === 'rte' && path.length === 2) || (name === 'trkseg' && path.length === 3))
      counts.segments++;
  }

  addText(text: () => string): void {
    if (this.text === undefined) return;
    this.text += text();
    if (this.text.length > LONGEST_RECORD)
      throw new TableError('The GPX has a text longer than 16 MB');
  }

  close(): void {
    const { point, path, text } = this;
    const name = path.pop() ?? '';
    this.isWhole = path.length === 0;
    this.text = undefined;
    if (text !== undefined) {
      if (point) point[name] = text.trim();
      else this.track = text.trim() || this.track;
    } else if (point && path.length < this.pointDepth) {
      this.point = undefined;
      this.fixes.push(this.fixOf(point, name !== 'wpt'));
    }
  }

  private fixOf(
    { name, time: stated, ...given }: Record<string, string | undefined>,
    isJoined: boolean,
  ): Fix {
    const [lat, lon, elevation, separation] = [
      given.lat,
      given.lon,
      given.ele,
      given.geoidheight,
    ].map(decimal);
    const time = stated ? parseTime(stated) : NaN;
    if (stated && Number.isNaN(time) && !this.hasOddTime) {
      this.hasOddTime = true;
      this.settings.warn(`The time ${quote(stated)} cannot be read, so such points have none.`);
    }
    const odd =
      (given.ele && Number.isNaN(elevation) && given.ele) ||
      (Number.isNaN(separation) && given.geoidheight);
    const segment = isJoined ? String(this.counts.segments) : undefined;
    return {
      line: ++this.counts.points,
      own: [lat, lon, elevation, separation, time],
      segment,
      fault: odd && !/^nan$/i.test(odd) ? `the height is not a number: ${quote(odd)}` : undefined,
      names: NAMES,
      values: [
        Number.isNaN(time) ? stated || null : isoText(time, stated?.includes(':59:60')),
        name ?? null,
        segment ? this.track : null,
        segment ? this.counts.segments : null,
      ],
    };
  }
}

export const format: Format = {
  place: 'point',
  kind: 'geodetic',
  columns: {
    lat: { name: 'lat', unit: 'deg' },
    lon: { name: 'lon', unit: 'deg' },
    elevation: { name: 'ele', unit: 'm' },
    separation: { name: 'geoidheight', unit: 'm' },
    time: { name: 'time', unit: 'date and time' },
  },
  names: NAMES,
  async *read(text, { settings }) {
    const document = new Document(settings);
    // Bytes since the parser last let go of anything.
    let held = 0;
    const parser = new Parser();
    parser.on('openTag', (name, attributes) => {
      held = 0;
      document.open(name, attributes);
    });
    parser.on('closeTag', () => document.close());
    parser.on('text', (piece) => document.addText(() => decodeEntities(piece)));
    parser.on('cdata', (piece) => document.addText(() => piece));
    parser.on('attention', (declaration) => {
      if (/ENTITY/.test(declaration))
        throw new TableError('The GPX declares entities, which are never expanded');
    });
    parser.on('error', ({ message }) => {
      throw new TableError(`The GPX is damaged or ends early: ${message}`);
    });

    const decoder = new StringDecoder();
    let openTag = '';
    for await (const chunk of text) {
      if ((held += chunk.length) > LONGEST_RECORD)
        throw new TableError('The GPX has a text or a tag longer than 16 MB');
      const piece = openTag + decoder.write(chunk);
      const start = piece.lastIndexOf('<');
      openTag = start < 0 || piece.includes('>', start) ? '' : piece.slice(start);
      parser.write(withTightAttributes(piece.slice(0, piece.length - openTag.length)));
      yield document.fixes.splice(0);
    }
    parser.write(openTag).end();
    if (!document.isWhole) throw new TableError('The GPX ends early: there is no </gpx>');
    yield document.fixes;
  },
};
