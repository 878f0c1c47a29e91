// The wind triangle, in degrees: the ground vector is the air vector plus the wind.
import { scratch } from '../backend/scratch.js';
import { DEGREES } from '../math/angle-unit.js';
import { atan2OfNormal } from '../math/atan2.js';
import { wrapCourse, wrapLongitude } from '../math/bearing.js';
import { SinCos, sinCos } from '../math/sincos.js';
import { sumError } from '../math/sum-error.js';
import { noAnswer, type Operands, type RowSolver } from './row-kernel.js';

// Speeds are bounded, so they can be lifted clear of underflow with no test.
const LIFT = 2 ** 460;

/** A vector as its parts ahead of an axis (cos) and to the right of it (sin). */
class Relative extends SinCos {
  axis = 0.5;
  private readonly angle = scratch(1);

  /** The unit vector on a direction. */
  see(axes: Float64Array, directions: Float64Array, i: number): void {
    let to = directions[i];
    let axis = axes[i];
    if (Math.abs(to) + Math.abs(axis) > 720) {
      to = wrapLongitude(to, DEGREES);
      axis = wrapLongitude(axis, DEGREES);
    }
    const sum = to - axis;
    this.axis = axis;
    this.angle[0] = sum - 360 * Math.floor(sum * (1 / 360) + 0.5) + sumError(to, -axis, sum);
    sinCos(this.angle, 0, DEGREES, this);
  }

  /** NaN if the vector is zero. */
  writeDirection(out: Float64Array, i: number): void {
    const axis = this.axis - 360 * Math.floor(this.axis * (1 / 360) + 0.5);
    out[i] = wrapCourse(axis + atan2OfNormal(this.sin * LIFT, this.cos * LIFT, DEGREES), DEGREES);
  }

  get length(): number {
    const x = this.cos * LIFT;
    const y = this.sin * LIFT;
    return Math.sqrt(x * x + y * y) * (1 / LIFT);
  }
}

const vector = new Relative();

export function solveHeading(inputs: Operands, outputs: Operands, i: number): void {
  const tas = inputs[1][i];
  const wind = inputs[3][i];
  vector.see(inputs[0], inputs[2], i);
  const head = wind * vector.cos;
  const cross = (vector.sin *= wind);
  const ahead = (vector.cos = Math.sqrt((tas - cross) * (tas + cross)));
  // Into wind this is ahead − head, in a form that is exactly 0 when the two speeds are equal.
  const ground = head > 0 ? ((tas - wind) * (tas + wind)) / (ahead + head) : ahead - head;
  if (!(ground > 0)) return noAnswer(outputs, i);
  vector.writeDirection(outputs[0], i);
  outputs[1][i] = ground;
}

/** The air vector less another. Less the upwind vector it is the ground vector, and vice versa. */
export function subtractFromAirVector(inputs: Operands, outputs: Operands, i: number): void {
  vector.see(inputs[0], inputs[2], i);
  vector.cos = inputs[1][i] - inputs[3][i] * vector.cos;
  vector.sin *= -inputs[3][i];
  vector.writeDirection(outputs[0], i);
  outputs[1][i] = vector.length;
}

export function resolveWind(inputs: Operands, outputs: Operands, i: number): void {
  const wind = inputs[2][i];
  vector.see(inputs[0], inputs[1], i);
  outputs[0][i] = wind * vector.cos + 0;
  outputs[1][i] = wind * vector.sin + 0;
}

export function toUv(inputs: Operands, outputs: Operands, i: number): void {
  const wind = inputs[1][i];
  sinCos(inputs[0], i, DEGREES, vector);
  outputs[0][i] = 0 - wind * vector.sin;
  outputs[1][i] = 0 - wind * vector.cos;
}

export function fromUv(inputs: Operands, outputs: Operands, i: number): void {
  vector.axis = 0;
  vector.sin = -inputs[0][i];
  vector.cos = -inputs[1][i];
  vector.writeDirection(outputs[0], i);
  outputs[1][i] = vector.length;
}

/** Each square is TAS² + wind² − 2 TAS wind cos(heading − windFrom): a mean and one harmonic. */
export const solveThreeLegs: RowSolver<unknown> = (inputs, outputs, i) => {
  const a = inputs[0][i] * inputs[0][i];
  const b = inputs[1][i] * inputs[1][i];
  const c = inputs[2][i] * inputs[2][i];
  const mean = (a + b + c) / 3;
  vector.axis = wrapLongitude(inputs[3][i], DEGREES);
  vector.cos = (b + c - 2 * a) / 3;
  vector.sin = (c - b) / Math.sqrt(3);
  const twiceProduct = vector.length;
  if (!(twiceProduct <= mean * (1 + 1e-15))) return noAnswer(outputs, i);
  const twiceTas = Math.sqrt(mean + twiceProduct) + Math.sqrt(Math.max(mean - twiceProduct, 0));
  outputs[0][i] = twiceTas / 2;
  vector.writeDirection(outputs[1], i);
  outputs[2][i] = twiceProduct && twiceProduct / twiceTas;
};
