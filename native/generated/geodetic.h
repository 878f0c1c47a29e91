// Written by `npm run generate`. Do not edit.
// clang-format off
#pragma once

namespace pelorus::PELORUS_TARGET {

// The largest ε that the fit of B covers.
inline constexpr double kFittedEpsilon = 0.00695;

// P0 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.79e-17.
inline constexpr double kBend0[] = {
    1.4999999999701057,
    2.000000000631027,
    2.500000120831067,
    2.9998487691336377,
    3.510342172436575,
};

// P1 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.79e-17.
inline constexpr double kBend1[] = {
    -3.124997337472158,
    -11.999677215335836,
    -29.712501107024117,
};

// P2 of B(X, G) ≈ Σ Gʲ Pⱼ(X), with X = U − W and G = U W.
// Fitted for ε in [0, 0.00695] and s in [0, 1]; largest error in κ 8.79e-17.
inline constexpr double kBend2[] = {
    12.672056880606782,
};

// √(1 + w) ≈ 1 + w P(w).
// Fitted on [0, 0.00695]; largest error 1.29e-18.
inline constexpr double kNormalRadius[] = {
    0.49999999999999195,
    -0.12499999998355034,
    0.06249998909219753,
    -0.039059341440642846,
    0.026927877149565915,
};

// The smallest p that the fits of K and μ cover.
inline constexpr double kSmallestRadius = 6256000;

// P0 of K ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 5.68e-2.
inline constexpr double kLiftMetre0[] = {
    42697.76345013404,
    1832924496.9462006,
};

// P1 of K ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 5.68e-2.
inline constexpr double kLiftMetre1[] = {
    143.39265070271486,
    -1834067705.2319813,
};

// P0 of μ ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 4.38e-2.
inline constexpr double kBulgeMetre0[] = {
    21347.914129452616,
    920497076.5149372,
};

// P1 of μ ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 4.38e-2.
inline constexpr double kBulgeMetre1[] = {
    36.976290497740855,
    -922051228.1081344,
};

// P0 of K ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 2.18e-4.
inline constexpr double kLiftMillimetre0[] = {
    42697.68525617723,
    1822835568.6403375,
    7.941752043407292e+13,
};

// P1 of K ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 2.18e-4.
inline constexpr double kLiftMillimetre1[] = {
    142.85644903413817,
    -1797381267.8393962,
    -2.791911714049337e+14,
};

// P2 of K ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 2.18e-4.
inline constexpr double kLiftMillimetre2[] = {
    0.773396098491481,
    -25498543.32153794,
    1.9997734431322947e+14,
};

// P0 of μ ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 1.39e-4.
inline constexpr double kBulgeMillimetre0[] = {
    21348.821764404944,
    911802680.1649789,
    3.80418861100748e+13,
};

// P1 of μ ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 1.39e-4.
inline constexpr double kBulgeMillimetre1[] = {
    35.77430155372985,
    -906187872.2723727,
    -1.1422053221315839e+14,
};

// P2 of μ ≈ Σ t²ʲ Pⱼ(1 / p).
// Fitted for p from 6256000 m up, on WGS84; largest scaled error in metres 1.39e-4.
inline constexpr double kBulgeMillimetre2[] = {
    0.08861076913285146,
    -5598967.962659715,
    7.612710701873655e+13,
};

}  // namespace pelorus::PELORUS_TARGET
