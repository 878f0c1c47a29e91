// From a batch of one kind to results of another: read, add heights, shift the datum, write.
import type { Columns } from '../../runtime/index.js';
import type { Datum } from '../../subjects/datum/index.js';
import type { Origin } from '../../subjects/frames/index.js';
import { ecefToGeodetic, type Ecef, type Ellipsoid } from '../../subjects/geodetic/index.js';
import type { Geoid } from '../../subjects/geoid/index.js';
import { BAD, GOOD } from '../formats/batch.js';
import type {
  KindName,
  NamedColumns,
  Reader,
  Result,
  ResultColumn,
  RowBatch,
} from '../formats/batch.js';
import { TableError, type ReadSettings } from '../text/settings.js';
import { EcefDoubts } from './doubts.js';
import { Heights } from './heights.js';
import { kindNamed } from './kind-named.js';
import { inMetres, type Context, type Kind, type KindSettings } from './kinds.js';
import { ColumnPool, Positions } from './position.js';

export interface ChainSettings extends ReadSettings, KindSettings {
  readonly to: KindName;
  /** In degrees. The default is the first good row. */
  readonly origin?: Origin;
  readonly datum?: { readonly from: Datum; readonly to: Datum; readonly epoch?: number };
  readonly geoid?: Geoid;
  /** Only their differences will be used, so an elevation serves as well. */
  readonly areHeightsRelative?: boolean;
}

interface Shift {
  readonly ellipsoids: readonly [from: Ellipsoid | undefined, to: Ellipsoid | undefined];
  readonly apply?: (ecef: Columns<Ecef>, out: Columns<Ecef>) => Columns<Ecef>;
}

async function shiftFor({ datum, ellipsoid, backend }: ChainSettings): Promise<Shift> {
  if (!datum) return { ellipsoids: [ellipsoid, ellipsoid] };
  const { checkDatum, shiftDatum } = await import('../../subjects/datum/index.js');
  return {
    ellipsoids: [checkDatum('from', datum.from).ellipsoid, checkDatum('to', datum.to).ellipsoid],
    apply: (ecef, out) => shiftDatum(ecef, { ...datum, backend, out }),
  };
}

const isGeocentric = (ellipsoid: Ellipsoid | undefined): boolean =>
  !ellipsoid || ellipsoid.a === 6378137;

const withZeros = (heights: Float64Array, to: Float64Array): Float64Array => {
  for (let row = 0; row < to.length; row++) to[row] = heights[row] || 0;
  return to;
};

function areFinite(column: Float64Array, count: number): boolean {
  for (let row = 0; row < count; row++) if (column[row] * 0 !== 0) return false;
  return true;
}

export class Chain {
  readonly results: readonly Result[];
  private readonly pool = new ColumnPool();
  private readonly heights: Heights;
  private readonly doubts: EcefDoubts | undefined;
  private readonly adds: { readonly height: boolean; readonly elevation: boolean };
  private origin: Origin | undefined;

  private constructor(
    private readonly reader: Reader,
    private readonly from: Kind,
    private readonly to: Kind,
    private readonly shift: Shift,
    private readonly settings: ChainSettings,
    keepsItsFields: boolean,
  ) {
    const { geoid, origin, warn, nameOfSetting } = settings;
    if (from.isLocal && !origin)
      throw new TableError(
        `Local positions need their origin: give it with ${nameOfSetting('origin')}`,
      );
    if (from.isLocal && to.isLocal && shift.apply)
      throw new TableError('One origin cannot be in two datums: convert in two steps');
    if (geoid && !shift.ellipsoids.some(isGeocentric))
      throw new TableError('A geoid gives heights above WGS84 or GRS80, and neither is in use');
    // A table keeps its own heights, but from any other format they would be lost.
    const height = Boolean(to.isFlat) && (settings.to === 'geodetic' || !keepsItsFields);
    const hasElevations = reader.heights.includes('elevation');
    const elevation =
      Boolean(to.isFlat) &&
      (keepsItsFields
        ? Boolean(geoid) && !hasElevations
        : Boolean(geoid) || reader.heights[0] === 'elevation');
    this.adds = { height, elevation };
    const more = inMetres(
      ['height', 'elevation'].filter((_, i) => [height, elevation][i]),
      settings,
    );
    this.results = [
      ...to.results(settings),
      ...more.map((result) => ({ ...result, optional: true })),
    ];
    this.heights = new Heights(
      reader,
      settings,
      (height || !to.isFlat) && !settings.areHeightsRelative,
    );
    if (from.isFlat && !to.isFlat && this.heights.areAbsent && settings.columns.height !== false)
      warn(
        keepsItsFields
          ? `No height column: every height is taken as 0. ${nameOfSetting('height')} names one.`
          : 'No heights: every height is taken as 0.',
      );
    this.doubts = reader.kind === 'ecef' && keepsItsFields ? new EcefDoubts(settings) : undefined;
    this.origin = origin;
  }

  /** `keepsItsFields` says that the output will have all that the input had. */
  static async open(
    reader: Reader,
    settings: ChainSettings,
    keepsItsFields: boolean,
  ): Promise<Chain> {
    const [from, to, shift] = await Promise.all([
      kindNamed(reader.kind),
      kindNamed(settings.to),
      shiftFor(settings),
    ]);
    return new Chain(reader, from, to, shift, settings, keepsItsFields);
  }

  /** In the order of `results`. A row that has none is marked as bad. */
  convert(batch: RowBatch): ResultColumn[] {
    const { pool, from, to, shift, settings, adds } = this;
    const { backend, accuracy, geoid } = settings;
    pool.startBatch(batch.count);
    this.doubts?.look(batch);
    const values: NamedColumns = Object.fromEntries(
      Object.entries(batch.values).map(([name, column]) => [name, column.subarray(0, batch.count)]),
    );
    const [before, after] = shift.ellipsoids.map((ellipsoid) => ({
      pool,
      ellipsoid,
      backend,
      accuracy,
      settings,
      values,
      origin: this.origin as Origin,
    }));

    const read = from.read(before);
    // The geoid belongs on the side whose ellipsoid is its own.
    const [early, late] = isGeocentric(before.ellipsoid) ? [geoid] : [undefined, geoid];
    let known: Float64Array | undefined;
    let source = new Positions(read as Columns<Ecef>, before);
    if ('lat' in read) {
      known = this.heights.of(batch, values, read, geoid, pool);
      const mayBeZero = to.isFlat || this.heights.areAbsent;
      source = new Positions(
        { ...read, height: mayBeZero ? withZeros(known, pool.column()) : known },
        before,
      );
    }
    let target = shift.apply
      ? new Positions(shift.apply(source.ecef, pool.record('x', 'y', 'z')), after)
      : source;
    if (late && known && this.reader.heights.includes('elevation')) {
      const { lat, lon } = target.geodetic;
      known = this.heights.of(batch, values, { lat, lon }, late, pool);
      target = new Positions({ lat, lon, height: withZeros(known, pool.column()) }, after);
    }

    if (to.isLocal && !this.findOrigin(batch, target)) return this.results.map(() => pool.column());
    const results = to.write(target, { ...after, origin: this.origin as Origin } satisfies Context);
    // A height that was not known stays so.
    const ifKnown = (column: Float64Array): Float64Array =>
      known ? column.map((x, row) => x + 0 * (known as Float64Array)[row]) : column;
    if (adds.height) results.push(ifKnown(target.geodetic.height));
    if (adds.elevation) {
      const modelled =
        geoid && ifKnown(geoid.elevation((early ? source : target).geodetic, { backend }));
      const given = values.elevation as Float64Array | undefined;
      results.push(
        modelled?.map((x, row) => (given && !Number.isNaN(given[row]) ? given[row] : x)) ??
          (given as Float64Array),
      );
    }
    this.markFailures(batch, results, known);
    return results;
  }

  /** The first good row, but never the Earth's centre, which means no fix. */
  private findOrigin({ count, kinds, lines }: RowBatch, { given, side }: Positions): boolean {
    for (let row = 0; !this.origin && row < count; row++) {
      if (kinds[row] !== GOOD) continue;
      const [a, b, c] = (
        'x' in given ? [given.x, given.y, given.z] : [given.lat, given.lon, given.height]
      ).map((column) => column[row]);
      if (Number.isFinite(a + b + c) && !('x' in given && a === 0 && b === 0 && c === 0)) {
        this.origin =
          'x' in given
            ? ecefToGeodetic({ x: a, y: b, z: c }, { ellipsoid: side.ellipsoid })
            : { lat: a, lon: b, height: c };
      } else {
        kinds[row] = BAD;
        this.reader.badRows.add(
          lines[row],
          'it comes before the first whole fix, which is the origin',
        );
      }
    }
    return this.origin !== undefined;
  }

  private markFailures(
    { count, kinds, lines, values }: RowBatch,
    results: readonly ResultColumn[],
    heights?: Float64Array,
  ): void {
    for (const [i, column] of results.entries()) {
      if (this.results[i].optional && (heights || this.results[i].name === 'elevation')) continue;
      if (column instanceof Float64Array && areFinite(column, count)) continue;
      const isText = Array.isArray(column);
      for (let row = 0; row < count; row++) {
        if ((isText ? column[row] !== '' : Number.isFinite(column[row])) || kinds[row] !== GOOD)
          continue;
        let reason =
          this.from.isFlat || (this.to.isFlat && this.settings.to !== 'geodetic')
            ? 'the position is outside what can be converted'
            : 'the position is too large';
        if (!this.to.isFlat && !this.heights.areAbsent && Number.isNaN(heights?.[row]))
          reason = 'the height is missing';
        if (this.settings.to === 'teme' && Number.isNaN(values.time[row]))
          reason = 'the date or the time is missing';
        kinds[row] = BAD;
        this.reader.badRows.add(lines[row], reason);
      }
    }
  }
}
