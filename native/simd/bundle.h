// N registers that act as one wide vector. A kernel is a long chain of dependent operations, and
// issuing N independent copies of each one keeps the pipelines full.
#pragma once

#include "scalar.h"

#define PELORUS_EACH_PART(Result, expression)              \
  Result result;                                           \
  PELORUS_UNROLL                                           \
  for (int i = 0; i < N; ++i) result.part[i] = expression; \
  return result

#define PELORUS_UNARY(Result, name) \
  friend PELORUS_INLINE Result name(const Bundle& x) { PELORUS_EACH_PART(Result, name(x.part[i])); }

#define PELORUS_BINARY(Result, name, expression)                        \
  friend PELORUS_INLINE Result name(const Bundle& a, const Bundle& b) { \
    PELORUS_EACH_PART(Result, expression);                              \
  }

#define PELORUS_TERNARY(name)                                                            \
  friend PELORUS_INLINE Bundle name(const Bundle& a, const Bundle& b, const Bundle& c) { \
    PELORUS_EACH_PART(Bundle, name(a.part[i], b.part[i], c.part[i]));                    \
  }

namespace pelorus::PELORUS_TARGET {

template <class V>
using MaskOf = decltype(V() < V());

template <class V, int N>
struct Masks {
  MaskOf<V> part[N];

  friend PELORUS_INLINE Masks operator&&(const Masks& a, const Masks& b) {
    PELORUS_EACH_PART(Masks, a.part[i] && b.part[i]);
  }
  friend PELORUS_INLINE Masks operator||(const Masks& a, const Masks& b) {
    PELORUS_EACH_PART(Masks, a.part[i] || b.part[i]);
  }
  friend PELORUS_INLINE Masks operator!(const Masks& mask) {
    PELORUS_EACH_PART(Masks, !mask.part[i]);
  }

  friend PELORUS_INLINE uint64_t laneBits(const Masks& mask) {
    uint64_t bits = 0;
    PELORUS_UNROLL
    for (int i = 0; i < N; ++i) bits |= laneBits(mask.part[i]) << (i * Traits<V>::kLanes);
    return bits;
  }

  friend PELORUS_INLINE bool all(const Masks& mask) {
    MaskOf<V> every = mask.part[0];
    PELORUS_UNROLL
    for (int i = 1; i < N; ++i) every = every && mask.part[i];
    return laneBits(every) == (uint64_t{1} << Traits<V>::kLanes) - 1;
  }

  friend PELORUS_INLINE bool any(const Masks& mask) {
    MaskOf<V> some = mask.part[0];
    PELORUS_UNROLL
    for (int i = 1; i < N; ++i) some = some || mask.part[i];
    return laneBits(some) != 0;
  }
};

template <class V, int N>
struct Bundle {
  using Mask = Masks<V, N>;
  static constexpr int kPartLanes = Traits<V>::kLanes;

  V part[N];

  Bundle() = default;
  PELORUS_INLINE Bundle(double x) {
    PELORUS_UNROLL
    for (int i = 0; i < N; ++i) part[i] = x;
  }

  PELORUS_BINARY(Bundle, operator+, a.part[i] + b.part[i])
  PELORUS_BINARY(Bundle, operator-, a.part[i] - b.part[i])
  PELORUS_BINARY(Bundle, operator*, a.part[i] * b.part[i])
  PELORUS_BINARY(Bundle, operator/, a.part[i] / b.part[i])
  PELORUS_BINARY(Bundle, min, min(a.part[i], b.part[i]))
  PELORUS_BINARY(Bundle, max, max(a.part[i], b.part[i]))
  PELORUS_BINARY(Bundle, copySign, copySign(a.part[i], b.part[i]))
  PELORUS_BINARY(Bundle, flipSign, flipSign(a.part[i], b.part[i]))
  PELORUS_BINARY(Bundle, quotientEstimate, quotientEstimate(a.part[i], b.part[i]))
  PELORUS_BINARY(Mask, operator<, a.part[i] < b.part[i])
  PELORUS_BINARY(Mask, operator<=, a.part[i] <= b.part[i])
  PELORUS_BINARY(Mask, operator>, b.part[i] < a.part[i])
  PELORUS_BINARY(Mask, operator>=, b.part[i] <= a.part[i])
  PELORUS_BINARY(Mask, operator==, a.part[i] == b.part[i])
  PELORUS_TERNARY(mulAdd)
  PELORUS_TERNARY(mulSub)
  PELORUS_TERNARY(negMulAdd)
  PELORUS_UNARY(Bundle, sqrt)
  PELORUS_UNARY(Bundle, abs)
  PELORUS_UNARY(Bundle, round)
  PELORUS_UNARY(Bundle, floor)
  PELORUS_UNARY(Bundle, inverseSqrtEstimate)
  PELORUS_UNARY(Bundle, powerOfTwo)
  PELORUS_UNARY(Mask, signBit)

  friend PELORUS_INLINE Bundle operator-(const Bundle& x) { PELORUS_EACH_PART(Bundle, -x.part[i]); }
  friend PELORUS_INLINE Bundle lookup16(const double* table, const Bundle& shifted) {
    PELORUS_EACH_PART(Bundle, lookup16(table, shifted.part[i]));
  }
  friend PELORUS_INLINE Mask hasBit(const Bundle& shifted, int bit) {
    PELORUS_EACH_PART(Mask, hasBit(shifted.part[i], bit));
  }
  friend PELORUS_INLINE Bundle select(const Mask& mask, const Bundle& a, const Bundle& b) {
    PELORUS_EACH_PART(Bundle, select(mask.part[i], a.part[i], b.part[i]));
  }

  friend PELORUS_INLINE void load(const double* from, Bundle& x) {
    PELORUS_UNROLL
    for (int i = 0; i < N; ++i) load(from + i * kPartLanes, x.part[i]);
  }

  friend PELORUS_INLINE void store(double* to, const Bundle& x) {
    PELORUS_UNROLL
    for (int i = 0; i < N; ++i) store(to + i * kPartLanes, x.part[i]);
  }
};

template <class V, int N>
struct Traits<Bundle<V, N>> : Traits<V> {
  static constexpr int kLanes = N * Traits<V>::kLanes;
};

template <int W, class V, int N>
PELORUS_INLINE void loadRows(const double* from, Bundle<V, N>* fields) {
  if constexpr (W == 1) {
    load(from, *fields);
  } else {
    PELORUS_UNROLL
    for (int i = 0; i < N; ++i) {
      V parts[W];
      loadRows<W>(from + i * W * Traits<V>::kLanes, parts);
      PELORUS_UNROLL
      for (int f = 0; f < W; ++f) fields[f].part[i] = parts[f];
    }
  }
}

template <int W, class V, int N>
PELORUS_INLINE void storeRows(double* to, const Bundle<V, N>* fields) {
  if constexpr (W == 1) {
    store(to, *fields);
  } else {
    PELORUS_UNROLL
    for (int i = 0; i < N; ++i) {
      V parts[W];
      PELORUS_UNROLL
      for (int f = 0; f < W; ++f) parts[f] = fields[f].part[i];
      storeRows<W>(to + i * W * Traits<V>::kLanes, parts);
    }
  }
}

}  // namespace pelorus::PELORUS_TARGET

#undef PELORUS_EACH_PART
#undef PELORUS_UNARY
#undef PELORUS_BINARY
#undef PELORUS_TERNARY
