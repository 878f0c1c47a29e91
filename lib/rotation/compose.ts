// One rotation after another, and the rotations between two.
import { scratch } from '../backend/scratch.js';
import { defineItems } from '../rows/items.js';
import { LAYOUT } from './options.js';
import { NONZERO, Quaternion } from './quaternion.js';

const p = new Quaternion();
const q = new Quaternion();
const product = scratch(9);
const step = scratch(3);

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
  kernel: {
    twin(inputs, outputs, count, { sign }) {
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
    },
  },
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
  kernel: {
    twin(inputs, outputs, count) {
      for (let i = 0; i < count; i++) {
        p.read(inputs[0], 4 * i)
          .multiply(q.read(inputs[1], 4 * i))
          .write(outputs[0], 4 * i);
      }
    },
  },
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
  kernel: {
    twin(inputs, outputs, count) {
      for (let i = 0; i < count; i++) {
        p.readVector(inputs[0], 3 * i).multiply(q.readVector(inputs[1], 3 * i));
        p.writeVector(outputs[0], 3 * i);
      }
    },
  },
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
  kernel: {
    twin(inputs, outputs, count) {
      for (let i = 0; i < count; i++) {
        // The turn from one to the other, as a vector, can be scaled at any angle without a special case.
        p.read(inputs[0], 4 * i).conjugate();
        p.multiply(q.read(inputs[1], 4 * i)).writeVector(step, 0);
        for (let j = 0; j < 3; j++) step[j] *= inputs[2][i];
        p.read(inputs[0], 4 * i)
          .multiply(q.readVector(step, 0))
          .write(outputs[0], 4 * i);
      }
    },
  },
});
