// Written by `npm run generate`. Do not edit.

// The largest ε that the fit of B covers.
export const FITTED_EPSILON = 0.00695;

// P0 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.79e-17.
export const bend0 = (x: number): number =>
  1.4999999999701057 +
  x *
    (2.000000000631027 +
      x * (2.500000120831067 + x * (2.9998487691336377 + x * 3.510342172436575)));

// P1 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.79e-17.
export const bend1 = (x: number): number =>
  -3.124997337472158 + x * (-11.999677215335836 + x * -29.712501107024117);

// P2 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.79e-17.
export const bend2 = (): number => 12.672056880606782;
