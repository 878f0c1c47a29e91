// From two systems and a route between their datums to the steps that compute it.
import { sharedTable, stepOf, type Step } from '../../runtime/index.js';
import {
  AFFINE_KERNEL,
  affineOf,
  compose,
  endOf,
  gridStep,
  IDENTITY,
  offsetStep,
  reversed,
  startOf,
} from '../datum/index.js';
import type { Affine, Leg, Operation, ShiftGrid } from '../datum/index.js';
import {
  GEODETIC_BY_TIER,
  geodeticKernel,
  geodeticParameters,
  geodeticToEcefTwin,
} from '../geodetic/index.js';
import type { Ellipsoid } from '../geodetic/index.js';
import type { Chain } from './chain.js';
import type { Crs } from './definitions/model.js';

const isIdentity = (affine: Affine): boolean => affine.every((x, i) => x === IDENTITY[i]);

/** GRS80 and WGS84 are: they differ by 0.1 mm. */
export const areAlike = (a: Ellipsoid, b: Ellipsoid): boolean =>
  Math.abs(a.a - b.a) + a.a * Math.abs(a.f - b.f) < 2e-4;

/** Adds steps, and goes through ECEF only where a shift needs it. Neighbouring linear steps merge. */
class Pipeline {
  readonly steps: Step[] = [];
  /** What is still to be done to ECEF, and the ellipsoid of the columns, or none if they are ECEF. */
  private affine = IDENTITY;
  private ellipsoid: Ellipsoid | undefined = undefined;

  start({ kind, datum, unit, signs, projection, primeMeridian }: Crs): void {
    if (kind === 'geocentric') return this.shift(scaling(unit.metres, unit.metres, unit.metres));
    this.ellipsoid = datum.ellipsoid;
    if (!projection) return this.offset(0, primeMeridian);
    this.linear(scaling(signs[0] * unit.metres, signs[1] * unit.metres, 1));
    this.steps.push(projection.inverse);
  }

  shift(affine: Affine): void {
    this.affine = compose(this.affine, affine);
  }

  offset(lat: number, lon: number): void {
    if (lat !== 0 || lon !== 0) this.steps.push(offsetStep(lat, lon));
  }

  /** Latitudes and longitudes stay as they are, and are now on this ellipsoid. */
  relabel(ellipsoid: Ellipsoid): void {
    if (this.ellipsoid && isIdentity(this.affine)) this.ellipsoid = ellipsoid;
  }

  toGeodetic(ellipsoid: Ellipsoid): void {
    if (!this.ellipsoid || !isIdentity(this.affine) || !areAlike(this.ellipsoid, ellipsoid)) {
      this.toEcef();
      const parameters = geodeticParameters({ ellipsoid });
      this.steps.push(stepOf(GEODETIC_BY_TIER(parameters), parameters, []));
    }
    this.ellipsoid = ellipsoid;
  }

  finish({ kind, datum, unit, signs, projection, primeMeridian }: Crs): void {
    if (kind === 'geocentric') {
      this.shift(scaling(1 / unit.metres, 1 / unit.metres, 1 / unit.metres));
      this.toEcef();
    } else if (projection) {
      this.toGeodetic(datum.ellipsoid);
      this.steps.push(projection.forward);
      this.linear(scaling(signs[0] / unit.metres, signs[1] / unit.metres, 1));
    } else {
      this.toGeodetic(datum.ellipsoid);
      this.offset(0, -primeMeridian);
      // Something must still refuse a latitude of 100.
      if (this.steps.length === 0) this.steps.push(offsetStep(0, 0));
    }
  }

  private toEcef(): void {
    const { ellipsoid } = this;
    if (ellipsoid) this.steps.push(stepOf(TO_ECEF, geodeticParameters({ ellipsoid }), []));
    this.linear(this.affine);
    [this.ellipsoid, this.affine] = [undefined, IDENTITY];
  }

  private linear(affine: Affine): void {
    if (!isIdentity(affine)) this.steps.push(stepOf(AFFINE_KERNEL, { affine }, []));
  }
}

const TO_ECEF = geodeticKernel('geodeticToEcef', geodeticToEcefTwin);

const scaling = (x: number, y: number, z: number): Affine =>
  Float64Array.of(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0);

/** One table for a kernel, and where each grid starts in it. */
function joinTables(grids: readonly ShiftGrid[]): [Float32Array | undefined, number[]] {
  let length = 0;
  const starts = grids.map(({ table }) => (length += table.length) - table.length);
  if (grids.length < 2) return [grids[0]?.table, starts];
  const joined = sharedTable(length);
  grids.forEach(({ table }, i) => joined.set(table, starts[i]));
  return [joined, starts];
}

/** The chains there and back. `gridOf` gives the grid of an operation that has one. */
export function chainsOf(
  from: Crs,
  to: Crs,
  legs: readonly Leg[],
  epoch: number,
  gridOf: (operation: Operation) => ShiftGrid,
): [Chain, Chain] {
  const gridded = legs.map(({ operation }) => operation).filter(({ files }) => files);
  const grids = gridded.map(gridOf);
  const [table, starts] = joinTables(grids);
  const keepsHeight = (!from.hasHeight && !to.hasHeight) || from.isCompound || to.isCompound;

  function chain(source: Crs, target: Crs, route: readonly Leg[]): Chain {
    const pipeline = new Pipeline();
    pipeline.start(source);
    // With no route, the datums are taken for one.
    if (route.length === 0 && target.kind !== 'geocentric')
      pipeline.relabel(target.datum.ellipsoid);
    for (const leg of route) {
      const { operation, backwards } = leg;
      if (!operation.files && !operation.offset) {
        pipeline.shift(affineOf(leg, epoch));
        continue;
      }
      const [at, sign] = [gridded.indexOf(operation), backwards ? -1 : 1];
      pipeline.toGeodetic(startOf(leg).ellipsoid);
      if (operation.offset) pipeline.offset(sign * operation.offset[0], sign * operation.offset[1]);
      else pipeline.steps.push(gridStep(grids[at], starts[at], backwards));
      pipeline.relabel(endOf(leg).ellipsoid);
    }
    pipeline.finish(target);
    return { steps: pipeline.steps, keepsHeight, table };
  }
  return [chain(from, to, legs), chain(to, from, reversed(legs))];
}
