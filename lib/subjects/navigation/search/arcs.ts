// An arc of under half a great circle is three unit vectors: its start, its end and its pole.
import type { Vector, Vectors } from './vectors.js';

export const ARC = { start: 0, end: 3, pole: 6, width: 9 } as const;

/** From row `a` to row `b`. */
export function writeArc(
  to: Float64Array,
  at: number,
  vectors: Vectors,
  a: number,
  b: number,
): void {
  for (let axis = 0; axis < 3; axis++) {
    to[at + ARC.start + axis] = vectors[axis][a];
    to[at + ARC.end + axis] = vectors[axis][b];
  }
  writePole(to, at);
}

/** Of an arc whose ends are there. It is 0 if they define no circle. */
export function writePole(to: Float64Array, at: number): void {
  const x = to[at];
  const y = to[at + 1];
  const z = to[at + 2];
  // a × (b − a) keeps the digits that a × b loses on a short arc.
  const dx = to[at + ARC.end] - x;
  const dy = to[at + ARC.end + 1] - y;
  const dz = to[at + ARC.end + 2] - z;
  const nx = y * dz - z * dy;
  const ny = z * dx - x * dz;
  const nz = x * dy - y * dx;
  const sine = Math.sqrt(nx * nx + ny * ny + nz * nz);
  // Below this, b − a is mostly the rounding of their lengths.
  const scale = sine > 1e-15 ? 1 / sine : 0;
  to[at + ARC.pole] = nx * scale;
  to[at + ARC.pole + 1] = ny * scale;
  to[at + ARC.pole + 2] = nz * scale;
}

/** The squared chord from a point to the nearest point of an arc. */
export function squaredChordToArc(p: Vector, arcs: Float64Array, at: number): number {
  // The pole × the point lies along the circle, a quarter turn ahead of the point's foot.
  const x = arcs[at + 7] * p.z - arcs[at + 8] * p.y;
  const y = arcs[at + 8] * p.x - arcs[at + 6] * p.z;
  const z = arcs[at + 6] * p.y - arcs[at + 7] * p.x;
  const isAbeam =
    x * arcs[at] + y * arcs[at + 1] + z * arcs[at + 2] < 0 &&
    x * arcs[at + 3] + y * arcs[at + 4] + z * arcs[at + 5] > 0;
  if (!isAbeam) return Math.min(p.squaredChord(arcs, at), p.squaredChord(arcs, at + 3));
  const sine = p.dot(arcs, at + 6);
  return (2 * sine * sine) / (1 + Math.sqrt(x * x + y * y + z * z));
}
