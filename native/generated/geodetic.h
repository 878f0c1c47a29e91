// Written by `npm run generate`. Do not edit.
// clang-format off
#pragma once

namespace pelorus::PELORUS_TARGET {

// The largest ε that these fits cover.
inline constexpr double kFittedEpsilon = 0.00695;

// P0 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 6.46e-8.
inline constexpr double kBendMetre0[] = {
    1.5000161930294948,
};

// P0 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 1.96e-12.
inline constexpr double kBendMillimetre0[] = {
    1.499999466356495,
    1.9999654328750478,
    2.511063107092181,
};

// P1 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 1.96e-12.
inline constexpr double kBendMillimetre1[] = {
    -3.080829869396045,
};

// P0 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.78e-17.
inline constexpr double kBendFull0[] = {
    1.499999999971862,
    2.0000000008895147,
    2.500000143898438,
    2.999843229448882,
    3.509071227219876,
};

// P1 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.78e-17.
inline constexpr double kBendFull1[] = {
    -3.1249977728986336,
    -11.999698767237634,
    -29.7112570917729,
};

// P2 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.78e-17.
inline constexpr double kBendFull2[] = {
    12.695876140827213,
};

// √(1 + w) ≈ 1 + w P(w).
// Fitted on [0, 0.00695]; largest error 8.01e-10.
inline constexpr double kNormalRadiusMetre[] = {
    0.499998708468382,
    -0.12439824467687108,
};

// √(1 + w) ≈ 1 + w P(w).
// Fitted on [0, 0.00695]; largest error 8.22e-13.
inline constexpr double kNormalRadiusMillimetre[] = {
    0.49999999761935326,
    -0.12499791834880791,
    0.061982045530345614,
};

// √(1 + w) ≈ 1 + w P(w).
// Fitted on [0, 0.00695]; largest error 1.29e-18.
inline constexpr double kNormalRadiusFull[] = {
    0.49999999999999195,
    -0.12499999998355034,
    0.06249998909219753,
    -0.039059341440642846,
    0.026927877149565915,
};

}  // namespace pelorus::PELORUS_TARGET
