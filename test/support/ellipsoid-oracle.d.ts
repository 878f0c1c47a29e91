// The part of the oracle that the benchmarks use to fill their error columns.
import type { Columns, Ecef, Ellipsoid, Geodetic, NVectorPosition } from 'pelorus';

interface Worst {
  error: number;
  row: number;
}

export function worstGeodetic(
  ecef: Columns<Ecef>,
  geodetic: Columns<Geodetic>,
  options?: { angles?: string; ellipsoid?: Ellipsoid },
): Worst;
export function worstNVector(
  ecef: Columns<Ecef>,
  nVector: Columns<NVectorPosition>,
  options?: { ellipsoid?: Ellipsoid },
): Worst;
export function samplePositions(
  count: number,
  random: () => number,
): {
  geodetic: Columns<Geodetic>;
  ecef: Columns<Ecef>;
  worstGeodetic(result: Columns<Geodetic>): Worst;
  worstEcef(result: Columns<Ecef>): Worst;
};
export function positionsBetween(
  heights: readonly [number, number],
  count: number,
  random: () => number,
): Columns<Ecef>;

/** A number as [high, low]. */
type DoubleDouble = readonly [number, number];
export function normalAt(lat: number, lon: number): DoubleDouble[];
export function positionAt(normal: readonly DoubleDouble[], height: number): DoubleDouble[];
