// Exact positions by the billion. One parallel of latitude and height crosses a set of meridians, so
// each point costs two double-double products, and a result is judged to first order.
import type { Columns, Ecef, Geodetic } from 'pelorus';
import { normalAt, positionAt } from '../../test/support/ellipsoid-oracle.js';

const A = 6378137;
const E2 = (2 - 1 / 298.257223563) / 298.257223563;
const RADIAN = Math.PI / 180;

const upperHalf = (x: number): number => 134217729 * x - (134217729 * x - x);

/** What rounding took from a × b (Dekker). */
function productError(a: number, b: number): number {
  const ah = upperHalf(a);
  const bh = upperHalf(b);
  return ah * bh - a * b + ah * (b - bh) + (a - ah) * bh + (a - ah) * (b - bh);
}

export class Parallels {
  readonly ecef: Columns<Ecef>;
  private readonly meridians: Float64Array;
  /** From each rounded position to the exact one: east, north and up. */
  private readonly offsets: Float64Array;
  private parallel = { lat: 0, height: 0, perLat: 0, perLon: 0, scale: 1 };

  constructor(private readonly lon: Float64Array) {
    const column = (): Float64Array => new Float64Array(lon.length);
    this.ecef = { x: column(), y: column(), z: column() };
    this.offsets = new Float64Array(3 * lon.length);
    this.meridians = Float64Array.from([...lon].flatMap((l) => normalAt(0, l).slice(0, 2).flat()));
  }

  /** Fills `ecef`. */
  moveTo(lat: number, height: number): void {
    const { meridians, offsets, ecef } = this;
    const normal = normalAt(lat, 0);
    const [[q, qLow], , [z, dz]] = positionAt(normal, height);
    const [[cosLat], , [sinLat]] = normal;
    for (let i = 0; i < this.lon.length; i++) {
      const cos = meridians[4 * i];
      const sin = meridians[4 * i + 2];
      const xLow = productError(q, cos) + q * meridians[4 * i + 1] + qLow * cos;
      const yLow = productError(q, sin) + q * meridians[4 * i + 3] + qLow * sin;
      const dx = xLow - ((ecef.x[i] = q * cos + xLow) - q * cos);
      const dy = yLow - ((ecef.y[i] = q * sin + yLow) - q * sin);
      const outward = dx * cos + dy * sin;
      offsets[3 * i] = dy * cos - dx * sin;
      offsets[3 * i + 1] = dz * cosLat - outward * sinLat;
      offsets[3 * i + 2] = dz * sinLat + outward * cosLat;
    }
    ecef.z.fill(z);
    const perLat = ((A * (1 - E2)) / (1 - E2 * sinLat ** 2) ** 1.5 + height) * RADIAN;
    const scale = Math.max(1, Math.hypot(q, z) / 6.5e6);
    this.parallel = { lat, height, perLat, perLon: q * RADIAN, scale };
  }

  /** The largest scaled error in metres, where NaN counts as infinite, and its row. */
  worst(result: Columns<Geodetic>): { error: number; row: number } {
    const { offsets, lon } = this;
    const { lat, height, perLat, perLon, scale } = this.parallel;
    let [most, row] = [-1, 0];
    for (let i = 0; i < lon.length; i++) {
      const east = offsets[3 * i] + (result.lon[i] - lon[i]) * perLon;
      const north = offsets[3 * i + 1] + (result.lat[i] - lat) * perLat;
      const up = offsets[3 * i + 2] + (result.height[i] - height);
      const square = east * east + north * north + up * up;
      if (square <= most) continue;
      most = Number.isNaN(square) ? Infinity : square;
      row = i;
    }
    return { error: Math.sqrt(most) / scale, row };
  }
}
