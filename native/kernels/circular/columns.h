// Wrapping and distances, row by row.
#pragma once

#include "circle.h"
#include "generated/parameters/circular.h"
#include "kernels/rows.h"

namespace pelorus::PELORUS_TARGET {

struct Wrap {
  using Inputs = Widths<1>;
  using Outputs = Widths<1>;
  using Parameters = RangeParameters;
  static constexpr int kInFlight = 2;
  double low, high, turn;

  explicit Wrap(const Parameters& parameters)
      : low(parameters.low), high(parameters.high), turn(high - low) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    out[0] = wrapNear(in[0], low, high);
    return in[0] >= low - turn && in[0] < high + turn;
  }

  // The remainder is exact, so the error does not grow with the laps.
  void rare(const double* in, double* out) const {
    const double rest = std::fmod(in[0], turn);
    out[0] = wrapNear(rest + turn * std::ceil((low - rest) / turn), low, high);
  }
};

enum class Walk { kSigned, kIncreasing, kAbsolute };

template <Walk kWalk>
struct WalkLength {
  using Inputs = Widths<1, 1>;
  using Outputs = Widths<1>;
  using Parameters = RangeParameters;
  static constexpr int kInFlight = 2;
  double turn, perTurn;

  explicit WalkLength(const Parameters& parameters)
      : turn(parameters.high - parameters.low), perTurn(1 / turn) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    const V difference = in[1] - in[0];
    const V laps = mulAdd(difference, perTurn, kIntegerShift) - kIntegerShift;
    const V rough = negMulAdd(laps, turn, difference) + sumError(in[1], V(0.0 - in[0]), difference);
    const V walk = wrapNear(rough, -turn / 2, turn / 2);
    if constexpr (kWalk == Walk::kSigned) out[0] = walk;
    if constexpr (kWalk == Walk::kIncreasing) out[0] = wrapNear(walk, 0, turn);
    if constexpr (kWalk == Walk::kAbsolute) out[0] = abs(walk);
    return abs(difference) < 2 * turn;
  }

  void rare(const double* in, double* out) const {
    const double rests[] = {std::fmod(in[0], turn), std::fmod(in[1], turn)};
    (*this)(rests, out);
  }
};

}  // namespace pelorus::PELORUS_TARGET
