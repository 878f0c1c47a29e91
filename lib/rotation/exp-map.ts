// R = exp(S) and its derivatives: Eberly's equations 3 and 8 to 10.
import type { Column } from '../backend/columns.js';
import type { Twin } from '../backend/kernel.js';
import { checkOptions, type Options } from '../backend/options.js';
import { DERIVATIVE_ERRORS, MATRIX_ERRORS } from '../generated/rotation.js';
import { cheapestDegree, type AccuracyOption } from './fits.js';
import {
  itemFunction,
  layoutParameters,
  mapItems,
  mapItemsToBoth,
  type MatricesAndDerivatives,
  type MatrixOptions,
} from './items.js';
import { BLOCK, findTerms, terms, writeRodrigues } from './terms.js';

export interface ExpOptions<Result = Float64Array> extends MatrixOptions<Result>, AccuracyOption {}

const expMapTwin: Twin = (inputs, outputs, count, parameters) => {
  for (let first = 0; first < count; first += BLOCK) {
    const rows = Math.min(BLOCK, count - first);
    findTerms(inputs[0], 3 * first, rows, parameters[0], false);
    writeRodrigues(rows, parameters[1], outputs[0], 9 * first);
  }
};

/** ∂R/∂sₖ. Equations 8 to 10 are one formula, with the axes taken in cyclic order from k. */
function writeDerivative(
  k: number,
  count: number,
  sign: number,
  d: Float64Array,
  at: number,
): void {
  const { axes, scales, alphas, betas, gammas, deltas } = terms;
  const i = (k + 1) % 3;
  const j = (k + 2) % 3;
  const alongK = axes[k];
  const alongI = axes[i];
  const alongJ = axes[j];
  for (let row = 0; row < count; row++, at += 27) {
    const sk = alongK[row];
    const si = alongI[row];
    const sj = alongJ[row];
    const shrink = 1 / scales[row];
    const beta = shrink * betas[row];
    const gamma = sign * shrink * gammas[row] * sk;
    const delta = shrink * deltas[row] * sk;
    const edge = beta - delta * sk;
    const diagonal = (edge + beta) * sk;
    const across = delta * si * sj;
    const turn = sign * shrink * alphas[row] - gamma * sk;
    d[at + 4 * k] = delta * (si * si + sj * sj);
    d[at + 4 * i] = delta * sj * sj - diagonal;
    d[at + 4 * j] = delta * si * si - diagonal;
    d[at + 3 * k + i] = edge * si + gamma * sj;
    d[at + 3 * i + k] = edge * si - gamma * sj;
    d[at + 3 * k + j] = edge * sj - gamma * si;
    d[at + 3 * j + k] = edge * sj + gamma * si;
    d[at + 3 * i + j] = -turn - across;
    d[at + 3 * j + i] = turn - across;
  }
}

/** Writes the derivatives to the last output, and the matrices too if there is another. */
const derivativesTwin: Twin = (inputs, outputs, count, parameters) => {
  const derivatives = outputs[outputs.length - 1];
  for (let first = 0; first < count; first += BLOCK) {
    const rows = Math.min(BLOCK, count - first);
    findTerms(inputs[0], 3 * first, rows, parameters[0], true);
    if (outputs.length > 1) writeRodrigues(rows, parameters[1], outputs[0], 9 * first);
    for (let k = 0; k < 3; k++)
      writeDerivative(k, rows, parameters[1], derivatives, 27 * first + 9 * k);
  }
};

const OPTIONS = ['out', 'backend', 'layout', 'accuracy'];
const VECTORS = { vectors: 3 };
const parameterLists: (readonly number[])[] = [];

/** The degree and the layout. Each pair is kept, so that a single item allocates nothing. */
function parametersFor(
  options: Options,
  errors: readonly number[],
  best: number,
): readonly number[] {
  const degree = cheapestDegree(options.accuracy, errors, best);
  const sign = layoutParameters(options)[0];
  return (parameterLists[2 * degree + Number(sign < 0)] ??= [degree, sign]);
}

const EXP_MAP = /* @__PURE__ */ itemFunction({
  name: 'expMap',
  twin: expMapTwin,
  inputs: VECTORS,
  output: 9,
});

/**
 * The matrix of each rotation vector, whose length t is the angle in radians: 3n numbers give 9n.
 * Each entry is within 2e-15 × max(1, t).
 *
 * @example
 * [...expMap([0, 0, Math.PI / 2])]; // [0, -1, 0, 1, 0, 0, 0, 0, 1]
 */
export function expMap(vectors: Column, options?: ExpOptions): Float64Array {
  const checked = checkOptions(options, OPTIONS);
  return mapItems(EXP_MAP, parametersFor(checked, MATRIX_ERRORS, 2e-15), checked, vectors);
}

const DERIVATIVES = /* @__PURE__ */ itemFunction({
  name: 'expDerivatives',
  twin: derivativesTwin,
  inputs: VECTORS,
  output: 27,
});

/**
 * The matrices ∂R/∂s₀, ∂R/∂s₁ and ∂R/∂s₂ of each rotation vector s: 3n numbers give 27n. Each
 * entry is within 4e-15 × max(1, t).
 *
 * @example
 * [...expDerivatives([0, 0, 0]).subarray(0, 9)]; // [0, 0, 0, 0, 0, -1, 0, 1, 0]
 */
export function expDerivatives(vectors: Column, options?: ExpOptions): Float64Array {
  const checked = checkOptions(options, OPTIONS);
  return mapItems(DERIVATIVES, parametersFor(checked, DERIVATIVE_ERRORS, 4e-15), checked, vectors);
}

const BOTH = /* @__PURE__ */ itemFunction({
  name: 'expMapWithDerivatives',
  twin: derivativesTwin,
  inputs: VECTORS,
  output: { matrices: 9, derivatives: 27 },
});

/**
 * `expMap` and `expDerivatives` in one pass, each as accurate as it is alone.
 *
 * @example
 * const { matrices, derivatives } = expMapWithDerivatives([0.1, 0.2, 0.3]);
 * [matrices.length, derivatives.length]; // [9, 27]
 */
export function expMapWithDerivatives(
  vectors: Column,
  options?: ExpOptions<MatricesAndDerivatives>,
): MatricesAndDerivatives {
  const checked = checkOptions(options, OPTIONS);
  // At every degree the matrices have the larger error.
  return mapItemsToBoth(BOTH, parametersFor(checked, MATRIX_ERRORS, 4e-15), checked, vectors);
}
