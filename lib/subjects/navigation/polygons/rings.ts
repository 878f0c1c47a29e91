// A polygon's rings, each with the area between its edges and the equator.
import { longitudeDifference, sumOf, type AngleUnit } from '../../../math/index.js';
import {
  ANGLE,
  checkChoice,
  defineRows,
  NUMBER,
  outOfRange,
  rangeError,
  warnOnce,
} from '../../../runtime/index.js';
import type { Options } from '../../../runtime/index.js';
import { onEllipsoid } from '../geodesic/series.js';
import { edgeTwin } from '../geodesic/twins.js';
import { FROM_TO } from '../kinds.js';
import { legsOf, type Part, type Vertices } from '../paths/read-geometry.js';
import type { EllipsoidOptions, Surface } from '../surface.js';

const measureEdges = defineRows({
  arguments: FROM_TO,
  outputs: { area: NUMBER, sweep: ANGLE },
  ...onEllipsoid('edge', edgeTwin),
});

export interface EdgesOption<Curved extends string> {
  /**
   * The kind of edge. 'straight' edges are straight in longitude and latitude, as in GeoJSON. The
   * function's description gives the default.
   */
  edges?: Curved | 'straight';
}

export const areStraight = (edges: unknown, curved: string): boolean =>
  edges !== undefined && checkChoice('options.edges', edges, [curved, 'straight']) === 'straight';

export interface Ring extends Part {
  /** Between its edges and the equator, over a². Eastward edges in the north count as positive. */
  readonly area: number;
  /** How often it goes eastward round the axis. */
  readonly turns: number;
}

/** Each ring's last row repeats its first. */
export interface Polygon extends Vertices {
  readonly parts: readonly Ring[];
  /** The longitude from each row to the next. */
  readonly sweep: Float64Array;
}

/** Closes each ring. An arc from pole to pole along one meridian gains a point on the equator. */
function closeRings({ lat, lon, parts }: Vertices, unit: AngleUnit, isStraight = false): Vertices {
  const pole = unit.quarterTurn;
  let room = lat.length + parts.length;
  for (let i = 0; i < lat.length; i++) if (Math.abs(lat[i]) === pole) room++;
  const [lats, lons] = [new Float64Array(room), new Float64Array(room)];
  let at = 0;
  const rings = parts.map(({ name, first, end, isHole, feature }): Part => {
    if (end - first > 1 && lat[first] === lat[end - 1] && lon[first] === lon[end - 1]) end--;
    if (end - first < 3)
      throw outOfRange(`the number of points in ${name}`, 'at least 3', end - first);
    const start = at;
    for (let i = first; i < end; i++) {
      const next = i + 1 < end ? i + 1 : first;
      lats[at] = lat[i];
      lons[at++] = lon[i];
      if (isStraight || lat[i] !== -lat[next]) continue;
      const sweep = Math.abs(longitudeDifference(lon[i], lon[next], unit));
      const isPolar = Math.abs(lat[i]) === pole;
      if (isPolar && sweep === 0) lons[at++] = lon[i];
      else if (isPolar ? sweep > 0 : sweep === 2 * pole)
        throw rangeError(
          `Expected no edge of ${name} to join antipodes, but that from point ${i - first} does`,
        );
    }
    lats[at] = lat[first];
    lons[at++] = lon[first];
    return { name, first: start, end: at, isHole, feature };
  });
  return { lat: lats.subarray(0, at), lon: lons.subarray(0, at), length: at, parts: rings };
}

/** Closed. Longitudes far beyond 180 are no map's: they are usually metres. */
export function straightRings(polygon: Vertices, unit: AngleUnit): Vertices {
  const most = 8 * unit.quarterTurn;
  for (const { name, first, end } of polygon.parts) {
    for (let i = first; i < end; i++) {
      if (Math.abs(polygon.lon[i]) > most)
        throw outOfRange(
          `the longitude of point ${i - first} of ${name}`,
          `from ${-most} to ${most} where edges are straight`,
          polygon.lon[i],
        );
    }
  }
  return closeRings(polygon, unit, true);
}

/** A box from longitude −180 to 180 has all its corners on one meridian. */
function warnOfBand(
  { name, first, end }: Part,
  lon: Float64Array,
  sweep: Float64Array,
  turn: number,
): void {
  let goesRound = false;
  for (let i = first; i < end - 1; i++) {
    if (!(Math.abs(sweep[i]) < 1e-9)) return;
    goesRound ||= Math.abs(lon[i + 1] - lon[i]) > turn / 2;
  }
  if (goesRound)
    warnOnce(
      'PELORUS_EDGES',
      `pelorus found nothing inside ${name}: its edges take the shortest way, so it is only a line along one meridian. For a band round the world, give edges: 'straight'`,
    );
}

export function measurePolygon(
  polygon: Vertices,
  { flattening, unit }: Surface,
  { angles, backend }: Options,
): Polygon {
  const vertices = closeRings(polygon, unit);
  const options = { angles, backend, ellipsoid: { a: 1, f: flattening } } as EllipsoidOptions;
  const edges = measureEdges(...legsOf(vertices), options);
  const parts = vertices.parts.map((part): Ring => {
    warnOfBand(part, vertices.lon, edges.sweep, 4 * unit.quarterTurn);
    const [area, sweep] = [edges.area, edges.sweep].map((column) =>
      sumOf(column.subarray(part.first, part.end - 1)),
    );
    return { ...part, area, turns: Math.round(sweep / (4 * unit.quarterTurn)) };
  });
  return { ...vertices, parts, sweep: edges.sweep };
}
