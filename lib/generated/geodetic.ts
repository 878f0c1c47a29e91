// Written by `npm run generate`. Do not edit.

// The largest ε that these fits cover.
export const FITTED_EPSILON = 0.00695;

// P0 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.78e-17.
export const bendFull0 = (x: number): number =>
  1.499999999971862 +
  x *
    (2.0000000008895147 +
      x * (2.500000143898438 + x * (2.999843229448882 + x * 3.509071227219876)));

// P1 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.78e-17.
export const bendFull1 = (x: number): number =>
  -3.1249977728986336 + x * (-11.999698767237634 + x * -29.7112570917729);

// P2 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.78e-17.
export const bendFull2 = (): number => 12.695876140827213;
