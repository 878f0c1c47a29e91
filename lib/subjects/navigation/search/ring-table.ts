// The rings of polygons in a tree of boxes, each ring with its own tree of strips.
import { wrapLongitude, type AngleUnit } from '../../../math/index.js';
import type { Options, ParametersOf } from '../../../runtime/index.js';
import { refuseMissing, type Part, type Vertices } from '../paths/read-geometry.js';
import { measurePolygon, straightRings, type Polygon } from '../polygons/rings.js';
import { SPHERE } from '../surface.js';
import { INDEXED_RING, VERTEX, type RING_PARAMETERS } from './parameters.js';
import { eastOfSeam } from './queries.js';
import { splitTree } from './split-tree.js';
import { Chains, countStrips, MARGIN, STRIP_AT } from './strips.js';
import { BOX, layoutOf, newTable, writeBoxes, type Table } from './table.js';
import { newColumns, unitVectors, type Vectors } from './vectors.js';

export const RING = layoutOf(INDEXED_RING);
export const VERTEX_AT = layoutOf(VERTEX);

export interface RingTable extends Table, ParametersOf<typeof RING_PARAMETERS> {
  readonly unit: AngleUnit;
  /** Of each ring: the outer ring of its polygon, and its feature. */
  readonly shells: Int32Array;
  readonly features: Int32Array;
}

/** Closed, with the longitudes that a kernel compares. */
interface Rings extends Vertices {
  readonly parts: readonly (Part & { readonly holdsSouthPole?: boolean })[];
}

/** An edge over a pole gains a vertex there, so that every edge goes the shorter way round. */
function sphericalRings({ lat, lon, sweep, parts }: Polygon, unit: AngleUnit): Rings {
  const pole = unit.quarterTurn;
  const isOverPole = (angle: number): boolean => Math.abs(angle) > 2 * pole * (1 - 1e-15);
  let room = lat.length;
  for (let i = 0; i < sweep.length; i++) room += +isOverPole(sweep[i]);
  const [lats, lons] = newColumns(2, room);
  let at = 0;
  const rings = parts.map(({ first, end, area, turns, ...part }) => {
    const start = at;
    for (let i = first; i < end; i++) {
      lats[at] = lat[i];
      lons[at++] = eastOfSeam(lon[i], unit);
      if (i + 1 === end || !isOverPole(sweep[i])) continue;
      lats[at] = lat[i] + lat[i + 1] > 0 ? pole : -pole;
      lons[at++] = eastOfSeam(wrapLongitude(lon[i], unit) + sweep[i] / 2, unit);
    }
    // 2π turns − area is the side without the south pole, and a ring encloses its smaller side.
    const holdsSouthPole = Math.abs(2 * Math.PI * turns - area) > 2 * Math.PI;
    return { ...part, first: start, end: at, holdsSouthPole };
  });
  return { lat: lats.subarray(0, at), lon: lons.subarray(0, at), length: at, parts: rings };
}

/** The least x, y and z of all that a ring holds, and then the greatest. */
function boxOf(vectors: Vectors, { first, end }: Part, cosine: number): number[] {
  const box = [-2, -2, -2, 2, 2, 2];
  for (let axis = 0; axis < 3 && cosine > 0; axis++) {
    const column = vectors[axis];
    let least = column[first];
    let greatest = least;
    for (let i = first; i < end; i++) {
      least = Math.min(least, column[i]);
      greatest = Math.max(greatest, column[i]);
    }
    // The sphere bulges above the vertices' hull.
    box[axis] = Math.min(least, least / cosine) - MARGIN;
    box[axis + 3] = Math.max(greatest, greatest / cosine) + MARGIN;
  }
  return box;
}

interface Entry {
  readonly ring: number;
  readonly shift: number;
  readonly box: readonly number[];
}

/** A straight ring that is written past longitude 180 is entered once for each turn it reaches. */
function entriesOf(ring: number, box: readonly number[], turn: number): Entry[] {
  const entries = [];
  for (let k = Math.round(box[0] / turn); k <= Math.round(box[3] / turn); k++)
    entries.push({ ring, shift: k * turn, box: box.map((x, i) => (i % 3 ? x : x - k * turn)) });
  return entries;
}

/** `isBrief` leaves out the strips, which only pay for themselves over several queries. */
export function ringTable(
  polygons: Vertices,
  isStraight: boolean,
  options: Options,
  isBrief = false,
): RingTable {
  const surface = SPHERE.parameters(options);
  const { unit, quarterTurn } = surface;
  const closed = isStraight
    ? straightRings(polygons, unit)
    : measurePolygon(polygons, surface, options);
  refuseMissing(polygons);
  const { lat, lon, length, parts }: Rings = isStraight
    ? closed
    : sphericalRings(closed as Polygon, unit);
  const vectors = isStraight
    ? [lon, lat, new Float64Array(length).fill(1)]
    : unitVectors({ lat, lon }, unit);
  const chains = new Chains(vectors, isStraight);

  const [shells, features] = [new Int32Array(parts.length), new Int32Array(parts.length)];
  const stripsOf = ({ first, end }: Part): number => (isBrief ? 0 : countStrips(end - first - 1));
  const entries = parts.flatMap((part, ring) => {
    const { first, end, isHole, feature } = part;
    shells[ring] = isHole ? shells[ring - 1] : ring;
    features[ring] = feature;
    const box = boxOf(vectors, part, chains.project(first, end - 1));
    return isStraight ? entriesOf(ring, box, 4 * quarterTurn) : { ring, shift: 0, box };
  });
  const corners = newColumns(6, entries.length);
  entries.forEach(({ box }, i) => box.forEach((x, f) => (corners[f][i] = x)));
  const tree = splitTree(
    new Int32Array(entries.length).map((_, i) => i),
    1,
    corners,
  );

  const [nodes, rings] = [tree.firsts.length, entries.length];
  const strips = parts.reduce((sum, part) => sum + stripsOf(part), 0);
  const ringsAt = nodes * BOX.width;
  const stripsAt = ringsAt + rings * RING.width;
  const verticesAt = stripsAt + strips * STRIP_AT.width;
  const { doubles, table } = newTable(verticesAt + length * VERTEX_AT.width);
  const boxes = new Float64Array(6 * rings);
  tree.order.forEach((entry, place) => boxes.set(entries[entry].box, 6 * place));
  writeBoxes(doubles, tree, boxes, 6, 3);
  // Vertices and strips are in the tree's order, in which a kernel reads them.
  const placed: (readonly [vertex: number, strip: number] | undefined)[] = Array(parts.length);
  let [vertex, strip] = [0, 0];
  tree.order.forEach((entry, place) => {
    const { ring, shift } = entries[entry];
    const { first, end, holdsSouthPole = false } = parts[ring];
    if (!placed[ring]) {
      placed[ring] = [vertex, strip];
      if (!isBrief)
        chains.writeStrips(doubles, stripsAt + strip * STRIP_AT.width, first, end - first - 1);
      strip += stripsOf(parts[ring]);
      for (let i = first; i < end; i++, vertex++) {
        doubles[verticesAt + vertex * VERTEX_AT.width + VERTEX_AT.lon] = lon[i];
        doubles[verticesAt + vertex * VERTEX_AT.width + VERTEX_AT.lat] = lat[i];
      }
    }
    const at = ringsAt + place * RING.width;
    doubles[at + RING.index] = ring;
    doubles[at + RING.shift] = shift;
    doubles[at + RING.holdsSouthPole] = +holdsSouthPole;
    doubles[at + RING.edges] = end - first - 1;
    [doubles[at + RING.firstVertex], doubles[at + RING.firstStrip]] = placed[ring];
  });
  const counts = { nodes, rings, strips, vertices: length };
  return {
    doubles,
    table,
    unit,
    quarterTurn,
    isStraight: +isStraight,
    ...counts,
    shells,
    features,
  };
}
