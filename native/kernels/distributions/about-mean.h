// What the densities that depend only on the distance from their mean have in common.
#pragma once

#include "generated/parameters/circular.h"
#include "kernels/circular/circle.h"
#include "kernels/rows.h"
#include "math/exp.h"

namespace pelorus::PELORUS_TARGET {

// sin²(θ / 2), where θ is `turns` of at most a half.
template <class V>
PELORUS_INLINE V haversine(const V& turns) {
  const V sine = turns * polynomial(turns * turns, kSinOfHalfTurns);
  return sine * sine;
}

// Makes a kernel of a shape, which gives the density or its logarithm at a distance of up to half a
// turn.
template <class Shape, bool kLogarithm>
struct AboutMean {
  using Inputs = Widths<1>;
  using Outputs = Widths<1>;
  using Parameters = typename Shape::Parameters;
  static constexpr int kInFlight = 3;

  explicit AboutMean(const Parameters& parameters)
      : offsets{parameters.pivot, parameters.turn, parameters.excess},
        scale(parameters.scale),
        shape(parameters) {}

  template <class V>
  PELORUS_INLINE auto operator()(const V* x, V* out) const {
    out[0] = at(offsets(x[0]));
    return abs(x[0] - offsets.pivot) < 2 * offsets.turn;
  }

  void rare(const double* x, double* out) const {
    const Offsets reduced{std::fmod(offsets.pivot, offsets.turn), offsets.turn};
    out[0] = abs(x[0]) < kInfinity ? at(reduced(std::fmod(x[0], offsets.turn))) : kNaN;
  }

 private:
  template <class V>
  PELORUS_INLINE V at(const V& offset) const {
    if constexpr (kLogarithm) {
      return scale + shape.logarithm(abs(offset));
    } else {
      return shape.times(abs(offset), scale);
    }
  }

  Offsets offsets;
  double scale;
  Shape shape;
};

}  // namespace pelorus::PELORUS_TARGET
