// Written by `npm run generate`. Do not edit.
// clang-format off
#pragma once

namespace pelorus::PELORUS_TARGET {

// sinh η ≈ η + η³ P(η²); the error is divided by η.
// Fitted on [0, 0.5]; largest error 4.27e-18.
inline constexpr double kSinhTail[] = {
    0.16666666666666657,
    0.008333333333337209,
    0.00019841269836254528,
    0.0000027557322207908786,
    2.5051211076673417e-8,
    1.6191691251575605e-10,
};

}  // namespace pelorus::PELORUS_TARGET
