// A path's legs in a tree of strips (Ballard, 1981): each node is an arc, and a distance from it.
// Boxes would be loose round a diagonal. Legs are grouped by where both their ends are, not by their
// order, so those of a path that goes back and forth share a strip.
import { longitudeDifference, Sum, type AngleUnit } from '../../../math/index.js';
import { outOfRange, runTwin } from '../../../runtime/index.js';
import { legsOf, type Vertices } from '../paths/read-geometry.js';
import { distanceTwin } from '../sphere/distance.js';
import { ARC, squaredChordToArc, writeArc, writePole } from './arcs.js';
import { ARC_NODE, INDEXED_LEG } from './parameters.js';
import { splitTree, type Tree } from './split-tree.js';
import { layoutOf, newTable, type Table } from './table.js';
import { newColumns, unitVectors, Vector, type Vectors } from './vectors.js';

export const NODE = layoutOf(ARC_NODE);
export const LEG = layoutOf(INDEXED_LEG);

const LEAF = 8;

/** It is empty if a point is missing, or a leg joins antipodes. */
export interface PathTable extends Table {
  readonly nodes: number;
  readonly legs: number;
}

/** Leg i runs from row i to row `ends[i]`: the next, or itself in a line of one point. */
interface Legs {
  readonly order: Int32Array;
  readonly ends: Int32Array;
  /** The radians to the start of each. */
  readonly starts: Float64Array;
}

function measureLegs(path: Vertices, unit: AngleUnit): Legs {
  const { lat, lon, length } = path;
  const { quarterTurn } = unit;
  const starts = new Float64Array(length);
  const columns = legsOf(path).flatMap((points) => [points.lat, points.lon]);
  runTwin(distanceTwin, columns, [starts], length - 1, {
    radius: 1,
    flattening: 0,
    unit,
    quarterTurn,
  });
  const [order, ends] = [new Int32Array(length), new Int32Array(length)];
  const sum = new Sum();
  let count = 0;
  let isDefined = true;
  for (const { first, end } of path.parts) {
    for (let i = first; i < end && (i === first || i + 1 < end); i++) {
      const next = (ends[i] = Math.min(i + 1, end - 1));
      const radians = next > i ? starts[i] : 0;
      const sweep = Math.abs(longitudeDifference(lon[i], lon[next], unit));
      const antipodal =
        lat[i] === -lat[next] && (sweep === 2 * quarterTurn || Math.abs(lat[i]) === quarterTurn);
      isDefined &&= !antipodal && !Number.isNaN(lat[i] + lat[next] + sweep);
      order[count++] = i;
      starts[i] = sum.value;
      sum.add(radians);
    }
  }
  return { order: order.subarray(0, isDefined ? count : 0), ends, starts };
}

/** The vectors of both ends, in an order that a leg and its reverse share. */
function keysOf({ order, ends }: Legs, vectors: Vectors): Float64Array[] {
  const keys = newColumns(6, ends.length);
  const [x, y, z] = vectors;
  for (let i = 0; i < order.length; i++) {
    const a = order[i];
    const b = ends[a];
    // Along a direction to which no usual path is square.
    const isReversed = x[a] - x[b] + 1.618 * (y[a] - y[b]) + 2.718 * (z[a] - z[b]) > 0;
    for (let axis = 0; axis < 3; axis++) {
      keys[axis][a] = vectors[axis][isReversed ? b : a];
      keys[axis + 3][a] = vectors[axis][isReversed ? a : b];
    }
  }
  return keys;
}

/** Writes the nodes, once the legs are in the table. Both kinds of record start with an arc. */
class Strips {
  private readonly point = new Vector();
  private readonly legsAt: number;

  constructor(
    private readonly doubles: Float64Array,
    private readonly tree: Tree,
  ) {
    this.legsAt = tree.firsts.length * NODE.width;
  }

  /** A node and those below it. Gives the greatest squared chord of its legs. */
  write(node: number): number {
    const { doubles, tree, point } = this;
    const at = node * NODE.width;
    const second = tree.seconds[node];
    const first = this.legsAt + tree.firsts[node] * LEG.width;
    const end = this.legsAt + tree.ends[node] * LEG.width;
    let longest = 0;
    let lowest = Infinity;
    if (second > 0) {
      const other = second * NODE.width;
      longest = Math.max(this.write(node + 1), this.write(second));
      lowest = Math.min(doubles[at + NODE.width + NODE.lowest], doubles[other + NODE.lowest]);
      this.span(at, at + NODE.width, other + 1, other - at - NODE.width);
    } else {
      for (let leg = first; leg < end; leg += LEG.width) {
        longest = Math.max(longest, point.read(doubles, leg).squaredChord(doubles, leg + ARC.end));
        lowest = Math.min(lowest, doubles[leg + LEG.index]);
      }
      this.span(at, first, end, LEG.width);
    }
    // The root's strip is never looked at.
    let furthest = node === 0 ? 4 : 0;
    for (let leg = first; leg < end && node > 0; leg += LEG.width) {
      for (let vertex = leg; vertex <= leg + ARC.end; vertex += ARC.end) {
        const chord = squaredChordToArc(point.read(doubles, vertex), doubles, at + NODE.arc);
        if (chord > furthest) furthest = chord;
      }
    }
    // A leg's chord is as near to the arc's sector as its ends are. Projecting it on to the sphere,
    // from no deeper than its middle, magnifies that (Dunkl and Williams, 1964).
    const radius = Math.sqrt(furthest);
    const depth = Math.sqrt(Math.max(0, 1 - longest / 4)) - radius / 2;
    doubles[at + NODE.radius] = depth > 0 ? radius / depth : 2;
    doubles[at + NODE.lowest] = lowest;
    doubles[at + NODE.second] = second;
    doubles[at + NODE.middle] = tree.middles[node];
    return longest;
  }

  /** Gives a node the arc between two ends of other arcs that are far apart. */
  private span(at: number, first: number, end: number, step: number): void {
    const { doubles, point } = this;
    const a = this.furthestFrom(first, first, end, step);
    const b = this.furthestFrom(a, first, end, step);
    // The pole of an arc between antipodes is all rounding.
    const isShort = point.read(doubles, a).squaredChord(doubles, b) < 3.9;
    for (let axis = 0; axis < 3; axis++) {
      doubles[at + NODE.arc + axis] = doubles[a + axis];
      doubles[at + NODE.arc + ARC.end + axis] = doubles[(isShort ? b : a) + axis];
    }
    writePole(doubles, at + NODE.arc);
  }

  private furthestFrom(from: number, first: number, end: number, step: number): number {
    const { doubles } = this;
    const point = this.point.read(doubles, from);
    let furthest = from;
    let greatest = 0;
    for (let arc = first; arc < end; arc += step) {
      for (let vertex = arc; vertex <= arc + ARC.end; vertex += ARC.end) {
        const chord = point.squaredChord(doubles, vertex);
        if (chord <= greatest) continue;
        greatest = chord;
        furthest = vertex;
      }
    }
    return furthest;
  }
}

/** `isBrief` makes it one leaf, which is the quickest for one query. */
export function pathTable(path: Vertices, unit: AngleUnit, isBrief = false): PathTable {
  if (path.length === 0) throw outOfRange('the number of points in path', 'at least 1', 0);
  const { lat, lon } = path;
  const legs = measureLegs(path, unit);
  const { order, ends, starts } = legs;
  const vectors = unitVectors(path, unit);
  const tree = isBrief
    ? splitTree(order, Infinity, [])
    : splitTree(order, LEAF, keysOf(legs, vectors));
  const nodes = tree.firsts.length;
  const { doubles, table } = newTable(nodes * NODE.width + order.length * LEG.width);
  for (let i = 0, at = nodes * NODE.width; i < order.length; i++, at += LEG.width) {
    const leg = order[i];
    writeArc(doubles, at + LEG.arc, vectors, leg, ends[leg]);
    doubles[at + LEG.ends] = lat[leg];
    doubles[at + LEG.ends + 1] = lon[leg];
    doubles[at + LEG.ends + 2] = lat[ends[leg]];
    doubles[at + LEG.ends + 3] = lon[ends[leg]];
    doubles[at + LEG.start] = starts[leg];
    doubles[at + LEG.index] = leg;
  }
  if (nodes > 0 && !isBrief) new Strips(doubles, tree).write(0);
  return { doubles, table, nodes, legs: order.length };
}
