// The vocabulary of the kernels, defined here on plain doubles. Each vector type offers the same
// functions lane by lane, so one template serves the vector path and its rare lanes.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

#if defined(_MSC_VER) && !defined(__clang__)
#define PELORUS_INLINE __forceinline
#define PELORUS_NOINLINE __declspec(noinline)
#define PELORUS_UNROLL
#define PELORUS_RARELY(condition) (condition)
#else
#define PELORUS_INLINE inline __attribute__((always_inline))
#define PELORUS_NOINLINE __attribute__((noinline))
#define PELORUS_UNROLL _Pragma("GCC unroll 64")
#define PELORUS_RARELY(condition) __builtin_expect(!!(condition), 0)
#endif

namespace pelorus::PELORUS_TARGET {

constexpr double kNaN = NAN;
constexpr double kInfinity = INFINITY;

// Adding this to |x| < 2^51 rounds x to an integer and leaves it in the low bits of the sum, where
// lookup16, hasBit and powerOfTwo read it.
constexpr double kIntegerShift = 0x1.8p52;

template <class V>
struct Traits {
  static constexpr int kLanes = V::kLanes;
  // mulAdd rounds once.
  static constexpr bool kFused = true;
  // inverseSqrtEstimate is cheap and good to 14 bits, rather than a true division.
  static constexpr bool kEstimates = V::kEstimates;
};

template <>
struct Traits<double> {
  static constexpr int kLanes = 1;
  static constexpr bool kFused = false;
  static constexpr bool kEstimates = false;
};

PELORUS_INLINE uint64_t toBits(double x) {
  uint64_t bits;
  std::memcpy(&bits, &x, sizeof bits);
  return bits;
}

PELORUS_INLINE double fromBits(uint64_t bits) {
  double x;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

// Not std::fma, which is a slow library call without the hardware.
PELORUS_INLINE double mulAdd(double a, double b, double c) { return a * b + c; }
PELORUS_INLINE double mulSub(double a, double b, double c) { return a * b - c; }
PELORUS_INLINE double negMulAdd(double a, double b, double c) { return c - a * b; }

PELORUS_INLINE double sqrt(double x) { return std::sqrt(x); }
PELORUS_INLINE double abs(double x) { return std::fabs(x); }
// Both return b when either is NaN.
PELORUS_INLINE double min(double a, double b) { return a < b ? a : b; }
PELORUS_INLINE double max(double a, double b) { return a > b ? a : b; }
PELORUS_INLINE double minMagnitude(double a, double b) { return min(abs(a), abs(b)); }
PELORUS_INLINE double maxMagnitude(double a, double b) { return max(abs(a), abs(b)); }
PELORUS_INLINE double copySign(double x, double sign) { return std::copysign(x, sign); }
PELORUS_INLINE double flipSign(double x, double sign) {
  return fromBits(toBits(x) ^ (toBits(sign) & toBits(-0.0)));
}
// To the nearest integer, ties to even.
PELORUS_INLINE double round(double x) {
  return abs(x) < 0x1p52 ? copySign((abs(x) + 0x1p52) - 0x1p52, x) : x;
}
PELORUS_INLINE double floor(double x) { return round(x) > x ? round(x) - 1 : round(x); }

// Within 0.3 %, for x within 2^±1000.
PELORUS_INLINE double inverseEstimate(double x) { return 1 / x; }
PELORUS_INLINE double inverseSqrtEstimate(double x) { return 1 / sqrt(x); }

PELORUS_INLINE double lookup16(const double* table, double shifted) {
  return table[toBits(shifted) & 15];
}
PELORUS_INLINE bool hasBit(double shifted, int bit) { return (toBits(shifted) >> bit) & 1; }
// 2^n for n in [-1022, 1023].
PELORUS_INLINE double powerOfTwo(double shifted) {
  return fromBits((toBits(shifted) + 1023) << 52);
}

// kIntegerShift, plus the biased exponent of x > 0.
PELORUS_INLINE double shiftedExponent(double x) {
  return fromBits((toBits(x) >> 52) + toBits(kIntegerShift));
}

// Masks combine with &&, || and !.
PELORUS_INLINE bool signBit(double x) { return hasBit(x, 63); }
PELORUS_INLINE uint64_t laneBits(bool mask) { return mask; }
PELORUS_INLINE bool any(bool mask) { return mask; }
PELORUS_INLINE bool all(bool mask) { return mask; }
// Bitwise, because a branch on the quadrant of random data is mispredicted half the time.
PELORUS_INLINE double select(bool mask, double a, double b) {
  const uint64_t ones = 0 - uint64_t{mask};
  return fromBits((toBits(a) & ones) | (toBits(b) & ~ones));
}

// Only for the mask of a comparison, and only on targets with `kSlowLookups`.
PELORUS_INLINE double zeroUnless(bool mask, double x) { return select(mask, x, 0); }

// total − x in the lanes of the mask, and x in the others.
PELORUS_INLINE double complementIf(bool mask, double total, double x) {
  return select(mask, total - x, x);
}

PELORUS_INLINE void load(const double* from, double& x) { x = *from; }
PELORUS_INLINE void store(double* to, double x) { *to = x; }

// Rows of W fields each, to and from one value per field.
template <int W>
PELORUS_INLINE void loadRows(const double* from, double* fields) {
  PELORUS_UNROLL
  for (int f = 0; f < W; ++f) fields[f] = from[f];
}

template <int W>
PELORUS_INLINE void storeRows(double* to, const double* fields) {
  PELORUS_UNROLL
  for (int f = 0; f < W; ++f) to[f] = fields[f];
}

}  // namespace pelorus::PELORUS_TARGET
