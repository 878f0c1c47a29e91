// One rotation after another, and the rotations between two.
import type { Column } from '../backend/columns.js';
import { checkOptions } from '../backend/options.js';
import {
  itemFunction,
  layoutParameters,
  mapItems,
  MATRIX_OPTIONS,
  NO_PARAMETERS,
  PLAIN_OPTIONS,
  type MatrixOptions,
  type RotationOptions,
} from './items.js';
import { NONZERO, Quaternion } from './quaternion.js';

const p = /* @__PURE__ */ new Quaternion();
const q = /* @__PURE__ */ new Quaternion();
const product = /* @__PURE__ */ new Float64Array(9);
const step = /* @__PURE__ */ new Float64Array(3);

const MATRICES = /* @__PURE__ */ itemFunction({
  inputs: { a: 9, b: 9 },
  output: 9,
  twin(inputs, outputs, count, parameters) {
    for (let i = 0; i < count; i++) {
      // Transposing a product swaps its factors.
      const left = inputs[parameters[0] > 0 ? 0 : 1];
      const right = inputs[parameters[0] > 0 ? 1 : 0];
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
});

/**
 * The product a b of matrices: the rotation b, followed by a. Either may be one item for all.
 * Within 1e-15 for rotations.
 *
 * @example
 * const quarter = [0, -1, 0, 1, 0, 0, 0, 0, 1];
 * [...composeMatrices(quarter, quarter)]; // [-1, 0, 0, 0, -1, 0, 0, 0, 1]
 */
export function composeMatrices(a: Column, b: Column, options?: MatrixOptions): Float64Array {
  const checked = checkOptions(options, MATRIX_OPTIONS);
  return mapItems(MATRICES, layoutParameters(checked), checked, a, b);
}

const QUATERNIONS = /* @__PURE__ */ itemFunction({
  inputs: { a: 4, b: 4 },
  output: 4,
  domain: NONZERO,
  twin(inputs, outputs, count) {
    for (let i = 0; i < count; i++) {
      p.read(inputs[0], 4 * i)
        .multiply(q.read(inputs[1], 4 * i))
        .write(outputs[0], 4 * i);
    }
  },
});

/**
 * The product a b of quaternions, scaled to length 1: the rotation b, followed by a. Either may be
 * one item for all. Within 1e-15.
 *
 * @example
 * [...composeQuaternions([1, 0, 0, 0], [0, 1, 0, 0])]; // [0, 0, 1, 0]
 */
export function composeQuaternions(a: Column, b: Column, options?: RotationOptions): Float64Array {
  const checked = checkOptions(options, PLAIN_OPTIONS);
  return mapItems(QUATERNIONS, NO_PARAMETERS, checked, a, b);
}

const VECTORS = /* @__PURE__ */ itemFunction({
  inputs: { a: 3, b: 3 },
  output: 3,
  twin(inputs, outputs, count) {
    for (let i = 0; i < count; i++) {
      p.readVector(inputs[0], 3 * i).multiply(q.readVector(inputs[1], 3 * i));
      p.writeVector(outputs[0], 3 * i);
    }
  },
});

/**
 * The rotation vector, of at most π radians, of b followed by a. Either may be one item for all.
 * Within 4e-15 for vectors of up to a half turn.
 *
 * @example
 * [...composeVectors([0, 0, 2], [0, 0, 2])]; // [0, 0, -2.28318530717959]
 */
export function composeVectors(a: Column, b: Column, options?: RotationOptions): Float64Array {
  const checked = checkOptions(options, PLAIN_OPTIONS);
  return mapItems(VECTORS, NO_PARAMETERS, checked, a, b);
}

const oneFraction = /* @__PURE__ */ new Float64Array(1);

const SLERP = /* @__PURE__ */ itemFunction({
  inputs: { from: 4, to: 4, fraction: 1 },
  output: 4,
  domain: NONZERO,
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
});

/**
 * The unit quaternion a `fraction` of the way along the shorter arc between two (Shoemake 1985),
 * within 2e-15. Fractions outside [0, 1] extrapolate. Any argument may be one item for all.
 *
 * @example
 * [...slerp([0, 0, 0, 1], [0, 0, 1, 0], 1 / 3)]; // [0, 0, 0.5, 0.866025403784439]
 */
export function slerp(
  from: Column,
  to: Column,
  fraction: number | Column,
  options?: RotationOptions,
): Float64Array {
  const checked = checkOptions(options, PLAIN_OPTIONS);
  if (typeof fraction === 'number') oneFraction[0] = fraction;
  const fractions = typeof fraction === 'number' ? oneFraction : fraction;
  return mapItems(SLERP, NO_PARAMETERS, checked, from, to, fractions);
}
