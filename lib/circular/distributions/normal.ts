// The standard normal curve: areas under it, and random values.
import { mills } from '../../generated/distributions.js';
import type { Random } from './random.js';

export const ROOT_TWO_PI = /* @__PURE__ */ Math.sqrt(2 * Math.PI);

/** How far the logarithm of the curve falls between z and z + u. */
export const fall = (z: number, u: number): number => u * (z + u / 2);

/** The area beyond z ≥ 0, divided by the height at z. */
const millsRatio = (z: number): number => mills(1 - 10 / (z + 5)) / (z + 5);

/** The area from z ≥ 0 to z + width, divided by the height at z, so that it cannot underflow. */
export function areaFrom(z: number, width: number): number {
  const drop = fall(z, width);
  if (drop > 0.5) return millsRatio(z) - Math.exp(-drop) * millsRatio(z + width);
  // That difference would cancel. The curve's Taylor terms follow Hermite's recurrence.
  let sum = 1;
  for (let n = 1, before = 0, term = 1; Math.abs(before) + Math.abs(term) > 1e-17; n++) {
    const next = (-width * (z * term + width * before)) / n;
    before = term;
    term = next;
    sum += term / (n + 1);
  }
  return width * sum;
}

// √(8 / e), rounded up.
const REGION_WIDTH = 1.7156;

/**
 * One attempt at Kinderman and Monahan's ratio of uniforms: NaN 27 times in 100. The value is a
 * plain quotient, so it has the same bits in every JavaScript engine.
 */
export function attemptNormal(random: Random): number {
  const u = 1 - random();
  const z = (REGION_WIDTH * (random() - 0.5)) / u;
  const quarter = (z * z) / 4;
  // The test is z² / 4 ≤ −ln u. The logarithm lies between these bounds, which spare most calls.
  const lower = (2 * (1 - u)) / (1 + u);
  if (quarter <= lower) return z;
  return quarter * quarter * u <= (1 - u) * (1 - u) && quarter <= -Math.log(u) ? z : NaN;
}
