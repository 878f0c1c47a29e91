// Points in a tree of boxes round their unit vectors.
import type { AngleUnit } from '../../../math/index.js';
import type { Points } from '../paths/read-geometry.js';
import { INDEXED_POINT } from './parameters.js';
import { splitTree } from './split-tree.js';
import { BOX, layoutOf, newTable, writeBoxes, type Table } from './table.js';
import { unitVectors } from './vectors.js';

export const POINT = layoutOf(INDEXED_POINT);

export interface PointTable extends Table {
  readonly nodes: number;
  /** Those that are not missing. */
  readonly points: number;
  /** With those that are. */
  readonly length: number;
}

const LEAF = 16;

/** `isBrief` makes it one leaf, which is the quickest for one query. */
export function pointTable({ lat, lon }: Points, unit: AngleUnit, isBrief = false): PointTable {
  const vectors = unitVectors({ lat, lon }, unit);
  const [x, y, z] = vectors;
  const present = new Int32Array(lat.length);
  let points = 0;
  for (let i = 0; i < lat.length; i++) if (!Number.isNaN(x[i])) present[points++] = i;
  const tree = splitTree(present.subarray(0, points), isBrief ? Infinity : LEAF, vectors, [
    lat,
    lon,
  ]);
  const nodes = tree.firsts.length;
  const { doubles, table } = newTable(nodes * BOX.width + points * POINT.width);
  for (let place = 0, at = nodes * BOX.width; place < points; place++, at += POINT.width) {
    const i = present[place];
    doubles[at + POINT.vector] = x[i];
    doubles[at + POINT.vector + 1] = y[i];
    doubles[at + POINT.vector + 2] = z[i];
    doubles[at + POINT.lat] = lat[i];
    doubles[at + POINT.lon] = lon[i];
    doubles[at + POINT.index] = i;
  }
  writeBoxes(doubles, tree, doubles.subarray(nodes * BOX.width + POINT.vector), POINT.width, 0);
  return { doubles, table, nodes, points, length: lat.length };
}

/** As they were given. */
export function pointsIn({ doubles, nodes, length }: PointTable): Points {
  const [lat, lon] = [new Float64Array(length).fill(NaN), new Float64Array(length)];
  for (let at = nodes * BOX.width; at < doubles.length; at += POINT.width) {
    const i = doubles[at + POINT.index];
    lat[i] = doubles[at + POINT.lat];
    lon[i] = doubles[at + POINT.lon];
  }
  return { lat, lon };
}
