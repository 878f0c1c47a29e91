// Written by `npm run generate`. Do not edit.
// clang-format off
#pragma once

namespace pelorus::PELORUS_TARGET {

// ln 2 as 40 + 53 bits.
inline constexpr double kLn2Parts[] = {
    0.6931471805592082,
    7.371002565167799e-13,
};

// exp r ≈ 1 + r P(r); the error is that of P.
// Fitted on [-0.347, 0.347]; largest error 2.28e-17.
inline constexpr double kExpTail[] = {
    1,
    0.5000000000000006,
    0.1666666666666669,
    0.04166666666657221,
    0.008333333333312857,
    0.0013888888932813985,
    0.0001984126990577537,
    0.00002480150393507061,
    0.0000027557225946828065,
    2.7626528387091527e-7,
    2.511502567200387e-8,
};

// 2 atanh u ≈ u P(u²).
// Fitted on [0, 0.115]; largest error 7.49e-18.
inline constexpr double kTwiceAtanh[] = {
    2,
    0.6666666666666589,
    0.40000000000269037,
    0.28571428535330234,
    0.22222224702716534,
    0.18181718975419178,
    0.1538707995165594,
    0.13294247047388047,
    0.12158720921539805,
    0.08112041382168633,
    0.17438402901999936,
};

// sin πt ≈ t P(t²); the error is relative.
// Fitted on [0, 0.2501]; largest error 3.93e-17.
inline constexpr double kSinOfHalfTurns[] = {
    3.141592653589793,
    -5.167712780049969,
    2.550164039877294,
    -0.5992645293187332,
    0.08214588656980933,
    -0.007370430478008209,
    0.00046629968500323186,
    -0.00002190317564008558,
    7.694624524240491e-7,
};

}  // namespace pelorus::PELORUS_TARGET
