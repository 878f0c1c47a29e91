#pragma once

#include "about-mean.h"

namespace pelorus::PELORUS_TARGET {

// exp κ(cos θ − 1), which cannot overflow, by way of the haversine, which does not cancel.
struct VonMises {
  using Parameters = VonMisesParameters;

  explicit VonMises(const Parameters& parameters)
      : perTurn(1 / parameters.turn), kappa(parameters.kappa) {}

  template <class V>
  PELORUS_INLINE V logarithm(const V& distance) const {
    return -2 * kappa * haversine(distance * perTurn);
  }

  template <class V>
  PELORUS_INLINE V times(const V& distance, double scale) const {
    return expTimes(logarithm(distance), scale);
  }

  double perTurn, kappa;
};

}  // namespace pelorus::PELORUS_TARGET
