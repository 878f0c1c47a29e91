import { atanFull } from '../generated/trigonometry.js';
import type { AngleUnit } from './angle-unit.js';

/**
 * atan2 as in native/math/atan2.h, within 3 ulp. The larger argument must lie within 2^±1000, and
 * −0 counts as 0. Quadrants are settled by arithmetic, as branches on them are mispredicted.
 */
export function atan2OfNormal(y: number, x: number, unit: AngleUnit): number {
  const ax = Math.abs(x);
  const ay = Math.abs(y);
  const steep = +(ay > ax);
  const flat = 1 - steep;
  const low = steep * ax + flat * ay;
  const high = steep * ay + flat * ax;
  const nearest = ((low / high) * 16 + 0.5) | 0;
  const index = nearest - (nearest >> 4);
  const tangent = index * 0.0625;
  const t = (low - tangent * high) / (high + tangent * low);
  const angle = unit.arctangents[index] + t * unit.perRadian * atanFull(t * t);
  const behind = +(x < 0);
  const upper =
    (steep + 2 * (behind & flat)) * unit.quarterTurn + (1 - 2 * (steep ^ behind)) * angle;
  return upper * (1 - 2 * +(y < 0));
}

/** For any arguments; zeros, infinities and NaN give what Math.atan2 gives. */
export function atan2(y: number, x: number, unit: AngleUnit): number {
  const size = Math.abs(x) + Math.abs(y);
  return y !== 0 && size > 1e-300 && size < 1e300
    ? atan2OfNormal(y, x, unit)
    : Math.atan2(y, x) * unit.perRadian;
}
