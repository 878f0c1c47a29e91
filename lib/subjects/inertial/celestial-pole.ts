// The twin of native/kernels/inertial/celestial-pole.h, which explains the method.
import { POLE_POLYNOMIALS, POLE_TERMS } from '../../generated/pole-series.js';
import {
  DAY,
  LARGEST_MULTIPLIER,
  LUNISOLAR_ARGUMENTS,
  MICROARCSECOND,
  NODE_SPACING,
  PLANETARY_ARGUMENTS,
} from './parameters.js';

const ARGUMENTS = 14;
const MULTIPLES = 2 * LARGEST_MULTIPLIER + 1;
const POWERS = 6;
const NODES_KEPT = 64;

const horner = (c: ArrayLike<number>, first: number, count: number, t: number): number =>
  count === 0 ? 0 : c[first] + t * horner(c, first + 1, count - 1, t);

const fundamentalArgument = (i: number, t: number): number =>
  i < 5
    ? (horner(LUNISOLAR_ARGUMENTS, 5 * i, 5, t) % 1_296_000) * 1e6 * MICROARCSECOND
    : horner(PLANETARY_ARGUMENTS, 3 * (i - 5), 3, t);

/** X, Y and s + XY/2 in radians, at one time. */
export class CelestialPole {
  readonly values = new Float64Array(3);
  private terms: Int32Array | undefined = undefined;
  private readonly sines = new Float64Array(ARGUMENTS * MULTIPLES);
  private readonly cosines = new Float64Array(ARGUMENTS * MULTIPLES);
  private readonly sums = new Float64Array(3 * POWERS);
  /** Each node's number, and its three values. */
  private readonly nodes = new Float64Array(4 * NODES_KEPT).fill(NaN);

  /** `elapsed` is milliseconds of TT since J2000. */
  moveTo(elapsed: number): void {
    const { values, nodes } = this;
    const node = Math.floor(elapsed / NODE_SPACING);
    const u = elapsed / NODE_SPACING - node;
    if (Number.isNaN(node)) return void values.fill(NaN);
    const a = this.placeOf(node - 1);
    const b = this.placeOf(node);
    const c = this.placeOf(node + 1);
    const d = this.placeOf(node + 2);
    // Everett's form of the cubic through four nodes.
    const bendB = (u * (u - 1) * (2 - u)) / 6;
    const bendC = (u * (u - 1) * (u + 1)) / 6;
    for (let f = 0; f < 3; f++) {
      const rise = nodes[c + f] - nodes[b + f];
      values[f] =
        nodes[b + f] +
        u * rise +
        bendB * (rise - (nodes[b + f] - nodes[a + f])) +
        bendC * (nodes[d + f] - nodes[c + f] - rise);
    }
  }

  private placeOf(node: number): number {
    const at = 4 * (node & (NODES_KEPT - 1));
    if (this.nodes[at] !== node) this.sumAt(node, at);
    return at + 1;
  }

  private sumAt(node: number, at: number): void {
    const { sines, cosines, sums, nodes } = this;
    const t = (node * NODE_SPACING) / (36525 * DAY);
    for (let i = 0; i < ARGUMENTS; i++) {
      const angle = fundamentalArgument(i, t);
      const sin = Math.sin(angle);
      const cos = Math.cos(angle);
      const zero = i * MULTIPLES + LARGEST_MULTIPLIER;
      cosines[zero] = 1;
      for (let k = 1; k <= LARGEST_MULTIPLIER; k++) {
        sines[zero + k] = sines[zero + k - 1] * cos + cosines[zero + k - 1] * sin;
        sines[zero - k] = -sines[zero + k];
        cosines[zero + k] = cosines[zero - k] =
          cosines[zero + k - 1] * cos - sines[zero + k - 1] * sin;
      }
    }
    const terms = (this.terms ??= Int32Array.from(JSON.parse(POLE_TERMS) as number[]));
    sums.fill(0);
    for (let p = 0; p < terms.length;) {
      let sin = 0;
      let cos = 1;
      for (let left = terms[p++]; left > 0; left--, p += 2) {
        const k = terms[p] * MULTIPLES + LARGEST_MULTIPLIER + terms[p + 1];
        const next = sin * cosines[k] + cos * sines[k];
        cos = cos * cosines[k] - sin * sines[k];
        sin = next;
      }
      for (let left = terms[p++]; left > 0; left--, p += 3)
        sums[terms[p]] += terms[p + 1] * sin + terms[p + 2] * cos;
    }
    nodes[at] = node;
    for (let f = 0; f < 3; f++)
      nodes[at + 1 + f] =
        MICROARCSECOND *
        (horner(POLE_POLYNOMIALS, POWERS * f, POWERS, t) +
          horner(sums, POWERS * f, POWERS, t) / 100);
  }
}
