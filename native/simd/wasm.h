// Two doubles in a WebAssembly vector. scalar.h says what each function means.
#pragma once

#include <wasm_simd128.h>

#include "scalar.h"

namespace pelorus::PELORUS_TARGET {

struct Mask {
  v128_t raw;
};

struct Vector {
  // As on x86-64, where most engines run.
  static constexpr int kRegisters = 16;

  v128_t raw;

  Vector() = default;
  PELORUS_INLINE Vector(v128_t lanes) : raw(lanes) {}
  PELORUS_INLINE Vector(double x) : raw(wasm_f64x2_splat(x)) {}
};

// Two lanes of plain arithmetic: the relaxed multiply-add rounds as each machine pleases.
template <>
struct Traits<Vector> : Traits<double> {
  static constexpr int kLanes = 2;
};

PELORUS_INLINE Vector operator+(Vector a, Vector b) { return wasm_f64x2_add(a.raw, b.raw); }
PELORUS_INLINE Vector operator-(Vector a, Vector b) { return wasm_f64x2_sub(a.raw, b.raw); }
PELORUS_INLINE Vector operator*(Vector a, Vector b) { return wasm_f64x2_mul(a.raw, b.raw); }
PELORUS_INLINE Vector operator/(Vector a, Vector b) { return wasm_f64x2_div(a.raw, b.raw); }
PELORUS_INLINE Vector operator-(Vector x) { return wasm_f64x2_neg(x.raw); }
PELORUS_INLINE Vector mulAdd(Vector a, Vector b, Vector c) { return a * b + c; }
PELORUS_INLINE Vector mulSub(Vector a, Vector b, Vector c) { return a * b - c; }
PELORUS_INLINE Vector negMulAdd(Vector a, Vector b, Vector c) { return c - a * b; }

PELORUS_INLINE Vector sqrt(Vector x) { return wasm_f64x2_sqrt(x.raw); }
PELORUS_INLINE Vector abs(Vector x) { return wasm_f64x2_abs(x.raw); }
// These return their first operand when either is NaN, and are one instruction on x86.
PELORUS_INLINE Vector min(Vector a, Vector b) { return wasm_f64x2_pmin(b.raw, a.raw); }
PELORUS_INLINE Vector max(Vector a, Vector b) { return wasm_f64x2_pmax(b.raw, a.raw); }
PELORUS_INLINE Vector flipSign(Vector x, Vector sign) {
  return wasm_v128_xor(x.raw, wasm_v128_xor(sign.raw, abs(sign).raw));
}
PELORUS_INLINE Vector copySign(Vector x, Vector sign) { return flipSign(abs(x), sign); }
PELORUS_INLINE Vector minMagnitude(Vector a, Vector b) { return min(abs(a), abs(b)); }
PELORUS_INLINE Vector maxMagnitude(Vector a, Vector b) { return max(abs(a), abs(b)); }
PELORUS_INLINE Vector round(Vector x) { return wasm_f64x2_nearest(x.raw); }
PELORUS_INLINE Vector floor(Vector x) { return wasm_f64x2_floor(x.raw); }

// As in avx2.h.
PELORUS_INLINE Vector inverseEstimate(Vector x) {
  const Vector guess = wasm_i64x2_sub(wasm_i64x2_splat(int64_t{0x7fde62} << 40), x.raw);
  return guess * negMulAdd(x, guess, 2.0);
}
PELORUS_INLINE Vector inverseSqrtEstimate(Vector x) { return 1.0 / sqrt(x); }

PELORUS_INLINE Vector lookup16(const double* table, Vector shifted) {
  return wasm_f64x2_make(table[wasm_i32x4_extract_lane(shifted.raw, 0) & 15],
                         table[wasm_i32x4_extract_lane(shifted.raw, 2) & 15]);
}
// x86 cannot spread the sign of 64 bits, so this spreads that of each upper half.
PELORUS_INLINE Mask signBit(Vector x) {
  return {wasm_i32x4_shr(wasm_i32x4_shuffle(x.raw, x.raw, 1, 1, 3, 3), 31)};
}
PELORUS_INLINE Mask hasBit(Vector shifted, int bit) {
  return signBit(wasm_i64x2_shl(shifted.raw, static_cast<uint32_t>(63 - bit)));
}
PELORUS_INLINE Vector shiftedExponent(Vector x) {
  return wasm_i64x2_add(wasm_u64x2_shr(x.raw, 52), Vector(kIntegerShift).raw);
}
PELORUS_INLINE Vector powerOfTwo(Vector shifted) {
  return wasm_i64x2_shl(wasm_i64x2_add(shifted.raw, wasm_i64x2_splat(1023)), 52);
}

PELORUS_INLINE Mask operator<(Vector a, Vector b) { return {wasm_f64x2_lt(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator<=(Vector a, Vector b) { return {wasm_f64x2_le(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator==(Vector a, Vector b) { return {wasm_f64x2_eq(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator>(Vector a, Vector b) { return b < a; }
PELORUS_INLINE Mask operator>=(Vector a, Vector b) { return b <= a; }
PELORUS_INLINE Mask operator&&(Mask a, Mask b) { return {wasm_v128_and(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator||(Mask a, Mask b) { return {wasm_v128_or(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator!(Mask mask) { return {wasm_v128_not(mask.raw)}; }
PELORUS_INLINE uint64_t laneBits(Mask mask) { return wasm_i64x2_bitmask(mask.raw); }
PELORUS_INLINE bool any(Mask mask) { return laneBits(mask) != 0; }
PELORUS_INLINE bool all(Mask mask) { return laneBits(mask) == 0x3; }
PELORUS_INLINE Vector select(Mask mask, Vector a, Vector b) {
  return wasm_v128_bitselect(a.raw, b.raw, mask.raw);
}
PELORUS_INLINE Vector complementIf(Mask mask, Vector total, Vector x) {
  return select(mask, total - x, x);
}

PELORUS_INLINE void load(const double* from, Vector& x) { x = wasm_v128_load(from); }
PELORUS_INLINE void store(double* to, Vector x) { wasm_v128_store(to, x.raw); }

template <int W>
PELORUS_INLINE void loadRows(const double* from, Vector* fields) {
  if constexpr (W == 1) return load(from, *fields);
  PELORUS_UNROLL
  for (int f = 0; f < W; ++f) fields[f] = wasm_f64x2_make(from[f], from[W + f]);
}

template <int W>
PELORUS_INLINE void storeRows(double* to, const Vector* fields) {
  if constexpr (W == 1) return store(to, *fields);
  PELORUS_UNROLL
  for (int f = 0; f < W; ++f) {
    to[f] = wasm_f64x2_extract_lane(fields[f].raw, 0);
    to[W + f] = wasm_f64x2_extract_lane(fields[f].raw, 1);
  }
}

}  // namespace pelorus::PELORUS_TARGET

#include "wasm-singles.h"
