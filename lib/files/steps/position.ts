// The positions of a batch on their way from one kind to another, in whichever form is asked for.
import type { Backend, Columns } from '../../runtime/index.js';
import { ecefToGeodetic, geodeticToEcef } from '../../subjects/geodetic/index.js';
import type { Ecef, Ellipsoid, Geodetic } from '../../subjects/geodetic/index.js';
import { BATCH_ROWS, type NamedColumns } from '../formats/batch.js';

/** Lends columns for one batch, and then the same ones again for the next. */
export class ColumnPool {
  private readonly columns: Float64Array[] = [];
  private next = 0;
  count = 0;

  startBatch(count: number): void {
    [this.count, this.next] = [count, 0];
  }

  column(): Float64Array {
    return (this.columns[this.next++] ??= new Float64Array(BATCH_ROWS)).subarray(0, this.count);
  }

  record<Name extends string>(...names: Name[]): Record<Name, Float64Array> {
    return Object.fromEntries(names.map((name) => [name, this.column()])) as Record<
      Name,
      Float64Array
    >;
  }
}

/** One side of any datum shift. */
export interface Side {
  readonly pool: ColumnPool;
  readonly ellipsoid: Ellipsoid | undefined;
  readonly backend: Backend | undefined;
  readonly accuracy?: number;
}

export class Positions {
  private converted: Columns<Ecef> | Columns<Geodetic> | undefined;

  constructor(
    readonly given: Columns<Ecef> | Columns<Geodetic>,
    readonly side: Side,
    /** In the coordinate reference system of the results, if that is one. */
    readonly transformed?: NamedColumns,
  ) {}

  get ecef(): Columns<Ecef> {
    const {
      given,
      side: { pool, ellipsoid, backend },
    } = this;
    if ('x' in given) return given;
    return (this.converted ??= geodeticToEcef(given, {
      ellipsoid,
      backend,
      out: pool.record('x', 'y', 'z'),
    })) as Columns<Ecef>;
  }

  /** In degrees. */
  get geodetic(): Columns<Geodetic> {
    if ('lat' in this.given) return this.given;
    return (this.converted ??= this.solve('degrees')) as Columns<Geodetic>;
  }

  get inRadians(): Columns<Geodetic> {
    if ('x' in this.given) return this.solve('radians');
    const { lat, lon, height } = this.given;
    return { lat: toRadians(lat), lon: toRadians(lon), height };
  }

  private solve(angles: 'degrees' | 'radians'): Columns<Geodetic> {
    const { pool, ellipsoid, backend, accuracy } = this.side;
    return ecefToGeodetic(this.ecef, {
      ellipsoid,
      backend,
      accuracy,
      angles,
      out: pool.record('lat', 'lon', 'height'),
    });
  }
}

export const toRadians = (degrees: Float64Array): Float64Array =>
  degrees.map((x) => (x / 90) * (Math.PI / 2));
