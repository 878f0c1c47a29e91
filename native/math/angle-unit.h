#pragma once

#include "generated/trigonometry.h"

namespace pelorus::PELORUS_TARGET {

struct AngleUnit {
  double quarterTurn;
  double perRadian;
  double inRadians;
  // A quarter turn in three parts, whose products with a count of up to 2^20 turns are exact.
  const double* quarterTurnParts;
  // atan(i / 16).
  const double* arctangents;
};

constexpr double kPi = 3.141592653589793;
constexpr double kRightAngleParts[] = {90, 0, 0};
constexpr AngleUnit kDegrees = {90, 180 / kPi, kPi / 180, kRightAngleParts, kAtanDegrees};
constexpr AngleUnit kRadians = {kPi / 2, 1, 1, kHalfPiParts, kAtanRadians};

// Kernels are told the unit by a parameter: its quarter turn.
inline const AngleUnit& angleUnit(double quarterTurn) {
  return quarterTurn == 90 ? kDegrees : kRadians;
}

}  // namespace pelorus::PELORUS_TARGET
