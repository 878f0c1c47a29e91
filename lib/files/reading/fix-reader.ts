// Reads any format but a table: a sample of its fixes for the decision, and then all in batches.
import { BadRows } from '../formats/bad-rows.js';
import { BATCH_ROWS, type RowBatch } from '../formats/batch.js';
import type { FormatName } from '../formats/detect.js';
import type { Fix, Format, Session } from '../formats/fixes.js';
import type { Decoded } from '../text/decode.js';
import { isJsonObject, memberAt, toCell } from '../text/exact-json.js';
import type { Chunks } from '../text/gunzip.js';
import { Lookahead } from '../text/lookahead.js';
import { quote, TableError, type ReadSettings } from '../text/settings.js';
import { rivalsFor } from './columns/by-name.js';
import { HEIGHT_ROLE } from './columns/roles.js';
import { decide, type Decision } from './decide.js';
import { oneFieldEach, type Evidence, type Job } from './evidence.js';
import { FixBatch } from './fix-batch.js';
import { findRows, KeySet } from './json-rows.js';
import { isWgs84 } from './own-columns.js';
import type { Reader } from './reader.js';

// Keys may come late, and a header needs them all. Fixed properties show all there is sooner.
const SAMPLE = { rows: 10_000, fixedRows: 1000, bytes: 8 * 2 ** 20 };
const ROWS_AS_CELLS = 1000;
const MOST_CELLS = 100_000;

/** Roughly, as text. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return 8 + value.length;
  if (!Array.isArray(value) && !isJsonObject(value)) return 8;
  let size = 8;
  for (const member of Array.isArray(value) ? value : Object.values(value)) size += sizeOf(member);
  return size;
}

const hasValue = ({ own, fault }: Fix, place: number): boolean =>
  !fault && own !== undefined && !Number.isNaN(own[place]);

function refuseCrs({ message }: Error): never {
  throw new TableError(`The GeoJSON's crs member cannot be used. ${message}`);
}

export class FixReader implements Reader {
  readonly badRows: BadRows;
  readonly skipped: BadRows;
  names: readonly string[] = [];
  reading!: Decision['reading'];
  private batch!: FixBatch;
  private readonly session: Session;
  private readonly source: Lookahead<Fix[]>;
  private readonly keys = new KeySet();
  private sample: Fix[] = [];
  /** In the sample, the first row whose keys name a position. */
  private firstPlain = -1;
  private crs: string | undefined;
  private hasReportedHeight = false;

  private constructor(
    private readonly format: Format,
    text: Chunks,
    private readonly job: Job,
    private readonly settings: ReadSettings,
  ) {
    this.badRows = new BadRows(settings, format.place);
    this.skipped = new BadRows(settings);
    this.session = {
      settings,
      timeUse: job.time,
      skipped: this.skipped,
      timeScale: 'utc',
      findRows: (object) => findRows(object, job, settings),
      sawCrs: (crs) => {
        // One system serves all rows, so only the first that is named can be another than WGS84.
        const first = (this.crs ??= this.batch || this.sample.length > 0 ? 'OGC:CRS84' : crs);
        if (!job.kinds[0].usualUnit && crs !== first && !(isWgs84(crs) && isWgs84(first)))
          throw new TableError(
            `The GeoJSON names the system ${quote(crs)} after positions in ${quote(first)}. If it is that of them all, give it with ${settings.nameOfSetting('from')}`,
          );
      },
    };
    this.source = new Lookahead(format.read(text, this.session), settings.isLive);
  }

  static async open(
    name: FormatName,
    format: Format,
    decoded: Decoded,
    job: Job,
    settings: ReadSettings,
  ): Promise<FixReader> {
    const reader = new FixReader(format, decoded.text, job, settings);
    const count = await reader.takeSample().finally(() => reader.source.stopClock());
    const { crs } = reader;
    const jobHere =
      (crs && !isWgs84(crs) && !job.from && (await job.inSystem?.(crs).catch(refuseCrs))) || job;
    const decision = decide(reader.evidence(name, decoded.encoding, count), jobHere, settings);
    reader.reading = decision.reading;
    reader.batch = new FixBatch(format, decision, reader.keys.paths, reader.badRows, settings);
    return reader;
  }

  get isHasty(): boolean {
    return this.source.wasCutShort;
  }

  async *batches(): AsyncGenerator<RowBatch> {
    let fixes: Fix[] | undefined = this.sample.splice(0);
    for (; fixes; fixes = (await this.source.next()).value as Fix[] | undefined) {
      this.reportLate(fixes);
      // A feature's properties are written once for each of its positions.
      for (let at = 0, rows; at < fixes.length; at += rows) {
        rows = Math.max(1, Math.min(BATCH_ROWS, Math.floor(2 ** 20 / sizeOf(fixes[at].values))));
        yield this.batch.fill(fixes.slice(at, at + rows));
      }
    }
  }

  /** Returns how many fixes it has, so that nothing depends on how many more came with them. */
  private async takeSample(): Promise<number> {
    const { format, sample, keys, source } = this;
    const shapes = new Set<readonly string[]>();
    const names = new Set(format.names);
    const wanted = format.names ? SAMPLE.fixedRows : SAMPLE.rows;
    let [count, features, bytes, hasPosition] = [0, 0, 0, false];
    const isEnough = (): boolean => bytes > SAMPLE.bytes || features >= wanted;
    // A log may open with other messages, so there is no hurry until a position has come.
    while (!isEnough() && (!hasPosition || (await source.comesInTime()))) {
      const next = await source.next();
      if (next.done) break;
      for (const fix of next.value) sample.push(fix);
      for (; count < sample.length && !isEnough(); count++) {
        const { own, names: itsNames, values, vertex = 0 } = sample[count];
        bytes += 32;
        if (vertex > 0) continue;
        features++;
        bytes += sizeOf(values);
        const isNewShape = !shapes.has(itsNames);
        if (isNewShape) for (const name of itsNames) names.add(name);
        shapes.add(itsNames);
        const mayBeFirst = (keys.add(itsNames, values) > 0 || isNewShape) && this.firstPlain < 0;
        if (!own && mayBeFirst && this.hasPosition(sample[count])) this.firstPlain = count;
        hasPosition ||= own !== undefined || this.firstPlain >= 0;
      }
    }
    this.names = [...names];
    return count;
  }

  private evidence(name: FormatName, encoding: string, count: number): Evidence {
    const { format, keys, crs, firstPlain: plain } = this;
    const sample = this.sample.slice(0, count);
    const hasOwn = sample.length === 0 || sample.some(({ own }) => own);
    const isKnown = (role: string, place: number): boolean =>
      !/^(?:height|elevation|separation|time)$/.test(role) ||
      sample.some((fix) => hasValue(fix, place));
    const columns = Object.entries(format.columns).filter(([role], place) => isKnown(role, place));
    const most = Math.min(ROWS_AS_CELLS, Math.ceil(MOST_CELLS / keys.names.length));
    // Rows that have just a few of the keys, as a log's first may, say little.
    const telling = plain < 0 ? sample : sample.slice(plain).filter(({ own }) => !own);
    const rows = telling.filter(({ vertex = 0 }) => vertex <= 0).slice(0, most);
    const cellsOf = ({ names, values }: Fix): string[] => {
      const row = Object.fromEntries(names.map((key, i) => [key, values[i]]));
      return keys.paths.map((path) => toCell(memberAt(row, path)));
    };
    return {
      format: name === 'json' || name === 'geojson' ? (hasOwn ? 'geojson' : 'json') : name,
      encoding,
      crs,
      hasPlainRows: plain >= 0,
      hasSegments: sample.some(({ own, segment }) => own && segment !== undefined),
      timeScale: this.session.timeScale,
      names: keys.names,
      fields: oneFieldEach(keys.names.length),
      rows: rows.map((fix) => ({ label: `${format.place} ${fix.line}`, cells: cellsOf(fix) })),
      own: hasOwn ? { ...format, columns: Object.fromEntries(columns) } : undefined,
    };
  }

  private hasPosition({ names, values }: Fix): boolean {
    const keys = new KeySet();
    keys.add(names, values);
    return keys.namePosition(this.job, this.settings);
  }

  /** A height that the sample did not show is not read, and that must not pass in silence. */
  private reportLate(fixes: readonly Fix[]): void {
    const { keys, format, reading, settings } = this;
    const { height, elevation, x } = reading.columns;
    if (x || settings.columns.height !== undefined) return;
    const report = (what: string, { line }: Fix): void =>
      settings.warn(
        `${what} first comes on ${format.place} ${line}, after the rows that decide the reading, and is not read.`,
      );
    const place = Object.keys(format.columns).findIndex((role) => /height|elevation/.test(role));
    const unread =
      height || elevation || this.hasReportedHeight
        ? undefined
        : fixes.find((fix) => hasValue(fix, place));
    if (unread) report('A height', unread);
    this.hasReportedHeight ||= unread !== undefined;

    // Keys within keys could be a height only if the position is among them.
    const isNested = keys.names[(reading.columns.lat?.number ?? 0) - 1]?.isNested;
    const seen = new Set<readonly string[]>();
    for (const fix of fixes) {
      if (fix.own || (!isNested && seen.has(fix.names))) continue;
      seen.add(fix.names);
      const fresh = keys.add(fix.names, fix.values);
      if (fresh === 0) continue;
      const late = keys.names.slice(-fresh);
      for (const at of rivalsFor(late, HEIGHT_ROLE))
        report(`The height ${quote(late[at].text)}`, fix);
    }
  }
}
