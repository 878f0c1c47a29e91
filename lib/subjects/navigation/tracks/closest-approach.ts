// Two points that go round great circles at ω₁ and ω₂. Half the rate of change of their squared
// chord is a slow wave and a fast one,
//
//   g(t) = A (ω₁ − ω₂) sin((ω₁ − ω₂) t + α) + B (ω₁ + ω₂) sin((ω₁ + ω₂) t + β),
//
// where A and B are cos² and sin² of half the angle between the circles. That bounds g″, so each step
// can go as far as g is sure to stay below 0. It never passes the first minimum, and ends as
// Newton's method does.
import { sinCosOf, type AngleUnit } from '../../../math/index.js';
import { defineRows, LENGTH, number, NUMBER, type Kind } from '../../../runtime/index.js';
import { RADIAL, type Radial } from '../kinds.js';
import { SPHERE, type SurfaceFormula } from '../surface.js';

/** A point that moves along a great circle. */
export interface Motion extends Radial {
  /** Metres a second, whatever `unit` says. */
  speed: number;
}

const MOTION: Kind<Motion, 'angle' | 'none'> = { ...RADIAL, speed: number(0) };

const ROUNDING = 4 * Number.EPSILON;
const MOST_STEPS = 1000;

type Vector = readonly number[];

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const norm = (a: Vector): number => Math.sqrt(dot(a, a));
const mix = (s: number, a: Vector, t: number, b: Vector): Vector => [
  s * a[0] + t * b[0],
  s * a[1] + t * b[1],
  s * a[2] + t * b[2],
];

/** Unit vectors: where it is, which way it goes, and the pole of its circle. */
function frameOf(row: readonly number[], at: number, unit: AngleUnit): Vector[] {
  const lat = sinCosOf(row[at], unit);
  const lon = sinCosOf(row[at + 1], unit);
  const course = sinCosOf(row[at + 2], unit);
  const north = [-lat.sin * lon.cos, -lat.sin * lon.sin, lat.cos];
  const east = [-lon.sin, lon.cos, 0];
  return [
    [lat.cos * lon.cos, lat.cos * lon.sin, lat.sin],
    mix(course.cos, north, course.sin, east),
    mix(course.sin, north, -course.cos, east),
  ];
}

const approach: SurfaceFormula = (row, { radius, unit }) => {
  const [p0, u, pole1] = frameOf(row, 0, unit);
  const [q0, w, pole2] = frameOf(row, 4, unit);
  // Time is scaled so that ω₁ + ω₂ = 1.
  const meanSpeed = row[3] / 2 + row[7] / 2;
  const [rate1, rate2] = meanSpeed > 0 ? [row[3] / 2 / meanSpeed, row[7] / 2 / meanSpeed] : [0, 0];
  const slow = rate1 - rate2;
  const a = norm(mix(0.5, pole1, 0.5, pole2)) ** 2;
  const b = norm(mix(0.5, pole1, -0.5, pole2)) ** 2;
  const curvature = a * Math.abs(slow) ** 3 + b;
  const [inPhase, quadrature] = [dot(p0, q0) + dot(u, w), dot(u, q0) - dot(p0, w)];

  for (let t = 0, step = 0; step < MOST_STEPS; step++) {
    const [sin1, cos1] = [Math.sin(rate1 * t), Math.cos(rate1 * t)];
    const [sin2, cos2] = [Math.sin(rate2 * t), Math.cos(rate2 * t)];
    const [p, q] = [mix(cos1, p0, sin1, u), mix(cos2, q0, sin2, w)];
    const apart = mix(1, p, -1, q);
    const velocity = mix(rate1, mix(cos1, u, -sin1, p0), -rate2, mix(cos2, w, -sin2, q0));
    const g = dot(apart, velocity);
    const slope = dot(velocity, velocity) - dot(apart, mix(rate1 ** 2, p, -(rate2 ** 2), q));
    const noise = ROUNDING * (1 + t) * (norm(apart) + norm(velocity));
    // Where g is 0 and falling they are at their furthest, and about to close.
    if (g > noise || (g >= -noise && slope >= -noise)) {
      const arc = 2 * Math.atan2(norm(apart), norm(mix(1, p, 1, q)));
      return [t && ((t / 2) * radius) / meanSpeed, radius * arc];
    }
    const below = Math.max(-g, 0);
    const root = Math.sqrt(slope * slope + 2 * curvature * below);
    const safe = slope > 0 ? (2 * below) / (root + slope) : (root - slope) / curvature;
    // In a long chase, no ripple matters until the slow wave has risen to within B of 0.
    const wave = 0.5 * slow * (inPhase * Math.sin(slow * t) - quadrature * Math.cos(slow * t));
    const clear = -wave - b - ROUNDING * Math.abs(slow);
    t += Math.max(safe, clear > 0 ? clear / (a * slow * slow) : 0);
  }
  return null;
};

/**
 * The time to the closest point of approach of two points that follow great circles, and their
 * distance then. Speeds are in metres per second. It is 0 seconds if they are diverging, or keep
 * their distance.
 *
 * @example
 * const ship = { lat: 0, lon: 0, course: 90, speed: 10 };
 * closestApproach(ship, { lat: 0.01, lon: 0.1, course: 270, speed: 10 });
 * // { seconds: 555.98, distance: 1111.95 }
 */
export const closestApproach = defineRows({
  arguments: [{ a: MOTION }, { b: MOTION }],
  outputs: { seconds: NUMBER, distance: LENGTH },
  options: SPHERE,
  formula: approach,
});
