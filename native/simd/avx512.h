// Eight doubles in an AVX-512 (F and DQ) register. scalar.h says what each function means.
#pragma once

#if defined(__GNUC__) && !defined(__clang__)
// GCC 12 warns about the deliberately undefined operands inside its own intrinsics.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#include <immintrin.h>
#pragma GCC diagnostic pop
#else
#include <immintrin.h>
#endif

#include "scalar.h"

namespace pelorus::PELORUS_TARGET {

struct Mask {
  __mmask8 raw;
};

struct Vector {
  static constexpr int kLanes = 8;
  static constexpr int kRegisters = 32;
  static constexpr bool kEstimates = true;

  __m512d raw;

  Vector() = default;
  PELORUS_INLINE Vector(__m512d lanes) : raw(lanes) {}
  PELORUS_INLINE Vector(double x) : raw(_mm512_set1_pd(x)) {}
  PELORUS_INLINE __m512i bits() const { return _mm512_castpd_si512(raw); }
};

PELORUS_INLINE Vector operator+(Vector a, Vector b) { return _mm512_add_pd(a.raw, b.raw); }
PELORUS_INLINE Vector operator-(Vector a, Vector b) { return _mm512_sub_pd(a.raw, b.raw); }
PELORUS_INLINE Vector operator*(Vector a, Vector b) { return _mm512_mul_pd(a.raw, b.raw); }
PELORUS_INLINE Vector operator/(Vector a, Vector b) { return _mm512_div_pd(a.raw, b.raw); }
PELORUS_INLINE Vector operator-(Vector x) { return _mm512_xor_pd(x.raw, Vector(-0.0).raw); }
PELORUS_INLINE Vector mulAdd(Vector a, Vector b, Vector c) {
  return _mm512_fmadd_pd(a.raw, b.raw, c.raw);
}
PELORUS_INLINE Vector mulSub(Vector a, Vector b, Vector c) {
  return _mm512_fmsub_pd(a.raw, b.raw, c.raw);
}
PELORUS_INLINE Vector negMulAdd(Vector a, Vector b, Vector c) {
  return _mm512_fnmadd_pd(a.raw, b.raw, c.raw);
}

PELORUS_INLINE Vector sqrt(Vector x) { return _mm512_sqrt_pd(x.raw); }
PELORUS_INLINE Vector abs(Vector x) { return _mm512_andnot_pd(Vector(-0.0).raw, x.raw); }
PELORUS_INLINE Vector min(Vector a, Vector b) { return _mm512_min_pd(a.raw, b.raw); }
PELORUS_INLINE Vector max(Vector a, Vector b) { return _mm512_max_pd(a.raw, b.raw); }
PELORUS_INLINE Vector minMagnitude(Vector a, Vector b) { return _mm512_range_pd(a.raw, b.raw, 10); }
PELORUS_INLINE Vector maxMagnitude(Vector a, Vector b) { return _mm512_range_pd(a.raw, b.raw, 11); }
PELORUS_INLINE Vector copySign(Vector x, Vector sign) {
  constexpr int kThirdPicksSecondOrFirst = 0xd8;
  return _mm512_castsi512_pd(_mm512_ternarylogic_epi64(x.bits(), sign.bits(), Vector(-0.0).bits(),
                                                       kThirdPicksSecondOrFirst));
}
PELORUS_INLINE Vector flipSign(Vector x, Vector sign) {
  constexpr int kFirstXorSecondAndThird = 0x78;
  return _mm512_castsi512_pd(_mm512_ternarylogic_epi64(x.bits(), sign.bits(), Vector(-0.0).bits(),
                                                       kFirstXorSecondAndThird));
}
PELORUS_INLINE Vector round(Vector x) {
  return _mm512_roundscale_pd(x.raw, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}
PELORUS_INLINE Vector floor(Vector x) {
  return _mm512_roundscale_pd(x.raw, _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC);
}

PELORUS_INLINE Vector inverseEstimate(Vector x) { return _mm512_rcp14_pd(x.raw); }
PELORUS_INLINE Vector inverseSqrtEstimate(Vector x) { return _mm512_rsqrt14_pd(x.raw); }

PELORUS_INLINE Vector lookup16(const double* table, Vector shifted) {
  return _mm512_permutex2var_pd(_mm512_loadu_pd(table), shifted.bits(), _mm512_loadu_pd(table + 8));
}
PELORUS_INLINE Mask hasBit(Vector shifted, int bit) {
  return {_mm512_test_epi64_mask(shifted.bits(), _mm512_set1_epi64(int64_t{1} << bit))};
}
PELORUS_INLINE Vector shiftedExponent(Vector x) {
  return _mm512_castsi512_pd(
      _mm512_add_epi64(_mm512_srli_epi64(x.bits(), 52), Vector(kIntegerShift).bits()));
}
PELORUS_INLINE Vector powerOfTwo(Vector shifted) {
  return _mm512_castsi512_pd(
      _mm512_slli_epi64(_mm512_add_epi64(shifted.bits(), _mm512_set1_epi64(1023)), 52));
}

PELORUS_INLINE Mask operator<(Vector a, Vector b) {
  return {_mm512_cmp_pd_mask(a.raw, b.raw, _CMP_LT_OQ)};
}
PELORUS_INLINE Mask operator<=(Vector a, Vector b) {
  return {_mm512_cmp_pd_mask(a.raw, b.raw, _CMP_LE_OQ)};
}
PELORUS_INLINE Mask operator==(Vector a, Vector b) {
  return {_mm512_cmp_pd_mask(a.raw, b.raw, _CMP_EQ_OQ)};
}
PELORUS_INLINE Mask operator>(Vector a, Vector b) { return b < a; }
PELORUS_INLINE Mask operator>=(Vector a, Vector b) { return b <= a; }
PELORUS_INLINE Mask operator&&(Mask a, Mask b) { return {static_cast<__mmask8>(a.raw & b.raw)}; }
PELORUS_INLINE Mask operator||(Mask a, Mask b) { return {static_cast<__mmask8>(a.raw | b.raw)}; }
PELORUS_INLINE Mask operator!(Mask mask) { return {static_cast<__mmask8>(~mask.raw)}; }
PELORUS_INLINE Mask signBit(Vector x) { return {_mm512_movepi64_mask(x.bits())}; }
PELORUS_INLINE uint64_t laneBits(Mask mask) { return mask.raw; }
PELORUS_INLINE bool any(Mask mask) { return laneBits(mask) != 0; }
PELORUS_INLINE bool all(Mask mask) { return laneBits(mask) == 0xff; }
PELORUS_INLINE Vector select(Mask mask, Vector a, Vector b) {
  return _mm512_mask_blend_pd(mask.raw, b.raw, a.raw);
}
PELORUS_INLINE Vector complementIf(Mask mask, Vector total, Vector x) {
  return _mm512_mask_sub_pd(x.raw, mask.raw, total.raw, x.raw);
}

PELORUS_INLINE void load(const double* from, Vector& x) { x = _mm512_loadu_pd(from); }
PELORUS_INLINE void store(double* to, Vector x) { _mm512_storeu_pd(to, x.raw); }

// A rearrangement of W vectors into W others, worked out at compile time.
template <int W>
struct Shuffle {
  // For odd W, the eight elements of a field lie in eight different lanes of the rows. Blends,
  // which any pipe can do, then move them between vectors, and each field needs only one
  // permutation.
  static constexpr int kSourcesAtOnce = W % 2 ? 1 : 2;
  static constexpr int kGroups = W / kSourcesAtOnce;
  alignas(64) int64_t index[W][8] = {};
  uint8_t lanesFromGroup[W][kGroups] = {};

  constexpr explicit Shuffle(bool toRows) {
    for (int element = 0; element < 8 * W; ++element) {
      const int inFields = element % W * 8 + element / W;
      const int to = toRows ? element : inFields, from = toRows ? inFields : element;
      index[(W % 2 ? inFields : to) / 8][to % 8] = from % (8 * kSourcesAtOnce);
      lanesFromGroup[to / 8][from / (8 * kSourcesAtOnce)] |=
          static_cast<uint8_t>(1 << (W % 2 ? element : to) % 8);
    }
  }

  PELORUS_INLINE Vector permute(Vector x, int field) const {
    return W % 2 ? _mm512_permutexvar_pd(_mm512_load_si512(index[field]), x.raw) : x.raw;
  }

  PELORUS_INLINE Vector gather(const Vector* sources, int result) const {
    Vector gathered = 0.0;
    bool first = true;
    PELORUS_UNROLL
    for (int group = 0; group < kGroups; ++group) {
      const Mask mask{lanesFromGroup[result][group]};
      if (!mask.raw) continue;
      Vector drawn = sources[kSourcesAtOnce * group];
      if constexpr (W % 2 == 0) {
        drawn = _mm512_permutex2var_pd(drawn.raw, _mm512_load_si512(index[result]),
                                       sources[2 * group + 1].raw);
      }
      gathered = first ? drawn : select(mask, drawn, gathered);
      first = false;
    }
    return gathered;
  }
};

template <int W, bool kToRows>
constexpr Shuffle<W> kShuffle{kToRows};

template <int W>
PELORUS_INLINE void loadRows(const double* from, Vector* fields) {
  if constexpr (W == 1) return load(from, *fields);
  constexpr const Shuffle<W>& shuffle = kShuffle<W, false>;
  Vector rows[W];
  PELORUS_UNROLL
  for (int i = 0; i < W; ++i) load(from + 8 * i, rows[i]);
  PELORUS_UNROLL
  for (int f = 0; f < W; ++f) fields[f] = shuffle.permute(shuffle.gather(rows, f), f);
}

template <int W>
PELORUS_INLINE void storeRows(double* to, const Vector* fields) {
  if constexpr (W == 1) return store(to, *fields);
  constexpr const Shuffle<W>& shuffle = kShuffle<W, true>;
  Vector permuted[W];
  PELORUS_UNROLL
  for (int f = 0; f < W; ++f) permuted[f] = shuffle.permute(fields[f], f);
  PELORUS_UNROLL
  for (int i = 0; i < W; ++i) store(to + 8 * i, shuffle.gather(permuted, i));
}

}  // namespace pelorus::PELORUS_TARGET

#include "avx512-singles.h"
