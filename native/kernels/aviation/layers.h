// The 1976 standard atmosphere in SI, by geopotential height: seven layers of linear temperature.
#pragma once

#include "generated/parameters/aviation.h"
#include "kernels/rows.h"
#include "math/log-of-growth.h"

namespace pelorus::PELORUS_TARGET {

template <class V>
struct Air {
  V temperature, pressure;
};

struct AirKernel {
  using Parameters = AirParameters;
  static constexpr int kInFlight = 2;
  static constexpr bool kGuarded = true;

  explicit AirKernel(const Parameters& parameters) : air(parameters) {}

  template <class V>
  PELORUS_INLINE Air<V> airAt(const V& height) const {
    const Layer<V> layer = layerOf(height, air.bases, air.pressures, 1);
    const V rise = height - layer.base, warming = layer.gradient * rise;
    // ∫ dh / T = (2 / gradient) atanh u, in a form that needs no gradient.
    const V perSum = 1.0 / mulAdd(2.0, layer.temperature, warming), u = warming * perSum;
    const V integral = rise * perSum * polynomial(u * u, kTwiceAtanh);
    return {layer.temperature + warming, layer.level * expTimes(-air.hydrostatic * integral, 1)};
  }

  // The height with this pressure or density. Both fall all the way up, so there is only one.
  template <class V>
  PELORUS_INLINE V heightWith(bool isDensity, const V& value) const {
    const double* levels = isDensity ? air.densities : air.pressures;
    const Layer<V> layer = layerOf(value, levels, levels, -1);
    const V decay = mulAdd(isDensity ? 1.0 : 0.0, layer.gradient, air.hydrostatic);
    const V integral = logOfGrowth((layer.level - value) / value) / decay;
    return mulAdd(layer.temperature * integral, polynomial(layer.gradient * integral, kExpTail),
                  layer.base);
  }

  template <class V>
  PELORUS_INLINE V soundKt(const V& temperature) const {
    return air.soundKtPerRootKelvin * sqrt(temperature);
  }

  const Parameters& air;

 private:
  // At its base. The level is its pressure or its density.
  template <class V>
  struct Layer {
    V base, gradient, temperature, level;
  };

  // `edges` rise from layer to layer, or fall if `sense` is −1. Few flights leave the first two.
  template <class V>
  PELORUS_INLINE Layer<V> layerOf(const V& x, const double* edges, const double* levels,
                                  double sense) const {
    Layer<V> layer = {air.bases[0], air.gradients[0], air.temperatures[0], levels[0]};
    for (int i = 1; i < 7; ++i) {
      const auto above = sense * x >= sense * edges[i];
      if (!any(above)) break;
      layer = {select(above, V(air.bases[i]), layer.base),
               select(above, V(air.gradients[i]), layer.gradient),
               select(above, V(air.temperatures[i]), layer.temperature),
               select(above, V(levels[i]), layer.level)};
    }
    return layer;
  }
};

}  // namespace pelorus::PELORUS_TARGET
