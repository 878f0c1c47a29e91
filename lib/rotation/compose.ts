// One rotation after another, and the rotations between two.
import { scratch } from '../backend/scratch.js';
import { angleUnit, RADIANS } from '../math/angle-unit.js';
import { atan2OfNormal, atan2OfRows } from '../math/atan2.js';
import { SinCos, sinCos } from '../math/sincos.js';
import { defineItems } from '../rows/items.js';
import { ANGLES_AND_SCALAR, formKernel, LAYOUT, PLAIN, SCALAR } from './options.js';
import { NONZERO, Quaternion } from './quaternion.js';

const p = new Quaternion();
const q = new Quaternion();
const product = scratch(9);
const sides = scratch(1);
const angle = scratch(1);
const turn = new SinCos();

/**
 * The product a b of matrices: the rotation b, followed by a. Either may be one item for all.
 * Within 1e-15 for rotations.
 *
 * @example
 * const quarter = [0, -1, 0, 1, 0, 0, 0, 0, 1];
 * [...composeMatrices(quarter, quarter)]; // [-1, 0, 0, 0, -1, 0, 0, 0, 1]
 */
export const composeMatrices = defineItems({
  arguments: [{ a: 9 }, { b: 9 }],
  outputs: 9,
  options: LAYOUT,
  kernel: formKernel('composeMatrices', (inputs, outputs, count, { sign }) => {
      for (let i = 0; i < count; i++) {
        // Transposing a product swaps its factors.
        const left = inputs[sign > 0 ? 0 : 1];
        const right = inputs[sign > 0 ? 1 : 0];
        const at = 9 * i;
        for (let row = 0; row < 9; row += 3) {
          for (let j = 0; j < 3; j++) {
            product[row + j] =
              left[at + row] * right[at + j] +
              left[at + row + 1] * right[at + 3 + j] +
              left[at + row + 2] * right[at + 6 + j];
          }
        }
        for (let j = 0; j < 9; j++) outputs[0][at + j] = product[j];
      }
  }),
});

/**
 * The product a b of quaternions, scaled to length 1: the rotation b, followed by a. Either may be
 * one item for all. Within 1e-15.
 *
 * @example
 * [...composeQuaternions([1, 0, 0, 0], [0, 1, 0, 0])]; // [0, 0, 1, 0]
 */
export const composeQuaternions = defineItems({
  arguments: [{ a: 4 }, { b: 4 }],
  outputs: 4,
  domain: NONZERO,
  options: SCALAR,
  kernel: formKernel('composeQuaternions', (inputs, outputs, count, { scalarFirst }) => {
      for (let i = 0; i < count; i++) {
        p.read(inputs[0], 4 * i, scalarFirst)
          .multiply(q.read(inputs[1], 4 * i, scalarFirst))
          .write(outputs[0], 4 * i, scalarFirst);
      }
  }),
});

/**
 * The rotation vector, of at most π radians, of b followed by a. Either may be one item for all.
 * Within 4e-15 for vectors of up to a half turn.
 *
 * @example
 * [...composeVectors([0, 0, 2], [0, 0, 2])]; // [0, 0, -2.28318530717959]
 */
export const composeVectors = defineItems({
  arguments: [{ a: 3 }, { b: 3 }],
  outputs: 3,
  options: PLAIN,
  kernel: formKernel('composeVectors', (inputs, outputs, count) => {
      for (let i = 0; i < count; i++) {
        p.readVector(inputs[0], 3 * i).multiply(q.readVector(inputs[1], 3 * i));
        p.writeVector(outputs[0], 3 * i);
      }
  }),
});

/**
 * The unit quaternion a `fraction` of the way along the shorter arc between two (Shoemake 1985),
 * within 2e-15. Fractions outside [0, 1] extrapolate. Any argument may be one item for all.
 *
 * @example
 * [...slerp([0, 0, 0, 1], [0, 0, 1, 0], 1 / 3)]; // [0, 0, 0.5, 0.866025403784439]
 */
export const slerp = defineItems({
  arguments: [{ from: 4 }, { to: 4 }, { fraction: 1 }],
  outputs: 4,
  domain: NONZERO,
  options: SCALAR,
  kernel: formKernel('slerp', (inputs, outputs, count, { scalarFirst }) => {
    for (let i = 0; i < count; i++) {
      const { x, y, z, w } = p.read(inputs[0], 4 * i, scalarFirst);
      q.read(inputs[1], 4 * i, scalarFirst);
      // Turning p toward the part of q that is across it needs no special case at any angle.
      const squared = x * x + y * y + (z * z + w * w);
      const signed = x * q.x + y * q.y + (z * q.z + w * q.w);
      const scale = squared * (1 - 2 * +(signed < 0));
      const along = Math.abs(signed);
      const acrossX = scale * q.x - along * x;
      const acrossY = scale * q.y - along * y;
      const acrossZ = scale * q.z - along * z;
      const acrossW = scale * q.w - along * w;
      const length = Math.sqrt(squared);
      const sine = Math.sqrt(acrossX * acrossX + acrossY * acrossY + (acrossZ * acrossZ + acrossW * acrossW) + 1e-200);
      sides[0] = sine;
      angle[0] = along * length;
      atan2OfRows(sides, angle, 0, 1, RADIANS, angle, 0);
      angle[0] *= inputs[2][i];
      sinCos(angle, 0, RADIANS, turn);
      const ofP = turn.cos * sine;
      const ofAcross = turn.sin * length;
      p.x = ofP * x + ofAcross * acrossX;
      p.y = ofP * y + ofAcross * acrossY;
      p.z = ofP * z + ofAcross * acrossZ;
      p.w = ofP * w + ofAcross * acrossW;
      p.write(outputs[0], 4 * i, scalarFirst);
    }
  }),
});

/**
 * The unit quaternion that undoes each. Within 1e-15.
 *
 * @example
 * [...invertQuaternions([0, 3, 0, 4])]; // [0, -0.6, 0, 0.8]
 */
export const invertQuaternions = defineItems({
  arguments: [{ quaternions: 4 }],
  outputs: 4,
  domain: NONZERO,
  options: SCALAR,
  kernel: formKernel('invertQuaternions', (inputs, outputs, count, { scalarFirst }) => {
    for (let at = 0; at < 4 * count; at += 4) q.read(inputs[0], at, scalarFirst).conjugate().write(outputs[0], at, scalarFirst);
  }),
});

/**
 * The angle of the least turn from one rotation to another, from 0 to 180 degrees unless `angles`
 * says otherwise. Either may be one item for all. Within 2e-15 rad, however small.
 *
 * @example
 * [...angleBetween([0, 0, 0, 1], [0, 0, 1, 1, 0, 0, 0, -1])]; // [90, 0]
 */
export const angleBetween = defineItems({
  arguments: [{ a: 4 }, { b: 4 }],
  outputs: 1,
  domain: NONZERO,
  options: ANGLES_AND_SCALAR,
  kernel: formKernel('angleBetween', (inputs, outputs, count, { scalarFirst, quarterTurn }) => {
    const unit = angleUnit(quarterTurn);
    for (let i = 0; i < count; i++) {
      p.read(inputs[0], 4 * i, scalarFirst).conjugate();
      const { x, y, z, w } = p.multiply(q.read(inputs[1], 4 * i, scalarFirst));
      outputs[0][i] = 2 * atan2OfNormal(Math.sqrt(x * x + y * y + z * z), Math.abs(w), unit);
    }
  }),
});
