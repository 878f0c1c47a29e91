// The twin of native/kernels/geodetic/foot-point.h, which explains the method. It always works at
// full accuracy: without vectors the time goes to divisions and roots, which every tier needs.
import { bendFull0, bendFull1, bendFull2 } from '../generated/geodetic.js';

// A block of rows at a time, in separate short loops: the processor then overlaps several rows,
// and the engine inlines everything that each loop calls.
export const BLOCK = 128;

/** The results of `findFootPoints`, one entry for each row of the block. */
export const foot = {
  /** x² + y², or NaN for a row that needs `exactFootPoint`. */
  q2: /* @__PURE__ */ new Float64Array(BLOCK),
  r: /* @__PURE__ */ new Float64Array(BLOCK),
  /** κ + ε − 1. */
  polar: /* @__PURE__ */ new Float64Array(BLOCK),
  /** κ − 1. */
  equatorial: /* @__PURE__ */ new Float64Array(BLOCK),
  /** N / a − 1. */
  excess: /* @__PURE__ */ new Float64Array(BLOCK),
  height: /* @__PURE__ */ new Float64Array(BLOCK),
};

const sines = /* @__PURE__ */ new Float64Array(BLOCK);

function newtonStep(polar: number, epsilon: number, s: number): number {
  const m = polar - epsilon;
  const outer = 1 + polar;
  const inner = 1 + m;
  const cosTerm = (1 - s) * inner * inner;
  const sinTerm = s * outer * outer;
  const residual = cosTerm * polar * (2 + polar) + sinTerm * m * (2 + m);
  return (-0.5 * residual * inner * outer) / (cosTerm * inner + sinTerm * outer);
}

export function findFootPoints(
  xyz: readonly Float64Array[],
  first: number,
  rows: number,
  parameters: readonly number[],
): void {
  const x = xyz[0];
  const y = xyz[1];
  const z = xyz[2];
  const e2 = parameters[1] * (2 - parameters[1]);
  const ae2 = parameters[0] * e2;
  const largestEpsilon = parameters[3];
  const newtonSteps = parameters[4];
  for (let row = 0, i = first; row < rows; row++, i++) {
    const q2 = x[i] * x[i] + y[i] * y[i];
    const z2 = z[i] * z[i] * (1 - e2);
    const r2 = q2 + z2;
    const r = Math.sqrt(r2);
    const inverse = 1 / r2;
    const epsilon = ae2 * inverse * r;
    const s = z2 * inverse;
    const w = s * epsilon;
    const u = epsilon - w;
    const g = u * w;
    let polar = w + g * (bendFull0(u - w) + g * (bendFull1(u - w) + g * bendFull2()));
    for (let step = 0; step < newtonSteps; step++) polar += newtonStep(polar, epsilon, s);
    foot.q2[row] = q2 > 1e-270 && r2 < 1e270 && epsilon <= largestEpsilon ? q2 : NaN;
    foot.r[row] = r;
    foot.polar[row] = polar;
    foot.equatorial[row] = polar - epsilon;
    sines[row] = s;
  }
}

/** Adds `excess` and `height` to the foot points just found. */
export function findHeights(rows: number, parameters: readonly number[]): void {
  const a = parameters[0];
  const e2 = parameters[1] * (2 - parameters[1]);
  const secondE2 = e2 / (1 - e2);
  for (let row = 0; row < rows; row++) {
    const kappa = 1 + foot.equatorial[row];
    const w = secondE2 * sines[row];
    const excess = w / (kappa * (kappa + Math.sqrt(kappa * kappa + w)));
    const alongNormal = foot.r[row] - a + foot.r[row] * foot.polar[row];
    foot.excess[row] = excess;
    foot.height[row] = alongNormal + alongNormal * excess;
  }
}
