// The twins of native/kernels/search/points.h.
import { checkUnit, guarded, NUMBER, operandList, withScratch } from '../../../runtime/index.js';
import type { Kernel, Options, ParametersOf } from '../../../runtime/index.js';
import { distanceTwin } from '../sphere/distance.js';
import { SPHERE, type Surface } from '../surface.js';
import { matchesTwin, NO_ROOM } from './matches.js';
import { CHORD_SLACK, POINT_PARAMETERS } from './parameters.js';
import { POINT, type PointTable } from './point-table.js';
import { BOX } from './table.js';
import { Vector } from './vectors.js';

export interface PointQuery extends PointTable, Surface, ParametersOf<typeof POINT_PARAMETERS> {}

export function pointQuery(
  { doubles, table, nodes, points, length }: PointTable,
  options: Options,
  within: number,
  limit: number,
  isPairs = 0,
): PointQuery {
  const { radius, flattening, unit, quarterTurn } = SPHERE.parameters(options);
  const metres = checkUnit(options.unit);
  // Written out, since spreading costs as much as a search.
  return {
    doubles,
    table,
    nodes,
    points,
    length,
    radius,
    flattening,
    unit,
    quarterTurn,
    metres,
    within,
    limit,
    isPairs,
  };
}

/** The chord of a distance in the query's unit. */
export const chordOf = (distance: number, { metres, radius }: PointQuery): number =>
  2 * Math.sin(Math.min((0.5 * distance * metres) / radius, Math.PI / 2));

/** Twice the greater of x and 0, with no branch. */
const ramp = (x: number): number => x + Math.abs(x);

/** Between a point and the box at `at`. */
export function squaredGap(point: Vector, boxes: Float64Array, at: number): number {
  const x = ramp(boxes[at] - point.x) + ramp(point.x - boxes[at + 3]);
  const y = ramp(boxes[at + 1] - point.y) + ramp(point.y - boxes[at + 4]);
  const z = ramp(boxes[at + 2] - point.z) + ramp(point.z - boxes[at + 5]);
  return 0.25 * (x * x + y * y + z * z);
}

/** A match is an index and a distance. Those so far are a heap, with the worst on top. */
class PointSearch {
  private readonly point = new Vector();
  private readonly ends = operandList(4, () => new Float64Array(1));
  private readonly metres = operandList(1, () => new Float64Array(1));
  /** The match to be placed. */
  private index = 0.5;
  private distance = 0.5;
  /** The squared chord beyond which no point can match. */
  private reach = 0.5;
  private after = 0;
  private top = 0;
  private room = 0;
  private count = 0;

  find(
    given: PointQuery,
    queries: readonly Float64Array[],
    row: number,
    heap: Float64Array,
    top: number,
    room: number,
  ): number {
    this.point.moveTo(queries[0], queries[1], row, given.unit);
    this.ends[0][0] = queries[0][row];
    this.ends[1][0] = queries[1][row];
    this.after = given.isPairs ? queries[2][row] | 0 : -1;
    this.reach = (chordOf(given.within, given) + CHORD_SLACK) ** 2;
    this.top = top;
    this.room = room;
    this.count = 0;
    if (given.nodes > 0) this.descend(given, heap, 0, 0, given.points);
    for (let size = this.count - 1; size > 0; size--) {
      this.index = heap[2 * (top + size)];
      this.distance = heap[2 * (top + size) + 1];
      this.move(heap, 0, size);
      this.replaceWorst(given, heap, size);
    }
    return this.count;
  }

  private descend(
    given: PointQuery,
    heap: Float64Array,
    node: number,
    first: number,
    end: number,
  ): void {
    const { doubles } = given;
    const second = doubles[node * BOX.width + BOX.second] | 0;
    const middle = doubles[node * BOX.width + BOX.middle] | 0;
    if (second === 0) return this.scan(given, heap, first, end, middle === 1);
    const toFirst = squaredGap(this.point, doubles, (node + 1) * BOX.width);
    const toSecond = squaredGap(this.point, doubles, second * BOX.width);
    if (toFirst <= toSecond && toFirst <= this.reach)
      this.descend(given, heap, node + 1, first, middle);
    if (toSecond <= this.reach) this.descend(given, heap, second, middle, end);
    if (toFirst > toSecond && toFirst <= this.reach)
      this.descend(given, heap, node + 1, first, middle);
  }

  private scan(
    given: PointQuery,
    heap: Float64Array,
    first: number,
    end: number,
    areCopies: boolean,
  ): void {
    const { doubles } = given;
    for (let i = first; i < end; i++) {
      const at = given.nodes * BOX.width + i * POINT.width;
      const isNear = this.point.squaredChord(doubles, at + POINT.vector) <= this.reach;
      if (isNear && doubles[at + POINT.index] <= this.after) continue;
      if (!(isNear && this.offer(given, heap, at)) && areCopies) return;
    }
  }

  /** False if the point at `at` is not among the matches. */
  private offer(given: PointQuery, heap: Float64Array, at: number): boolean {
    const { ends, metres, top } = this;
    ends[2][0] = given.doubles[at + POINT.lat];
    ends[3][0] = given.doubles[at + POINT.lon];
    distanceTwin(ends, metres, 1, given);
    this.index = given.doubles[at + POINT.index];
    this.distance = metres[0][0] / given.metres;
    if (!(this.distance <= given.within)) return false;
    if (this.count === given.limit) {
      if (!this.precedes(given, heap, 0)) return false;
      this.replaceWorst(given, heap, this.count);
    } else if (this.count === this.room) {
      this.count = NO_ROOM;
      this.reach = -1;
      return false;
    } else {
      let place = this.count++;
      for (; place > 0 && !this.precedes(given, heap, (place - 1) >> 1); place = (place - 1) >> 1)
        this.move(heap, (place - 1) >> 1, place);
      this.put(heap, place);
    }
    if (this.count === given.limit)
      this.reach = (chordOf(heap[2 * top + 1], given) + CHORD_SLACK) ** 2;
    return true;
  }

  private replaceWorst(given: PointQuery, heap: Float64Array, size: number): void {
    let place = 0;
    for (let child = 1; child < size; place = child, child = 2 * place + 1) {
      const at = 2 * (this.top + child);
      if (child + 1 < size && precedes(given, heap[at], heap[at + 1], heap, at + 2)) child++;
      if (!this.precedes(given, heap, child)) break;
      this.move(heap, child, place);
    }
    this.put(heap, place);
  }

  private precedes(given: PointQuery, heap: Float64Array, place: number): boolean {
    return precedes(given, this.index, this.distance, heap, 2 * (this.top + place));
  }

  private move(heap: Float64Array, from: number, to: number): void {
    heap[2 * (this.top + to)] = heap[2 * (this.top + from)];
    heap[2 * (this.top + to) + 1] = heap[2 * (this.top + from) + 1];
  }

  private put(heap: Float64Array, place: number): void {
    heap[2 * (this.top + place)] = this.index;
    heap[2 * (this.top + place) + 1] = this.distance;
  }
}

const precedes = (
  { isPairs }: PointQuery,
  index: number,
  distance: number,
  heap: Float64Array,
  at: number,
): boolean => (isPairs || distance === heap[at + 1] ? index < heap[at] : distance < heap[at + 1]);

export const NEIGHBORS: Kernel<PointQuery> = {
  name: 'search.neighbors',
  struct: POINT_PARAMETERS,
  twin: matchesTwin(PointSearch),
};

/** The members of a declaration. The kernel gives its distance in `unit` itself. */
export const NEAREST = {
  outputs: { index: NUMBER, distance: NUMBER },
  kernel: guarded<PointQuery>(
    'search.nearest',
    POINT_PARAMETERS,
    withScratch(
      { search: PointSearch, match: 2 },
      ({ search, match }, queries, outputs, count, given) => {
        for (let i = 0; i < count; i++) {
          const isFound = search.find(given, queries, i, match, 0, 1) === 1;
          outputs[0][i] = isFound ? match[0] : NaN;
          outputs[1][i] = isFound ? match[1] : NaN;
        }
      },
    ),
  ),
  partial: true,
} as const;
