// Quaternions (x, y, z, w) to and from vectors and matrices.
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
import { NONZERO, Quaternion, ROTATION_MATRIX } from './quaternion.js';

const q = /* @__PURE__ */ new Quaternion();

const FROM_VECTOR = /* @__PURE__ */ itemFunction({
  inputs: { vectors: 3 },
  output: 4,
  twin(inputs, outputs, count) {
    for (let i = 0; i < count; i++) {
      q.readVector(inputs[0], 3 * i).write(outputs[0], 4 * i);
    }
  },
});

/**
 * The unit quaternion (x, y, z, w) of each rotation vector, within 1e-15 × max(1, t). It is
 * continuous in the vector, so w is negative between a half turn and one and a half.
 *
 * @example
 * [...vectorToQuaternion([0, 0, Math.PI])]; // [0, 0, 1, 0]
 */
export function vectorToQuaternion(vectors: Column, options?: RotationOptions): Float64Array {
  const checked = checkOptions(options, PLAIN_OPTIONS);
  return mapItems(FROM_VECTOR, NO_PARAMETERS, checked, vectors);
}

const TO_VECTOR = /* @__PURE__ */ itemFunction({
  inputs: { quaternions: 4 },
  output: 3,
  domain: NONZERO,
  twin(inputs, outputs, count) {
    for (let i = 0; i < count; i++) {
      q.read(inputs[0], 4 * i).writeVector(outputs[0], 3 * i);
    }
  },
});

/**
 * The rotation vector, of at most π radians, of each quaternion of any length but 0. Within 2e-15.
 *
 * @example
 * [...quaternionToVector([0, 0, 1, 1])]; // [0, 0, 1.57079632679490]
 */
export function quaternionToVector(quaternions: Column, options?: RotationOptions): Float64Array {
  const checked = checkOptions(options, PLAIN_OPTIONS);
  return mapItems(TO_VECTOR, NO_PARAMETERS, checked, quaternions);
}

const TO_MATRIX = /* @__PURE__ */ itemFunction({
  inputs: { quaternions: 4 },
  output: 9,
  domain: NONZERO,
  twin(inputs, outputs, count, parameters) {
    for (let i = 0; i < count; i++) {
      q.read(inputs[0], 4 * i).writeMatrix(outputs[0], 9 * i, parameters[0]);
    }
  },
});

/**
 * The matrix of each quaternion of any length but 0. Within 2e-15.
 *
 * @example
 * [...quaternionToMatrix([0, 0, 1, 1])]; // [0, -1, 0, 1, 0, 0, 0, 0, 1]
 */
export function quaternionToMatrix(quaternions: Column, options?: MatrixOptions): Float64Array {
  const checked = checkOptions(options, MATRIX_OPTIONS);
  return mapItems(TO_MATRIX, layoutParameters(checked), checked, quaternions);
}

const FROM_MATRIX = /* @__PURE__ */ itemFunction({
  inputs: { matrices: 9 },
  output: 4,
  domain: ROTATION_MATRIX,
  twin(inputs, outputs, count, parameters) {
    for (let i = 0; i < count; i++) {
      q.readMatrix(inputs[0], 9 * i, parameters[0]).write(outputs[0], 4 * i);
    }
  },
});

/**
 * The unit quaternion, with w ≥ 0, of each matrix. Within 1e-15; noise is treated as in `logMap`.
 *
 * @example
 * [...matrixToQuaternion([1, 0, 0, 0, -1, 0, 0, 0, -1])]; // [1, 0, 0, 0]
 */
export function matrixToQuaternion(matrices: Column, options?: MatrixOptions): Float64Array {
  const checked = checkOptions(options, MATRIX_OPTIONS);
  return mapItems(FROM_MATRIX, layoutParameters(checked), checked, matrices);
}
