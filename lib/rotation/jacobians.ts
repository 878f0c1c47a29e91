// The Jacobians of exp. Each has the form I + a S + b S², and the right is the left transposed.
import type { Column } from '../backend/columns.js';
import { checkOptions } from '../backend/options.js';
import { FULL_DEGREE } from './fits.js';
import {
  itemFunction,
  layoutParameters,
  mapItems,
  MATRIX_OPTIONS,
  type ItemFunction,
  type MatrixOptions,
} from './items.js';
import { BLOCK, findTerms, terms, writeRodrigues } from './terms.js';

const LEFT = 1;
const RIGHT = -1;

function jacobian(side: number, inverse: boolean): ItemFunction {
  return itemFunction({
    inputs: { vectors: 3 },
    output: 9,
    twin(inputs, outputs, count, parameters) {
      const { scales, alphas, betas, gammas, deltas } = terms;
      for (let first = 0; first < count; first += BLOCK) {
        const rows = Math.min(BLOCK, count - first);
        findTerms(inputs[0], 3 * first, rows, FULL_DEGREE, true);
        // The usual (1 − α) / t² and (1 − α / 2β) / t² cancel near 0; β − γ and δ / 2β equal them.
        for (let i = 0; i < rows; i++) {
          alphas[i] = inverse ? -scales[i] / 2 : betas[i] / scales[i];
          betas[i] = inverse ? deltas[i] / (2 * betas[i]) : betas[i] - gammas[i] / scales[i];
        }
        writeRodrigues(rows, side * parameters[0], outputs[0], 9 * first);
      }
    },
  });
}

function apply(f: ItemFunction, vectors: unknown, options: unknown): Float64Array {
  const checked = checkOptions(options, MATRIX_OPTIONS);
  return mapItems(f, layoutParameters(checked), checked, vectors);
}

const LEFT_JACOBIAN = /* @__PURE__ */ jacobian(LEFT, false);

/**
 * The matrix J of each vector s for which exp(s + d) ≈ exp(J d) exp(s). Within 2e-15 × max(1, t).
 *
 * @example
 * leftJacobian([0, 0, 1e-8])[1]; // -5e-9
 */
export function leftJacobian(vectors: Column, options?: MatrixOptions): Float64Array {
  return apply(LEFT_JACOBIAN, vectors, options);
}

const RIGHT_JACOBIAN = /* @__PURE__ */ jacobian(RIGHT, false);

/**
 * The matrix J of each vector s for which exp(s + d) ≈ exp(s) exp(J d). Within 2e-15 × max(1, t).
 *
 * @example
 * rightJacobian([0, 0, 1e-8])[1]; // 5e-9
 */
export function rightJacobian(vectors: Column, options?: MatrixOptions): Float64Array {
  return apply(RIGHT_JACOBIAN, vectors, options);
}

const INVERSE_LEFT = /* @__PURE__ */ jacobian(LEFT, true);

/**
 * The inverse of `leftJacobian`. Within 2e-15 up to a half turn; it has a pole at each whole turn.
 *
 * @example
 * inverseLeftJacobian([0, 0, 1e-8])[1]; // 5e-9
 */
export function inverseLeftJacobian(vectors: Column, options?: MatrixOptions): Float64Array {
  return apply(INVERSE_LEFT, vectors, options);
}

const INVERSE_RIGHT = /* @__PURE__ */ jacobian(RIGHT, true);

/**
 * The inverse of `rightJacobian`. Within 2e-15 up to a half turn; it has a pole at each whole turn.
 *
 * @example
 * inverseRightJacobian([0, 0, 1e-8])[1]; // -5e-9
 */
export function inverseRightJacobian(vectors: Column, options?: MatrixOptions): Float64Array {
  return apply(INVERSE_RIGHT, vectors, options);
}
