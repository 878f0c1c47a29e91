// Four doubles in an AVX2 register, with FMA. scalar.h says what each function means.
#pragma once

#include <immintrin.h>

#include "scalar.h"

namespace pelorus::PELORUS_TARGET {

// Only the top bit of each lane counts.
struct Mask {
  __m256d raw;
};

struct Vector {
  static constexpr int kLanes = 4;
  static constexpr int kRegisters = 16;
  static constexpr bool kEstimates = false;

  __m256d raw;

  Vector() = default;
  PELORUS_INLINE Vector(__m256d lanes) : raw(lanes) {}
  PELORUS_INLINE Vector(double x) : raw(_mm256_set1_pd(x)) {}
  PELORUS_INLINE __m256i bits() const { return _mm256_castpd_si256(raw); }
};

PELORUS_INLINE Vector operator+(Vector a, Vector b) { return _mm256_add_pd(a.raw, b.raw); }
PELORUS_INLINE Vector operator-(Vector a, Vector b) { return _mm256_sub_pd(a.raw, b.raw); }
PELORUS_INLINE Vector operator*(Vector a, Vector b) { return _mm256_mul_pd(a.raw, b.raw); }
PELORUS_INLINE Vector operator/(Vector a, Vector b) { return _mm256_div_pd(a.raw, b.raw); }
PELORUS_INLINE Vector operator-(Vector x) { return _mm256_xor_pd(x.raw, Vector(-0.0).raw); }
PELORUS_INLINE Vector mulAdd(Vector a, Vector b, Vector c) {
  return _mm256_fmadd_pd(a.raw, b.raw, c.raw);
}
PELORUS_INLINE Vector mulSub(Vector a, Vector b, Vector c) {
  return _mm256_fmsub_pd(a.raw, b.raw, c.raw);
}
PELORUS_INLINE Vector negMulAdd(Vector a, Vector b, Vector c) {
  return _mm256_fnmadd_pd(a.raw, b.raw, c.raw);
}

PELORUS_INLINE Vector sqrt(Vector x) { return _mm256_sqrt_pd(x.raw); }
PELORUS_INLINE Vector abs(Vector x) { return _mm256_andnot_pd(Vector(-0.0).raw, x.raw); }
PELORUS_INLINE Vector min(Vector a, Vector b) { return _mm256_min_pd(a.raw, b.raw); }
PELORUS_INLINE Vector max(Vector a, Vector b) { return _mm256_max_pd(a.raw, b.raw); }
PELORUS_INLINE Vector flipSign(Vector x, Vector sign) {
  return _mm256_xor_pd(x.raw, _mm256_and_pd(sign.raw, Vector(-0.0).raw));
}
PELORUS_INLINE Vector copySign(Vector x, Vector sign) { return flipSign(abs(x), sign); }
PELORUS_INLINE Vector minMagnitude(Vector a, Vector b) { return min(abs(a), abs(b)); }
PELORUS_INLINE Vector maxMagnitude(Vector a, Vector b) { return max(abs(a), abs(b)); }
PELORUS_INLINE Vector round(Vector x) {
  return _mm256_round_pd(x.raw, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}
PELORUS_INLINE Vector floor(Vector x) { return _mm256_floor_pd(x.raw); }

// Negating the bits of the exponent gets within 5.1 %, and a step of Newton's method squares that.
PELORUS_INLINE Vector inverseEstimate(Vector x) {
  const Vector guess =
      _mm256_castsi256_pd(_mm256_sub_epi64(_mm256_set1_epi64x(int64_t{0x7fde62} << 40), x.bits()));
  return guess * negMulAdd(x, guess, 2.0);
}
PELORUS_INLINE Vector inverseSqrtEstimate(Vector x) { return 1.0 / sqrt(x); }

// Four plain loads, because the gather instruction is microcoded on many of these processors.
PELORUS_INLINE Vector lookup16(const double* table, Vector shifted) {
  const __m256i index = _mm256_and_si256(shifted.bits(), _mm256_set1_epi64x(15));
  const __m128i low = _mm256_castsi256_si128(index), high = _mm256_extracti128_si256(index, 1);
  return _mm256_setr_pd(table[_mm_cvtsi128_si64(low)], table[_mm_extract_epi64(low, 1)],
                        table[_mm_cvtsi128_si64(high)], table[_mm_extract_epi64(high, 1)]);
}
PELORUS_INLINE Mask hasBit(Vector shifted, int bit) {
  return {_mm256_castsi256_pd(_mm256_slli_epi64(shifted.bits(), 63 - bit))};
}
PELORUS_INLINE Vector shiftedExponent(Vector x) {
  return _mm256_castsi256_pd(
      _mm256_add_epi64(_mm256_srli_epi64(x.bits(), 52), Vector(kIntegerShift).bits()));
}
PELORUS_INLINE Vector powerOfTwo(Vector shifted) {
  return _mm256_castsi256_pd(
      _mm256_slli_epi64(_mm256_add_epi64(shifted.bits(), _mm256_set1_epi64x(1023)), 52));
}

PELORUS_INLINE Mask operator<(Vector a, Vector b) {
  return {_mm256_cmp_pd(a.raw, b.raw, _CMP_LT_OQ)};
}
PELORUS_INLINE Mask operator<=(Vector a, Vector b) {
  return {_mm256_cmp_pd(a.raw, b.raw, _CMP_LE_OQ)};
}
PELORUS_INLINE Mask operator==(Vector a, Vector b) {
  return {_mm256_cmp_pd(a.raw, b.raw, _CMP_EQ_OQ)};
}
PELORUS_INLINE Mask operator>(Vector a, Vector b) { return b < a; }
PELORUS_INLINE Mask operator>=(Vector a, Vector b) { return b <= a; }
PELORUS_INLINE Mask operator&&(Mask a, Mask b) { return {_mm256_and_pd(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator||(Mask a, Mask b) { return {_mm256_or_pd(a.raw, b.raw)}; }
PELORUS_INLINE Mask operator!(Mask mask) { return {(-Vector(mask.raw)).raw}; }
PELORUS_INLINE Mask signBit(Vector x) { return {x.raw}; }
PELORUS_INLINE uint64_t laneBits(Mask mask) {
  return static_cast<unsigned>(_mm256_movemask_pd(mask.raw));
}
PELORUS_INLINE bool any(Mask mask) { return laneBits(mask) != 0; }
PELORUS_INLINE bool all(Mask mask) { return laneBits(mask) == 0xf; }
PELORUS_INLINE Vector select(Mask mask, Vector a, Vector b) {
  return _mm256_blendv_pd(b.raw, a.raw, mask.raw);
}
// For the mask of a comparison, which fills its lanes.
PELORUS_INLINE Vector zeroUnless(Mask mask, Vector x) { return _mm256_and_pd(mask.raw, x.raw); }
PELORUS_INLINE Vector complementIf(Mask mask, Vector total, Vector x) {
  return select(mask, total - x, x);
}

PELORUS_INLINE void load(const double* from, Vector& x) { x = _mm256_loadu_pd(from); }
PELORUS_INLINE void store(double* to, Vector x) { _mm256_storeu_pd(to, x.raw); }

// Written out, since GCC has had intrinsics for these only since version 10.
PELORUS_INLINE __m256d loadPairs(const double* low, const double* high) {
  return _mm256_insertf128_pd(_mm256_castpd128_pd256(_mm_loadu_pd(low)), _mm_loadu_pd(high), 1);
}
PELORUS_INLINE void storePairs(double* low, double* high, __m256d pairs) {
  _mm_storeu_pd(low, _mm256_castpd256_pd128(pairs));
  _mm_storeu_pd(high, _mm256_extractf128_pd(pairs, 1));
}

// Fields move two at a time. An odd last field is paired with the one before it.
template <int W>
PELORUS_INLINE void loadRows(const double* from, Vector* fields) {
  if constexpr (W == 1) return load(from, *fields);
  PELORUS_UNROLL
  for (int next = 0; next < W; next += 2) {
    const int f = next + 1 < W ? next : W - 2;
    const __m256d evenRows = loadPairs(from + f, from + 2 * W + f);
    const __m256d oddRows = loadPairs(from + W + f, from + 3 * W + f);
    fields[f] = _mm256_unpacklo_pd(evenRows, oddRows);
    fields[f + 1] = _mm256_unpackhi_pd(evenRows, oddRows);
  }
}

template <int W>
PELORUS_INLINE void storeRows(double* to, const Vector* fields) {
  if constexpr (W == 1) return store(to, *fields);
  PELORUS_UNROLL
  for (int next = 0; next < W; next += 2) {
    const int f = next + 1 < W ? next : W - 2;
    storePairs(to + f, to + 2 * W + f, _mm256_unpacklo_pd(fields[f].raw, fields[f + 1].raw));
    storePairs(to + W + f, to + 3 * W + f, _mm256_unpackhi_pd(fields[f].raw, fields[f + 1].raw));
  }
}

}  // namespace pelorus::PELORUS_TARGET

#include "avx2-singles.h"
