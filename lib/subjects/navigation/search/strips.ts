// A ring's edges in a tree of strips (Ballard, 1981): it is halved again and again, and each chain of
// edges gets a rectangle along its principal axis. A point outside that has an odd number of the
// chain's edges south of it just if it has the chain's chord. Unlike boxes, strips stay thin round
// the spikes of a jagged ring.
//
// Vectors are homogeneous, so that one test serves both kinds of edge: on the sphere they are unit
// vectors, and the rectangle is in a gnomonic projection; on the map they are (lon, lat, 1).
import { SEARCH_SIZES, STRIP } from './parameters.js';
import { layoutOf } from './table.js';
import { newColumns, type Vectors } from './vectors.js';

export const STRIP_AT = layoutOf(STRIP);

/** Far more than any rounding, so that a point outside a bound is clear of what it holds. */
export const MARGIN = 1e-10;
// The cosine of the widest cap that has a bound.
const WIDEST = 0.1;

export const countStrips = (edges: number): number =>
  edges > SEARCH_SIZES.edges ? 2 + 2 * countStrips(Math.ceil(edges / 2)) : 0;

export class Chains {
  /** A centre, and two directions at right angles to it and each other. */
  private readonly frame = Float64Array.of(0, 0, 1, 1, 0, 0, 0, 1, 0);
  /** Each vertex of the chain in hand, in that frame. */
  private readonly projected: Vectors;

  constructor(
    private readonly vectors: Vectors,
    private readonly isStraight: boolean,
  ) {
    this.projected = isStraight ? vectors : newColumns(2, vectors[0].length);
  }

  /** Gives the cosine of the chain's distance from its centre, or 0 if that is too far. */
  project(first: number, last: number): number {
    if (this.isStraight) return 1;
    const { frame } = this;
    const [x, y, z] = this.vectors;
    const [s, t] = this.projected;
    frame.fill(0);
    for (let i = first; i <= last; i++) {
      frame[0] += x[i];
      frame[1] += y[i];
      frame[2] += z[i];
    }
    const fromAxis = Math.sqrt(frame[0] * frame[0] + frame[1] * frame[1]);
    const length = Math.sqrt(fromAxis * fromAxis + frame[2] * frame[2]);
    frame[3] = fromAxis > MARGIN ? -frame[1] / fromAxis : 1;
    frame[4] = fromAxis > MARGIN ? frame[0] / fromAxis : 0;
    for (let axis = 0; axis < 3; axis++) frame[axis] /= length;
    frame[6] = -frame[2] * frame[4];
    frame[7] = frame[2] * frame[3];
    frame[8] = frame[0] * frame[4] - frame[1] * frame[3];
    let least = 1;
    for (let i = first; i <= last; i++) {
      const cosine = frame[0] * x[i] + frame[1] * y[i] + frame[2] * z[i];
      s[i] = (frame[3] * x[i] + frame[4] * y[i]) / cosine;
      t[i] = (frame[6] * x[i] + frame[7] * y[i] + frame[8] * z[i]) / cosine;
      least = Math.min(least, cosine);
    }
    return least > WIDEST ? least : 0;
  }

  /** Those of chain `n` and below, among the strips from `start`, as ring-test.h numbers them. */
  writeStrips(to: Float64Array, start: number, first: number, edges: number, n = 0): void {
    for (let side = 0; side < 2 && edges > SEARCH_SIZES.edges; side++) {
      const half = (edges + side) >> 1;
      this.writeStrip(to, start + (2 * n + side) * STRIP_AT.width, first, first + half);
      this.writeStrips(to, start, first, half, 2 * n + 1 + side);
      first += half;
    }
  }

  /** A strip of zeros holds everything. */
  private writeStrip(to: Float64Array, at: number, first: number, last: number): void {
    if (this.project(first, last) === 0) return;
    const { frame } = this;
    const [s, t] = this.projected;
    const angle = principalAxis(s, t, first, last);
    for (let side = 0; side < 2; side++) {
      const cos = side ? -Math.sin(angle) : Math.cos(angle);
      const sin = side ? Math.cos(angle) : Math.sin(angle);
      let least = Infinity;
      let greatest = -Infinity;
      for (let i = first; i <= last; i++) {
        least = Math.min(least, cos * s[i] + sin * t[i]);
        greatest = Math.max(greatest, cos * s[i] + sin * t[i]);
      }
      const middle = 0.5 * (least + greatest);
      const half = 0.5 * (greatest - least) + MARGIN;
      for (let axis = 0; axis < 3; axis++) {
        to[at + STRIP_AT.centre + axis] = frame[axis];
        to[at + (side ? STRIP_AT.across : STRIP_AT.along) + axis] =
          (cos * frame[3 + axis] + sin * frame[6 + axis] - middle * frame[axis]) / half;
      }
    }
    // A chain and its chord may pass on opposite sides of a pole.
    const reach = Math.max(
      Math.abs(to[at + STRIP_AT.along + 2]),
      Math.abs(to[at + STRIP_AT.across + 2]),
    );
    if (!this.isStraight && reach <= Math.abs(frame[2])) to.fill(0, at, at + STRIP_AT.width);
  }
}

/** The direction in which some points spread most. */
function principalAxis(s: Float64Array, t: Float64Array, first: number, last: number): number {
  let [sumS, sumT, difference, product] = [0, 0, 0, 0];
  for (let i = first; i <= last; i++) {
    const ds = s[i] - s[first];
    const dt = t[i] - t[first];
    sumS += ds;
    sumT += dt;
    difference += ds * ds - dt * dt;
    product += ds * dt;
  }
  const count = last - first + 1;
  return (
    0.5 *
    Math.atan2(2 * (count * product - sumS * sumT), count * difference - sumS * sumS + sumT * sumT)
  );
}
