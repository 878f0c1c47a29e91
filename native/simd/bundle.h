// Several registers that act as one wide vector. A kernel is a long chain of dependent operations,
// and issuing independent copies of each one keeps the pipelines full. They are nested pairs, not
// an array, because compilers keep only the former in registers.
#pragma once

#include <type_traits>
#include <utility>

#include "scalar.h"

#define PELORUS_UNARY(Result, name) \
  friend PELORUS_INLINE Result name(const Pair& x) { return {name(x.low), name(x.high)}; }

#define PELORUS_BINARY(name)                                      \
  friend PELORUS_INLINE Pair name(const Pair& a, const Pair& b) { \
    return {name(a.low, b.low), name(a.high, b.high)};            \
  }

#define PELORUS_OPERATOR(Result, op)                                       \
  friend PELORUS_INLINE Result operator op(const Pair& a, const Pair& b) { \
    return {a.low op b.low, a.high op b.high};                             \
  }

#define PELORUS_TERNARY(name)                                                    \
  friend PELORUS_INLINE Pair name(const Pair& a, const Pair& b, const Pair& c) { \
    return {name(a.low, b.low, c.low), name(a.high, b.high, c.high)};            \
  }

namespace pelorus::PELORUS_TARGET {

template <class V>
using MaskOf = decltype(V() < V());

template <class Low, class High>
struct MaskPair {
  MaskOf<Low> low;
  MaskOf<High> high;

  friend PELORUS_INLINE MaskPair operator&&(const MaskPair& a, const MaskPair& b) {
    return {a.low && b.low, a.high && b.high};
  }
  friend PELORUS_INLINE MaskPair operator||(const MaskPair& a, const MaskPair& b) {
    return {a.low || b.low, a.high || b.high};
  }
  friend PELORUS_INLINE MaskPair operator!(const MaskPair& mask) { return {!mask.low, !mask.high}; }
  friend PELORUS_INLINE uint64_t laneBits(const MaskPair& mask) {
    return laneBits(mask.low) | laneBits(mask.high) << Traits<Low>::kLanes;
  }
  friend PELORUS_INLINE bool any(const MaskPair& mask) { return !all(!mask); }
  friend PELORUS_INLINE bool all(const MaskPair& mask) {
    if constexpr (std::is_same_v<Low, High>) {
      return all(mask.low && mask.high);
    } else {
      return all(mask.low) && all(mask.high);
    }
  }
};

template <class Low, class High>
struct Pair {
  using Mask = MaskPair<Low, High>;

  Low low;
  High high;

  Pair() = default;
  PELORUS_INLINE Pair(double x) : low(x), high(x) {}
  PELORUS_INLINE Pair(const Low& first, const High& second) : low(first), high(second) {}
  // Spelt out, or GCC copies a pair through memory as one block.
  PELORUS_INLINE Pair(const Pair& other) : low(other.low), high(other.high) {}
  PELORUS_INLINE Pair& operator=(const Pair& other) {
    low = other.low;
    high = other.high;
    return *this;
  }

  PELORUS_OPERATOR(Pair, +)
  PELORUS_OPERATOR(Pair, -)
  PELORUS_OPERATOR(Pair, *)
  PELORUS_OPERATOR(Pair, /)
  PELORUS_OPERATOR(Mask, <)
  PELORUS_OPERATOR(Mask, <=)
  PELORUS_OPERATOR(Mask, ==)
  PELORUS_BINARY(min)
  PELORUS_BINARY(max)
  PELORUS_BINARY(copySign)
  PELORUS_BINARY(flipSign)
  PELORUS_BINARY(minMagnitude)
  PELORUS_BINARY(maxMagnitude)
  PELORUS_TERNARY(mulAdd)
  PELORUS_TERNARY(mulSub)
  PELORUS_TERNARY(negMulAdd)
  PELORUS_UNARY(Pair, sqrt)
  PELORUS_UNARY(Pair, abs)
  PELORUS_UNARY(Pair, round)
  PELORUS_UNARY(Pair, floor)
  PELORUS_UNARY(Pair, inverseEstimate)
  PELORUS_UNARY(Pair, inverseSqrtEstimate)
  PELORUS_UNARY(Pair, powerOfTwo)
  PELORUS_UNARY(Pair, shiftedExponent)
  PELORUS_UNARY(Mask, signBit)

  friend PELORUS_INLINE Mask operator>(const Pair& a, const Pair& b) { return b < a; }
  friend PELORUS_INLINE Mask operator>=(const Pair& a, const Pair& b) { return b <= a; }
  friend PELORUS_INLINE Pair operator-(const Pair& x) { return {-x.low, -x.high}; }
  friend PELORUS_INLINE Pair lookup16(const double* table, const Pair& shifted) {
    return {lookup16(table, shifted.low), lookup16(table, shifted.high)};
  }
  friend PELORUS_INLINE Mask hasBit(const Pair& shifted, int bit) {
    return {hasBit(shifted.low, bit), hasBit(shifted.high, bit)};
  }
  friend PELORUS_INLINE Pair select(const Mask& mask, const Pair& a, const Pair& b) {
    return {select(mask.low, a.low, b.low), select(mask.high, a.high, b.high)};
  }
  friend PELORUS_INLINE Pair zeroUnless(const Mask& mask, const Pair& x) {
    return {zeroUnless(mask.low, x.low), zeroUnless(mask.high, x.high)};
  }
  friend PELORUS_INLINE Pair complementIf(const Mask& mask, const Pair& total, const Pair& x) {
    return {complementIf(mask.low, total.low, x.low), complementIf(mask.high, total.high, x.high)};
  }

  friend PELORUS_INLINE void load(const double* from, Pair& x) {
    load(from, x.low);
    load(from + Traits<Low>::kLanes, x.high);
  }

  friend PELORUS_INLINE void store(double* to, const Pair& x) {
    store(to, x.low);
    store(to + Traits<Low>::kLanes, x.high);
  }
};

template <class Low, class High>
struct Traits<Pair<Low, High>> : Traits<Low> {
  static constexpr int kLanes = Traits<Low>::kLanes + Traits<High>::kLanes;
};

template <class V, int N>
struct BundleOf {
  using Type = Pair<typename BundleOf<V, N / 2>::Type, typename BundleOf<V, N - N / 2>::Type>;
};

template <class V>
struct BundleOf<V, 1> {
  using Type = V;
};

// Rows of W fields each, to and from one vector per field.
template <int W, class Low, class High, size_t... F>
PELORUS_INLINE void loadHalves(const double* from, Pair<Low, High>* fields,
                               std::index_sequence<F...>);
template <int W, class Low, class High, size_t... F>
PELORUS_INLINE void storeHalves(double* to, const Pair<Low, High>* fields,
                                std::index_sequence<F...>);

template <int W, class Low, class High>
PELORUS_INLINE void loadRows(const double* from, Pair<Low, High>* fields) {
  loadHalves<W>(from, fields, std::make_index_sequence<W>());
}

template <int W, class Low, class High>
PELORUS_INLINE void storeRows(double* to, const Pair<Low, High>* fields) {
  storeHalves<W>(to, fields, std::make_index_sequence<W>());
}

template <int W, class Low, class High, size_t... F>
PELORUS_INLINE void loadHalves(const double* from, Pair<Low, High>* fields,
                               std::index_sequence<F...>) {
  Low low[W];
  High high[W];
  loadRows<W>(from, low);
  loadRows<W>(from + W * Traits<Low>::kLanes, high);
  ((fields[F] = {low[F], high[F]}), ...);
}

template <int W, class Low, class High, size_t... F>
PELORUS_INLINE void storeHalves(double* to, const Pair<Low, High>* fields,
                                std::index_sequence<F...>) {
  const Low low[] = {fields[F].low...};
  const High high[] = {fields[F].high...};
  storeRows<W>(to, low);
  storeRows<W>(to + W * Traits<Low>::kLanes, high);
}

}  // namespace pelorus::PELORUS_TARGET

#undef PELORUS_UNARY
#undef PELORUS_BINARY
#undef PELORUS_OPERATOR
#undef PELORUS_TERNARY
