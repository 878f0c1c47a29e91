// Lengths of paths, and points along them, for any kind of route.
import { Sum } from '../../../math/index.js';
import { defineReduction, numberOrColumn, outOfRange } from '../../../runtime/index.js';
import type { Columns, Options, OutOption, Values } from '../../../runtime/index.js';
import type { LatLon } from '../../geodetic/index.js';
import { onSurface, type PathOptions, type Routing } from '../surface.js';
import { geometry, legsOf, type Geometry, type Vertices } from './read-geometry.js';

const PATH = geometry('LineString');

function measure<Given>(
  { distance }: Routing<Given>,
  path: Vertices,
  options: Options,
): Float64Array {
  const cumulative = new Float64Array(path.lat.length);
  distance(...legsOf(path), { ...options, out: cumulative.subarray(1) });
  // The gap between two lines is no part of the path.
  for (const { first, end } of path.parts)
    if (first < end) cumulative[first] = Math.abs(0 * path.lat[first] * path.lon[first]);
  const sum = new Sum();
  for (let i = 0; i < cumulative.length; i++) cumulative[i] = sum.add(cumulative[i]).value;
  return cumulative;
}

export function cumulativeDistanceOf<Given>(
  routing: Routing<Given>,
): (path: Geometry, options?: PathOptions<Given>) => Float64Array {
  return defineReduction({
    arguments: { path: PATH },
    options: onSurface(routing.model, 'backend', 'unit'),
    reduce: ({ path }, { options }) => measure(routing, path, options),
  });
}

export function lengthOf<Given>(
  routing: Routing<Given>,
): (path: Geometry, options?: PathOptions<Given>) => number {
  const cumulativeDistance = cumulativeDistanceOf(routing);
  return (path, options) => cumulativeDistance(path, options).at(-1) ?? 0;
}

export type Along<Options> = <Distances extends number | Values>(
  path: Geometry,
  distance: Distances,
  options?: PathOptions<Options> &
    OutOption<[Distances] extends [number] ? LatLon : Columns<LatLon>>,
) => [Distances] extends [number] ? LatLon | null : Columns<LatLon>;

/** The first row of a rising column that is at least `x`, or its last. */
export function firstReaching(column: Float64Array, x: number): number {
  let [low, high] = [0, column.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (column[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

// Of the length, by which another back end or a sum in another order may overshoot the end.
const ROUNDING = 1e-12;

export function alongOf<Given>(routing: Routing<Given>, intermediate: unknown): Along<Given> {
  const between = intermediate as (...args: unknown[]) => LatLon | null;
  return defineReduction({
    arguments: { path: PATH, distances: numberOrColumn },
    options: onSurface(routing.model, 'backend', 'unit', 'out'),
    reduce({ path, distances }, { options }) {
      const cumulative = measure(routing, path, options);
      if (cumulative.length === 0)
        throw outOfRange('the number of points in path', 'at least 1', 0);
      const isOne = typeof distances === 'number';
      const wanted = isOne ? Float64Array.of(distances) : distances;
      const total = cumulative[cumulative.length - 1];
      const furthest = total + ROUNDING * total + 1e-8 * +(total > 0);
      const legs = Array.from({ length: 5 }, () => new Float64Array(wanted.length));
      const [lat1, lon1, lat2, lon2, fraction] = legs;
      for (let i = 0; i < wanted.length; i++) {
        const distance = Math.min(wanted[i], total);
        const end = firstReaching(cumulative, distance);
        const start = Math.max(0, end - 1);
        lat1[i] = path.lat[start];
        lon1[i] = path.lon[start];
        lat2[i] = path.lat[end];
        lon2[i] = path.lon[end];
        fraction[i] = end && (distance - cumulative[start]) / (cumulative[end] - cumulative[start]);
        if (!(wanted[i] >= 0 && wanted[i] <= furthest)) fraction[i] = NaN;
      }
      if (isOne && Number.isNaN(fraction[0])) return null;
      const row = isOne ? legs.map((column) => column[0]) : legs;
      const [from, to] = [0, 2].map((at) => ({ lat: row[at], lon: row[at + 1] }));
      return between(from, to, row[4], { ...options, unit: undefined });
    },
  }) as Along<Given>;
}
