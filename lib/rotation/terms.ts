// What every function of a rotation vector s is built from, for a block of vectors at a time:
// short loops over arrays are what the engine compiles best.
import { scratch } from '../backend/scratch.js';
import { RADIANS } from '../math/angle-unit.js';
import { SinCos, sinCos } from '../math/sincos.js';
import { evaluateFit } from './fits.js';

export const BLOCK = 128;
const HALF_TURN_SQUARED = Math.PI * Math.PI;

const block = (): Float64Array => scratch(BLOCK);
const xs = block();
const ys = block();
const zs = block();
const squares = block();
const scales = block();
const alphas = block();
const betas = block();
const gammas = block();
const deltas = block();

/**
 * s is its scale times (x, y, z), and α to δ carry the first to fourth powers of the scale. That is
 * 1 up to a half turn and t beyond, so that nothing overflows however long s is.
 */
export const terms = { axes: [xs, ys, zs], scales, alphas, betas, gammas, deltas };

const halfAngle = scratch(1);

const half = new SinCos();

function findLongTerms(s: Float64Array, at: number, count: number): void {
  for (let i = 0; i < count; i++) {
    if (!(squares[i] > HALF_TURN_SQUARED)) continue;
    const x = s[at + 3 * i];
    const y = s[at + 3 * i + 1];
    const z = s[at + 3 * i + 2];
    let t = Math.sqrt(x * x + y * y + z * z);
    if (t === Infinity) t = Math.hypot(x, y, z);
    xs[i] = x / t;
    ys[i] = y / t;
    zs[i] = z / t;
    scales[i] = t;
    halfAngle[0] = t / 2;
    sinCos(halfAngle, 0, RADIANS, half);
    const sin = 2 * half.sin * half.cos;
    const versine = 2 * half.sin * half.sin;
    alphas[i] = sin;
    betas[i] = versine;
    gammas[i] = sin - scales[i] * (1 - versine);
    deltas[i] = 2 * versine - scales[i] * sin;
  }
}

/** Fills the terms for `count` vectors from `at`. Unless `all`, only x, y, z, α and β are set. */
export function findTerms(
  s: Float64Array,
  at: number,
  count: number,
  degree: number,
  all: boolean,
): void {
  let long = 0;
  for (let i = 0, from = at; i < count; i++, from += 3) {
    const x = (xs[i] = s[from]);
    const y = (ys[i] = s[from + 1]);
    const z = (zs[i] = s[from + 2]);
    if ((squares[i] = x * x + y * y + z * z) > HALF_TURN_SQUARED) long++;
  }
  if (long < count) {
    evaluateFit(0, degree, squares, alphas, count);
    evaluateFit(1, degree, squares, betas, count);
  }
  if (long < count && all) {
    evaluateFit(2, degree, squares, gammas, count);
    evaluateFit(3, degree, squares, deltas, count);
    for (let i = 0; i < count; i++) scales[i] = 1;
  }
  if (long > 0) findLongTerms(s, at, count);
}

/** Writes I + α S + β S² for `count` rows of the terms, transposed if `sign` is −1. */
export function writeRodrigues(count: number, sign: number, r: Float64Array, at: number): void {
  for (let i = 0; i < count; i++, at += 9) {
    const x = xs[i];
    const y = ys[i];
    const z = zs[i];
    const alpha = sign * alphas[i];
    const beta = betas[i];
    const bx = beta * x;
    const by = beta * y;
    const lessZz = 1 - beta * z * z;
    r[at] = lessZz - by * y;
    r[at + 1] = bx * y - alpha * z;
    r[at + 2] = bx * z + alpha * y;
    r[at + 3] = bx * y + alpha * z;
    r[at + 4] = lessZz - bx * x;
    r[at + 5] = by * z - alpha * x;
    r[at + 6] = bx * z - alpha * y;
    r[at + 7] = by * z + alpha * x;
    r[at + 8] = 1 - by * y - bx * x;
  }
}
