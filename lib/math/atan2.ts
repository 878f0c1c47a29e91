import type { AngleUnit } from './angle-unit.js';
import { atanFull } from './generated/trigonometry.js';

/**
 * atan2 within 2e-16 rad plus an ulp, for a larger argument within 2^±1000; −0 counts as 0. The
 * point is rotated back by the nearest of 65 directions along the diamond |x| + y = 32. Unlike
 * sorting it into octants, that takes no branch, and branches on quadrants are mispredicted.
 */
export function atan2OfNormal(y: number, x: number, unit: AngleUnit): number {
  const up = Math.abs(y);
  const nearest = (32.5 - (32 * x) / (Math.abs(x) + up)) | 0;
  const c = 32 - nearest;
  const s = 32 - Math.abs(c);
  const t = (up * c - x * s) / (x * c + up * s);
  return (unit.diamond[nearest] + t * unit.perRadian * atanFull(t * t)) * (1 - 2 * +(y < 0));
}

/** `atan2OfNormal` of some rows, into `out` from `at`. No double is boxed. */
export function atan2OfRows(
  y: Float64Array,
  x: Float64Array,
  rows: number,
  unit: AngleUnit,
  out: Float64Array,
  at = 0,
): void {
  for (let i = 0; i < rows; i++) out[at + i] = atan2OfNormal(y[i], x[i], unit);
}

/** For any arguments; zeros, infinities and NaN give what Math.atan2 gives. */
export function atan2(y: number, x: number, unit: AngleUnit): number {
  const size = Math.abs(x) + Math.abs(y);
  return y !== 0 && size > 1e-300 && size < 1e300
    ? atan2OfNormal(y, x, unit)
    : Math.atan2(y, x) * unit.perRadian;
}
