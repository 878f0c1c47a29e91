// The twin of native/kernels/geodetic/foot-point.h, which explains the method. It always works at
// full accuracy: without vectors the time goes to divisions and roots, which every tier needs.
import { bendFull0, bendFull1, bendFull2 } from '../generated/geodetic.js';

/** Keep one and let `find` refill it, so that nothing is allocated. */
export class FootPoint {
  // Fractions, so that the engine stores these fields as doubles from the start.
  q2 = 0.5;
  r = 0.5;
  /** κ + ε − 1. */
  polar = 0.5;
  /** κ − 1. */
  equatorial = 0.5;
  /** N / a − 1. */
  excess = 0.5;
  height = 0.5;
  private s = 0.5;
  private epsilon = 0.5;

  /** False if row `i` needs `exactFootPoint` instead. */
  find(
    x: Float64Array,
    y: Float64Array,
    z: Float64Array,
    i: number,
    parameters: readonly number[],
  ): boolean {
    const a = parameters[0];
    const e2 = parameters[1] * (2 - parameters[1]);
    const q2 = x[i] * x[i] + y[i] * y[i];
    const z2 = z[i] * z[i] * (1 - e2);
    const r2 = q2 + z2;
    const r = Math.sqrt(r2);
    const inverse = 1 / r2;
    const epsilon = a * e2 * inverse * r;
    if (!(q2 > 1e-270 && r2 < 1e270 && epsilon <= parameters[3])) return false;

    const s = z2 * inverse;
    const w = s * epsilon;
    const u = epsilon - w;
    const g = u * w;
    this.polar = w + g * (bendFull0(u - w) + g * (bendFull1(u - w) + g * bendFull2()));
    if (parameters[4] > 0) {
      this.s = s;
      this.epsilon = epsilon;
      for (let step = 0; step < parameters[4]; step++) this.newtonStep();
    }
    this.q2 = q2;
    this.r = r;
    this.equatorial = this.polar - epsilon;

    const kappa = 1 + this.equatorial;
    const bulge = (e2 * s) / (1 - e2);
    const alongNormal = r - a + r * this.polar;
    this.excess = bulge / (kappa * (kappa + Math.sqrt(kappa * kappa + bulge)));
    this.height = alongNormal + alongNormal * this.excess;
    return true;
  }

  private newtonStep(): void {
    const { polar, epsilon, s } = this;
    const m = polar - epsilon;
    const outer = 1 + polar;
    const inner = 1 + m;
    const cosTerm = (1 - s) * inner * inner;
    const sinTerm = s * outer * outer;
    const residual = cosTerm * polar * (2 + polar) + sinTerm * m * (2 + m);
    this.polar -= (0.5 * residual * inner * outer) / (cosTerm * inner + sinTerm * outer);
  }
}
