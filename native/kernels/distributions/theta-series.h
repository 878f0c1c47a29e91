// The two series for the wrapped normal density (Kurz, Gilitschenski and Hanebeck, §II).
#pragma once

#include "about-mean.h"

namespace pelorus::PELORUS_TARGET {

// The Gaussian of the nearest lap alone.
struct OneGaussian {
  using Parameters = OneGaussianParameters;

  template <class AnyWithThese>
  explicit OneGaussian(const AnyWithThese& parameters) : curvature(parameters.curvature) {}

  template <class V>
  PELORUS_INLINE V logarithm(const V& distance) const {
    return distance * distance * curvature;
  }

  template <class V>
  PELORUS_INLINE V times(const V& distance, double scale) const {
    return expTimes(logarithm(distance), scale);
  }

  // −1 / 2σ².
  double curvature;
};

// As shares of the nearest Gaussian, those k laps to either side are aᵏ and (q / a)ᵏ times
// q^(k (k − 1) / 2), where q = exp(−turn² / σ²). So seven Gaussians cost two exponentials.
struct GaussianSeries {
  using Parameters = GaussianSeriesParameters;

  explicit GaussianSeries(const Parameters& parameters)
      : nearest(parameters),
        halfTurn(parameters.turn / 2),
        slope(-2 * parameters.turn * nearest.curvature),
        q(parameters.q),
        weights{1, parameters.second, parameters.third} {}

  template <class V>
  PELORUS_INLINE V logarithm(const V& distance) const {
    return nearest.logarithm(distance) + logOfOnePlus(others(distance));
  }

  template <class V>
  PELORUS_INLINE V times(const V& distance, double scale) const {
    const V first = nearest.times(distance, scale);
    return mulAdd(first, others(distance), first);
  }

 private:
  template <class V>
  PELORUS_INLINE V others(const V& distance) const {
    // Where the lower limit bites, a is negligible and q is 0.
    const V a = expTimes(min(max((distance - halfTurn) * slope, V(-100.0)), V(0.0)), 1);
    const V b = q / a;
    return mulAdd(a, polynomial(a, weights), b * polynomial(b, weights));
  }

  OneGaussian nearest;
  double halfTurn, slope, q;
  double weights[3];
};

// Up to four harmonics, as one polynomial in the cosine.
struct FourierSeries {
  using Parameters = FourierSeriesParameters;

  explicit FourierSeries(const Parameters& parameters) : perTurn(1 / parameters.turn) {
    std::memcpy(coefficients, parameters.coefficients, sizeof coefficients);
  }

  template <class V>
  PELORUS_INLINE V logarithm(const V& distance) const {
    return logOfOnePlus(harmonics(distance));
  }

  template <class V>
  PELORUS_INLINE V times(const V& distance, double scale) const {
    return mulAdd(harmonics(distance), scale, scale);
  }

 private:
  template <class V>
  PELORUS_INLINE V harmonics(const V& distance) const {
    return polynomial(negMulAdd(haversine(distance * perTurn), 2.0, 1.0), coefficients);
  }

  double perTurn;
  double coefficients[5];
};

}  // namespace pelorus::PELORUS_TARGET
