// Eberly's α, β, γ and δ (equations 2 and 4): polynomials in t² up to a half turn, then closed forms.
import type { Column } from '../backend/columns.js';
import type { Twin } from '../backend/kernel.js';
import { checkOptions } from '../backend/options.js';
import { field, mapRows, type RowFunction } from '../backend/rows.js';
import { ALPHA_ERRORS, BETA_ERRORS, DELTA_ERRORS, GAMMA_ERRORS } from '../generated/rotation.js';
import { RADIANS } from '../math/angle-unit.js';
import { SinCos, sinCos } from '../math/sincos.js';
import { cheapestDegree, evaluateFit, type AccuracyOption } from './fits.js';
import type { RotationOptions } from './items.js';

export interface CoefficientOptions extends RotationOptions, AccuracyOption {}

const ERRORS = [ALPHA_ERRORS, BETA_ERRORS, GAMMA_ERRORS, DELTA_ERRORS];
const OPTIONS = ['out', 'backend', 'accuracy'];

const BLOCK = 128;
const values = /* @__PURE__ */ new Float64Array(BLOCK);
const halfAngle = /* @__PURE__ */ new Float64Array(1);
const half = /* @__PURE__ */ new SinCos();

function writeClosedForm(which: number, angles: Float64Array, out: Float64Array, i: number): void {
  const t = Math.abs(angles[i]);
  const t2 = t * t;
  halfAngle[0] = t / 2;
  sinCos(halfAngle, 0, RADIANS, half);
  const versine = 2 * half.sin * half.sin;
  const a = (2 * half.sin * half.cos) / t;
  if (which === 0) out[i] = a;
  else if (which === 1) out[i] = versine / t2;
  else if (which === 2) out[i] = (a + (versine - 1)) / t2;
  else out[i] = ((2 * versine) / t2 - a) / t2;
}

const twin: Twin = (inputs, outputs, count, parameters) => {
  const t = inputs[0];
  const out = outputs[0];
  const which = parameters[1];
  for (let first = 0; first < count; first += BLOCK) {
    const rows = Math.min(BLOCK, count - first);
    for (let i = 0; i < rows; i++) values[i] = t[first + i] * t[first + i];
    evaluateFit(which, parameters[0], values, values, rows);
    for (let i = 0; i < rows; i++) {
      if (Math.abs(t[first + i]) <= Math.PI) out[first + i] = values[i];
      else writeClosedForm(which, t, out, first + i);
    }
  }
};

const COEFFICIENT: RowFunction = {
  kernel: { name: 'rotationCoefficient', twin },
  fields: [/* @__PURE__ */ field('t')],
};

function coefficient(which: number, t: unknown, options: unknown): unknown {
  const checked = checkOptions(options, OPTIONS);
  const degree = cheapestDegree(checked.accuracy, ERRORS[which], 1e-15);
  return mapRows(COEFFICIENT, [t], [degree, which], checked);
}

/**
 * α(t) = sin t / t, for t in radians. Within 1e-15 for every finite t.
 *
 * @example
 * alpha(Math.PI / 2); // 0.636619772367581
 */
export function alpha(t: number, options?: Omit<CoefficientOptions, 'out'>): number;
export function alpha(t: Column, options?: CoefficientOptions): Float64Array;
export function alpha(t: unknown, options?: unknown): unknown {
  return coefficient(0, t, options);
}

/**
 * β(t) = (1 − cos t) / t², for t in radians. Within 1e-15 for every finite t.
 *
 * @example
 * beta(1e-5); // 0.499999999995833
 */
export function beta(t: number, options?: Omit<CoefficientOptions, 'out'>): number;
export function beta(t: Column, options?: CoefficientOptions): Float64Array;
export function beta(t: unknown, options?: unknown): unknown {
  return coefficient(1, t, options);
}

/**
 * γ(t) = −α′(t) / t = (sin t − t cos t) / t³, for t in radians. Within 1e-15 for every finite t.
 *
 * @example
 * gamma(0); // 0.333333333333333
 */
export function gamma(t: number, options?: Omit<CoefficientOptions, 'out'>): number;
export function gamma(t: Column, options?: CoefficientOptions): Float64Array;
export function gamma(t: unknown, options?: unknown): unknown {
  return coefficient(2, t, options);
}

/**
 * δ(t) = −β′(t) / t = (2 (1 − cos t) − t sin t) / t⁴, for t in radians. Within 1e-15 for every finite t.
 *
 * @example
 * delta(0); // 0.083333333333333
 */
export function delta(t: number, options?: Omit<CoefficientOptions, 'out'>): number;
export function delta(t: Column, options?: CoefficientOptions): Float64Array;
export function delta(t: unknown, options?: unknown): unknown {
  return coefficient(3, t, options);
}
