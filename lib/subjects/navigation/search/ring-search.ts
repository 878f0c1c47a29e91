// The twin of native/kernels/search/rings.h and ring-test.h. It takes one query at a time.
import { longitudeDifference, sinCos, SinCos } from '../../../math/index.js';
import type { Kernel, Operands } from '../../../runtime/index.js';
import { matchesTwin, NO_ROOM } from './matches.js';
import { RING_PARAMETERS, SEARCH_SIZES } from './parameters.js';
import { RING, VERTEX_AT, type RingTable } from './ring-table.js';
import { STRIP_AT } from './strips.js';
import { BOX } from './table.js';
import { Vector } from './vectors.js';

class RingSearch {
  private readonly point = new Vector();
  /** The query, in the turn of the ring in hand. */
  private readonly shifted = new Vector();
  private readonly lat = new Float64Array(1);
  private lon = 0.5;
  private readonly sines = [new SinCos(), new SinCos(), new SinCos()];
  private givenLon = 0.5;
  private next = 0;
  private full = 0;

  find(
    given: RingTable,
    queries: Operands,
    row: number,
    matches: Float64Array,
    first: number,
    room: number,
  ): number {
    const { point } = this;
    this.lat[0] = queries[0][row];
    this.givenLon = queries[1][row];
    if (given.isStraight) {
      point.x = this.givenLon;
      point.y = this.lat[0] = Math.min(this.lat[0], given.quarterTurn * (1 - 2 ** -53));
      point.z = 1;
    } else {
      point.moveTo(queries[0], queries[1], row, given.unit);
    }
    this.next = first;
    this.full = first + room;
    if (given.nodes > 0) this.descend(given, matches, 0, 0, given.rings);
    return this.next > this.full ? NO_ROOM : this.next - first;
  }

  private descend(
    given: RingTable,
    matches: Float64Array,
    node: number,
    first: number,
    end: number,
  ): void {
    const { doubles } = given;
    const { x, y, z } = this.point;
    const at = node * BOX.width;
    if (x < doubles[at] || x > doubles[at + 3] || y < doubles[at + 1] || y > doubles[at + 4])
      return;
    if (z < doubles[at + 2] || z > doubles[at + 5]) return;
    const second = doubles[at + BOX.second] | 0;
    if (second > 0) {
      const middle = doubles[at + BOX.middle] | 0;
      this.descend(given, matches, node + 1, first, middle);
      return this.descend(given, matches, second, middle, end);
    }
    for (let i = first; i < end && this.next <= this.full; i++) {
      const ring = given.nodes * BOX.width + i * RING.width;
      if (this.isInside(given, ring) && this.next++ < this.full)
        matches[this.next - 1] = doubles[ring + RING.index];
    }
  }

  private isInside(given: RingTable, ring: number): boolean {
    const { doubles } = given;
    const { point, shifted } = this;
    this.lon = this.givenLon + doubles[ring + RING.shift];
    shifted.x = point.x + doubles[ring + RING.shift];
    shifted.y = point.y;
    shifted.z = point.z;
    const stripsAt = given.nodes * BOX.width + given.rings * RING.width;
    const verticesAt = stripsAt + given.strips * STRIP_AT.width;
    const chain = verticesAt + (doubles[ring + RING.firstVertex] | 0) * VERTEX_AT.width;
    const strips = stripsAt + (doubles[ring + RING.firstStrip] | 0) * STRIP_AT.width;
    const isOdd = this.isOdd(given, chain, doubles[ring + RING.edges] | 0, strips, 0);
    return isOdd !== (doubles[ring + RING.holdsSouthPole] === 1);
  }

  private isOdd(
    given: RingTable,
    chain: number,
    edges: number,
    strips: number,
    n: number,
  ): boolean {
    const { doubles } = given;
    const { shifted } = this;
    let odd = false;
    if (edges <= SEARCH_SIZES.edges || given.strips === 0) {
      for (let i = 0; i < edges; i++, chain += VERTEX_AT.width)
        if (this.isSouth(given, chain, chain + VERTEX_AT.width)) odd = !odd;
      return odd;
    }
    for (let side = 0; side < 2; side++) {
      const half = (edges + side) >> 1;
      const at = strips + (2 * n + side) * STRIP_AT.width;
      const reach = shifted.dot(doubles, at + STRIP_AT.centre);
      const isWithin =
        Math.abs(shifted.dot(doubles, at + STRIP_AT.across)) <= reach &&
        Math.abs(shifted.dot(doubles, at + STRIP_AT.along)) <= reach;
      const end = chain + half * VERTEX_AT.width;
      if (
        isWithin
          ? this.isOdd(given, chain, half, strips, 2 * n + 1 + side)
          : this.isSouth(given, chain, end)
      )
        odd = !odd;
      chain = end;
    }
    return odd;
  }

  private isSouth(given: RingTable, a: number, b: number): boolean {
    const from = given.doubles[a + VERTEX_AT.lon];
    const to = given.doubles[b + VERTEX_AT.lon];
    const wraps = !given.isStraight && Math.abs(to - from) > 2 * given.quarterTurn;
    if ((from <= this.lon !== to <= this.lon) === wraps) return false;
    return from < to !== wraps ? this.isBelow(given, a, b) : this.isBelow(given, b, a);
  }

  /** Of an edge that meets the query's meridian. */
  private isBelow({ doubles, isStraight, unit }: RingTable, west: number, east: number): boolean {
    const { lon } = this;
    const lat = this.lat[0];
    const lon1 = doubles[west + VERTEX_AT.lon];
    const lat1 = doubles[west + VERTEX_AT.lat];
    const lon2 = doubles[east + VERTEX_AT.lon];
    const lat2 = doubles[east + VERTEX_AT.lat];
    if (isStraight) return (lat - lat1) * (lon2 - lon1) >= (lat2 - lat1) * (lon - lon1);
    if (Math.max(Math.abs(lat1), Math.abs(lat2)) === unit.quarterTurn) return lat1 + lat2 <= 0;
    if (lon === lon1) return lat >= lat1;
    const [at, one, two] = this.sines;
    sinCos(this.lat, 0, unit, at);
    sinCos(doubles, west + VERTEX_AT.lat, unit, one);
    sinCos(doubles, east + VERTEX_AT.lat, unit, two);
    const sweep = Math.sin(longitudeDifference(lon1, lon2, unit) * unit.inRadians);
    const behind = Math.sin(longitudeDifference(lon1, lon, unit) * unit.inRadians);
    const ahead = Math.sin(longitudeDifference(lon, lon2, unit) * unit.inRadians);
    return (
      at.sin * one.cos * two.cos * sweep >=
      at.cos * (one.sin * two.cos * ahead + two.sin * one.cos * behind)
    );
  }
}

export const RINGS: Kernel<RingTable> = {
  name: 'search.rings',
  struct: RING_PARAMETERS,
  twin: matchesTwin(RingSearch),
};
