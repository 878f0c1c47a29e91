// The celestial intermediate pole (X, Y) and s + XY/2, by the IAU 2006/2000A series. They change
// slowly, so they are summed only at nodes six hours apart, and a cubic through four serves
// between: within 1.1 µas. The nodes are fixed, so a row's result does not depend on its
// neighbours.
#pragma once

#include "generated/parameters/inertial.h"
#include "generated/pole-series.h"
#include "kernels/rows.h"
#include "math/sincos.h"

namespace pelorus::PELORUS_TARGET {

// The time from one node to the next. Each of the three values is a cubic in the share of it gone.
struct PoleSpan {
  double key;  // the first node's number and a half, so that zeroed memory is no span
  double cubics[3][4];
};

template <class V>
PELORUS_INLINE V powerSum(const double* c, int count, const V& t) {
  V sum = c[count - 1];
  PELORUS_UNROLL
  for (int k = count - 2; k >= 0; --k) sum = mulAdd(sum, t, c[k]);
  return sum;
}

// An argument's sine is built from multiples of the 14 fundamental ones, by the addition theorem.
template <class V>
PELORUS_INLINE void sumPoleSeries(const V& t, V* values) {
  constexpr int kLargest = static_cast<int>(kLargestMultiplier), kPowers = 6;
  const auto sum = [](const SinCos<V>& a, const SinCos<V>& b) {
    return SinCos<V>{mulAdd(a.sin, b.cos, a.cos * b.sin), mulSub(a.cos, b.cos, a.sin * b.sin)};
  };
  SinCos<V> multiples[14][2 * kLargest + 1];
  for (int i = 0; i < 14; ++i) {
    const V degrees = i < 5
                          ? powerSum(kLunisolarArguments + 5 * i, 5, t) * (1.0 / 3600)
                          : powerSum(kPlanetaryArguments + 3 * (i - 5), 3, t) * kDegrees.perRadian;
    const SinCos<V> once =
        sinCos(negMulAdd(round(degrees * (1.0 / 360)), 360.0, degrees), kDegrees);
    SinCos<V>* times = multiples[i] + kLargest;
    times[0] = {0.0, 1.0};
    for (int k = 1; k <= kLargest; ++k) {
      times[k] = sum(times[k - 1], once);
      times[-k] = {-times[k].sin, times[k].cos};
    }
  }
  V sums[3 * kPowers];
  for (V& each : sums) each = 0.0;
  for (const int32_t* p = kPoleTerms; p < kPoleTerms + sizeof kPoleTerms / sizeof *p;) {
    int left = *p++;
    SinCos<V> argument = multiples[p[0]][kLargest + p[1]];
    for (p += 2; --left > 0; p += 2) argument = sum(argument, multiples[p[0]][kLargest + p[1]]);
    for (left = *p++; left > 0; --left, p += 3)
      sums[p[0]] = sums[p[0]] + mulAdd(argument.sin, static_cast<double>(p[1]),
                                       argument.cos * static_cast<double>(p[2]));
  }
  for (int f = 0; f < 3; ++f) {
    V periodic = 0.0;
    for (int power = kPowers - 1; power >= 0; --power)
      periodic = mulAdd(periodic, t, sums[kPowers * f + power]);
    values[f] = mulAdd(periodic, 0.01, powerSum(kPolePolynomials + kPowers * f, kPowers, t)) *
                kMicroarcsecond;
  }
}

// The four nodes share a vector.
PELORUS_NOINLINE inline void findPoleSpan(double node, PoleSpan& span) {
  constexpr int kInOne = Traits<Lanes<1>>::kLanes;
  using V = BundleOf<Lanes<1>, (kInOne >= 4 ? 1 : 4 / kInOne)>::Type;
  double lanes[Traits<V>::kLanes];
  for (int i = 0; i < Traits<V>::kLanes; ++i)
    lanes[i] = (node + (i - 1)) * (kNodeSpacing / (36525 * kDay));
  V t, values[3];
  load(lanes, t);
  sumPoleSeries(t, values);
  span.key = node + 0.5;
  for (int f = 0; f < 3; ++f) {
    store(lanes, values[f]);
    const double rise = lanes[2] - lanes[1], bend = rise - (lanes[1] - lanes[0]),
                 twist = lanes[3] - lanes[2] - rise - bend;
    double* cubic = span.cubics[f];
    cubic[0] = lanes[1];
    cubic[1] = rise - bend / 2 - twist / 6;
    cubic[2] = bend / 2;
    cubic[3] = twist / 6;
  }
}

// Spans are kept from call to call, since a call may be one block of a longer one.
PELORUS_NOINLINE inline const PoleSpan& poleSpan(double node) {
  constexpr int kKept = 64;
#ifdef __wasm__
  static PoleSpan kept[kKept];  // The module has one thread.
#else
  static thread_local PoleSpan kept[kKept];
#endif
  PoleSpan& span = kept[static_cast<int>(node) & (kKept - 1)];
  if (span.key != node + 0.5) findPoleSpan(node, span);
  return span;
}

// `elapsed` is milliseconds of TT since J2000.
template <class V>
PELORUS_INLINE void celestialPole(const V& elapsed, V* values) {
  constexpr int kLanes = Traits<V>::kLanes;
  const V place = elapsed * (1 / kNodeSpacing), node = floor(place);
  double nodes[kLanes];
  store(nodes, node);
  for (int f = 0; f < 3; ++f) values[f] = kNaN;
  // A span at a time, for all the lanes that lie in it.
  uint64_t waiting = laneBits(abs(node) < 1e7);
  for (int i = 0; waiting != 0; ++i) {
    if ((waiting >> i & 1) == 0) continue;
    const PoleSpan& span = poleSpan(nodes[i]);
    const auto isWithin = node == nodes[i];
    PELORUS_UNROLL
    for (int f = 0; f < 3; ++f)
      values[f] = select(isWithin, powerSum(span.cubics[f], 4, place - node), values[f]);
    waiting &= ~laneBits(isWithin);
  }
}

}  // namespace pelorus::PELORUS_TARGET
