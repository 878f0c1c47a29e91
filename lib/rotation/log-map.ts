// The rotation vector of a matrix, by way of its quaternion.
import type { Column } from '../backend/columns.js';
import { checkOptions } from '../backend/options.js';
import {
  itemFunction,
  layoutParameters,
  mapItems,
  MATRIX_OPTIONS,
  type MatrixOptions,
} from './items.js';
import { Quaternion, ROTATION_MATRIX } from './quaternion.js';

const q = /* @__PURE__ */ new Quaternion();

const LOG_MAP = /* @__PURE__ */ itemFunction({
  name: 'logMap',
  inputs: { matrices: 9 },
  output: 3,
  domain: ROTATION_MATRIX,
  twin(inputs, outputs, count, parameters) {
    for (let i = 0; i < count; i++)
      q.readMatrix(inputs[0], 9 * i, parameters[0]).writeVector(outputs[0], 3 * i);
  },
});

/**
 * The rotation vector of each matrix, of length t ≤ π radians: 9n numbers give 3n, each within
 * 1e-15 × t. A noisy matrix gives that of the nearest rotation; one more than 0.1 from every
 * rotation has no answer.
 *
 * @example
 * [...logMap([1, 0, 0, 0, -1, 0, 0, 0, -1])]; // [3.14159265358979, 0, 0]
 */
export function logMap(matrices: Column, options?: MatrixOptions): Float64Array {
  const checked = checkOptions(options, MATRIX_OPTIONS);
  return mapItems(LOG_MAP, layoutParameters(checked), checked, matrices);
}
