// Directions in degrees, clockwise from north.
import { DEGREES } from '../math/angle-unit.js';
import { atan2 } from '../math/atan2.js';
import { longitudeDifference, sinCosOf, wrapCourse, wrapLongitude } from '../math/bearing.js';
import type { SinCos } from '../math/sincos.js';

/** `direction` turned to the right by `angle`, in [0, 360). */
export function turned(direction: number, angle: number): number {
  const sum = wrapLongitude(direction, DEGREES) + wrapLongitude(angle, DEGREES);
  return wrapCourse(sum, DEGREES);
}

/** The direction of a vector given as ahead of and to the right of `axis`. NaN if it is zero. */
export function directionOf(axis: number, ahead: number, right: number): number {
  return ahead === 0 && right === 0 ? NaN : turned(axis, atan2(right, ahead, DEGREES));
}

/** The parts of a unit vector on `direction` that lie ahead of `axis` (cos) and to its right (sin). */
export function seenFrom(axis: number, direction: number): SinCos {
  return sinCosOf(longitudeDifference(axis, direction, DEGREES), DEGREES);
}
