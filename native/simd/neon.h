// Two doubles in an AArch64 NEON register. scalar.h says what each function means.
#pragma once

#include <arm_neon.h>

#include "scalar.h"

namespace pelorus::PELORUS_TARGET {

struct Mask {
  uint64x2_t raw;
};

struct Vector {
  static constexpr int kLanes = 2;
  static constexpr int kRegisters = 32;
  static constexpr bool kEstimates = false;

  float64x2_t raw;

  Vector() = default;
  PELORUS_INLINE Vector(float64x2_t lanes) : raw(lanes) {}
  PELORUS_INLINE Vector(double x) : raw(vdupq_n_f64(x)) {}
  PELORUS_INLINE uint64x2_t bits() const { return vreinterpretq_u64_f64(raw); }
};

PELORUS_INLINE Mask operator<(Vector a, Vector b) { return {vcltq_f64(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator<=(Vector a, Vector b) { return {vcleq_f64(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator==(Vector a, Vector b) { return {vceqq_f64(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator>(Vector a, Vector b) { return b < a; }
PELORUS_INLINE Mask operator>=(Vector a, Vector b) { return b <= a; }
PELORUS_INLINE Mask operator&&(Mask a, Mask b) { return {vandq_u64(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator||(Mask a, Mask b) { return {vorrq_u64(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator!(Mask mask) { return {vceqzq_u64(mask.raw)}; }
PELORUS_INLINE Mask signBit(Vector x) { return {vtstq_u64(x.bits(), Vector(-0.0).bits())}; }
PELORUS_INLINE uint64_t laneBits(Mask mask) {
  return (vgetq_lane_u64(mask.raw, 0) & 1) | (vgetq_lane_u64(mask.raw, 1) & 2);
}
PELORUS_INLINE bool any(Mask mask) { return laneBits(mask) != 0; }
PELORUS_INLINE bool all(Mask mask) { return laneBits(mask) == 0x3; }
PELORUS_INLINE Vector select(Mask mask, Vector a, Vector b) {
  return vbslq_f64(mask.raw, a.raw, b.raw);
}

PELORUS_INLINE Vector operator+(Vector a, Vector b) { return vaddq_f64(a.raw, b.raw); }
PELORUS_INLINE Vector operator-(Vector a, Vector b) { return vsubq_f64(a.raw, b.raw); }
PELORUS_INLINE Vector operator*(Vector a, Vector b) { return vmulq_f64(a.raw, b.raw); }
PELORUS_INLINE Vector operator/(Vector a, Vector b) { return vdivq_f64(a.raw, b.raw); }
PELORUS_INLINE Vector operator-(Vector x) { return vnegq_f64(x.raw); }
PELORUS_INLINE Vector mulAdd(Vector a, Vector b, Vector c) {
  return vfmaq_f64(c.raw, a.raw, b.raw);
}
PELORUS_INLINE Vector mulSub(Vector a, Vector b, Vector c) { return mulAdd(a, b, -c); }
PELORUS_INLINE Vector negMulAdd(Vector a, Vector b, Vector c) {
  return vfmsq_f64(c.raw, a.raw, b.raw);
}

PELORUS_INLINE Vector sqrt(Vector x) { return vsqrtq_f64(x.raw); }
PELORUS_INLINE Vector abs(Vector x) { return vabsq_f64(x.raw); }
// Not vminq and vmaxq, which treat NaN and zeros differently from the other targets.
PELORUS_INLINE Vector min(Vector a, Vector b) { return select(a < b, a, b); }
PELORUS_INLINE Vector max(Vector a, Vector b) { return select(b < a, a, b); }
PELORUS_INLINE Vector copySign(Vector x, Vector sign) {
  return vbslq_f64(Vector(-0.0).bits(), sign.raw, x.raw);
}
PELORUS_INLINE Vector flipSign(Vector x, Vector sign) {
  return vreinterpretq_f64_u64(veorq_u64(x.bits(), vandq_u64(sign.bits(), Vector(-0.0).bits())));
}
PELORUS_INLINE Vector minMagnitude(Vector a, Vector b) { return min(abs(a), abs(b)); }
PELORUS_INLINE Vector maxMagnitude(Vector a, Vector b) { return max(abs(a), abs(b)); }
PELORUS_INLINE Vector round(Vector x) { return vrndnq_f64(x.raw); }
PELORUS_INLINE Vector floor(Vector x) { return vrndmq_f64(x.raw); }

PELORUS_INLINE Vector inverseEstimate(Vector x) { return vrecpeq_f64(x.raw); }
PELORUS_INLINE Vector inverseSqrtEstimate(Vector x) { return 1.0 / sqrt(x); }

PELORUS_INLINE Vector lookup16(const double* table, Vector shifted) {
  return vcombine_f64(vld1_f64(table + (vgetq_lane_u64(shifted.bits(), 0) & 15)),
                      vld1_f64(table + (vgetq_lane_u64(shifted.bits(), 1) & 15)));
}
PELORUS_INLINE Mask hasBit(Vector shifted, int bit) {
  return {vtstq_u64(shifted.bits(), vdupq_n_u64(uint64_t{1} << bit))};
}
PELORUS_INLINE Vector shiftedExponent(Vector x) {
  return vreinterpretq_f64_u64(vaddq_u64(vshrq_n_u64(x.bits(), 52), Vector(kIntegerShift).bits()));
}
PELORUS_INLINE Vector powerOfTwo(Vector shifted) {
  return vreinterpretq_f64_u64(vshlq_n_u64(vaddq_u64(shifted.bits(), vdupq_n_u64(1023)), 52));
}
PELORUS_INLINE Vector complementIf(Mask mask, Vector total, Vector x) {
  return select(mask, total - x, x);
}

PELORUS_INLINE void load(const double* from, Vector& x) { x = vld1q_f64(from); }
PELORUS_INLINE void store(double* to, Vector x) { vst1q_f64(to, x.raw); }

template <int W>
PELORUS_INLINE void loadRows(const double* from, Vector* fields) {
  if constexpr (W == 1) return load(from, *fields);
  PELORUS_UNROLL
  for (int f = 0; f < W; ++f) fields[f] = vcombine_f64(vld1_f64(from + f), vld1_f64(from + W + f));
}

template <int W>
PELORUS_INLINE void storeRows(double* to, const Vector* fields) {
  if constexpr (W == 1) return store(to, *fields);
  PELORUS_UNROLL
  for (int f = 0; f < W; ++f) {
    vst1q_lane_f64(to + f, fields[f].raw, 0);
    vst1q_lane_f64(to + W + f, fields[f].raw, 1);
  }
}

}  // namespace pelorus::PELORUS_TARGET

#include "neon-singles.h"
