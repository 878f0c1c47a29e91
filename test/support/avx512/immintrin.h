// Stands in for the AVX-512 intrinsics that native/simd uses, lane by lane, after Intel's
// descriptions of them. It tests the kernels' logic and bounds, and says nothing of their speed.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>

typedef double __m512d __attribute__((vector_size(64), aligned(8)));
typedef int64_t __m512i __attribute__((vector_size(64), aligned(8)));
typedef float __m512 __attribute__((vector_size(64), aligned(4)));
typedef float __m256 __attribute__((vector_size(32), aligned(4)));
using __mmask8 = uint8_t;
using __mmask16 = uint16_t;

enum { _MM_FROUND_TO_NEAREST_INT, _MM_FROUND_TO_NEG_INF, _MM_FROUND_NO_EXC = 8 };
enum { _CMP_EQ_OQ, _CMP_LT_OQ, _CMP_LE_OQ };

#define LANES(Type, name, parameters, lane)                                           \
  [[gnu::noinline]] inline Type name parameters {                                     \
    Type result;                                                                      \
    for (int i = 0; i < int{sizeof result / sizeof result[0]}; ++i) result[i] = lane; \
    return result;                                                                    \
  }
#define MASK(name, parameters, lane)                    \
  [[gnu::noinline]] inline __mmask8 name parameters {   \
    int bits = 0;                                       \
    for (int i = 0; i < 8; ++i) bits |= int{lane} << i; \
    return static_cast<__mmask8>(bits);                 \
  }

namespace emulated {

using D = __m512d;
using I = __m512i;

// The real estimates are within 2^-14. These are nearly that far off, either way.
inline double estimate(double exact) {
  uint64_t bits;
  std::memcpy(&bits, &exact, sizeof bits);
  return exact * (1 + (bits * 0x9e3779b97f4a7c15 >> 63 ? 0x1.ffp-15 : -0x1.ffp-15));
}

inline int64_t ternary(int64_t a, int64_t b, int64_t c, int table) {
  int64_t result = 0;
  for (int k = 0; k < 8; ++k) {
    if (table >> k & 1) result |= (k & 4 ? a : ~a) & (k & 2 ? b : ~b) & (k & 1 ? c : ~c);
  }
  return result;
}

inline D _mm512_castsi512_pd(I x) { return reinterpret_cast<D>(x); }
inline I _mm512_castpd_si512(D x) { return reinterpret_cast<I>(x); }
inline D _mm512_xor_pd(D a, D b) { return D(I(a) ^ I(b)); }
inline D _mm512_andnot_pd(D a, D b) { return D(~I(a) & I(b)); }
inline void _mm512_storeu_pd(double* to, D x) { std::memcpy(to, &x, sizeof x); }

LANES(D, _mm512_loadu_pd, (const double* from), from[i])
LANES(I, _mm512_load_si512, (const int64_t* from), from[i])
LANES(D, _mm512_set1_pd, (double x), x)
LANES(I, _mm512_set1_epi64, (int64_t x), x)
LANES(D, _mm512_add_pd, (D a, D b), a[i] + b[i])
LANES(D, _mm512_sub_pd, (D a, D b), a[i] - b[i])
LANES(D, _mm512_mul_pd, (D a, D b), a[i] * b[i])
LANES(D, _mm512_div_pd, (D a, D b), a[i] / b[i])
LANES(D, _mm512_fmadd_pd, (D a, D b, D c), std::fma(a[i], b[i], c[i]))
LANES(D, _mm512_fmsub_pd, (D a, D b, D c), std::fma(a[i], b[i], -c[i]))
LANES(D, _mm512_fnmadd_pd, (D a, D b, D c), std::fma(-a[i], b[i], c[i]))
LANES(D, _mm512_sqrt_pd, (D x), std::sqrt(x[i]))
LANES(D, _mm512_min_pd, (D a, D b), a[i] < b[i] ? a[i] : b[i])
LANES(D, _mm512_max_pd, (D a, D b), a[i] > b[i] ? a[i] : b[i])
// Only the least (10) and greatest (11) magnitude. A quiet NaN gives way to the other operand.
LANES(D, _mm512_range_pd, (D a, D b, int which),
      which & 1 ? std::fmax(std::fabs(a[i]), std::fabs(b[i]))
                : std::fmin(std::fabs(a[i]), std::fabs(b[i])))
LANES(D, _mm512_roundscale_pd, (D x, int way), way & 1 ? std::floor(x[i]) : std::nearbyint(x[i]))
LANES(D, _mm512_rcp14_pd, (D x), estimate(1 / x[i]))
LANES(D, _mm512_rsqrt14_pd, (D x), estimate(1 / std::sqrt(x[i])))
LANES(D, _mm512_permutexvar_pd, (I at, D x), x[at[i] & 7])
LANES(D, _mm512_permutex2var_pd, (D a, I at, D b), (at[i] & 8 ? b : a)[at[i] & 7])
LANES(D, _mm512_mask_blend_pd, (__mmask8 k, D a, D b), k >> i & 1 ? b[i] : a[i])
LANES(D, _mm512_mask_sub_pd, (D x, __mmask8 k, D a, D b), k >> i & 1 ? a[i] - b[i] : x[i])
LANES(I, _mm512_add_epi64, (I a, I b), int64_t(uint64_t(a[i]) + uint64_t(b[i])))
LANES(I, _mm512_slli_epi64, (I x, int by), int64_t(uint64_t(x[i]) << by))
LANES(I, _mm512_srli_epi64, (I x, int by), int64_t(uint64_t(x[i]) >> by))
LANES(I, _mm512_ternarylogic_epi64, (I a, I b, I c, int table), ternary(a[i], b[i], c[i], table))
MASK(_mm512_test_epi64_mask, (I a, I b), (a[i] & b[i]) != 0)
MASK(_mm512_movepi64_mask, (I x), x[i] < 0)
MASK(_mm512_cmp_pd_mask, (D a, D b, int how),
     how == _CMP_EQ_OQ   ? a[i] == b[i]
     : how == _CMP_LT_OQ ? a[i] < b[i]
                         : a[i] <= b[i])

using F = __m512;

inline F _mm512_castsi512_ps(I x) { return reinterpret_cast<F>(x); }
inline I _mm512_castps_si512(F x) { return reinterpret_cast<I>(x); }
inline F _mm512_andnot_ps(F a, F b) { return F(~I(a) & I(b)); }

LANES(F, _mm512_set1_ps, (float x), x)
LANES(F, _mm512_add_ps, (F a, F b), a[i] + b[i])
LANES(F, _mm512_sub_ps, (F a, F b), a[i] - b[i])
LANES(F, _mm512_mul_ps, (F a, F b), a[i] * b[i])
LANES(F, _mm512_div_ps, (F a, F b), a[i] / b[i])
LANES(F, _mm512_fmadd_ps, (F a, F b, F c), std::fma(a[i], b[i], c[i]))
LANES(F, _mm512_sqrt_ps, (F x), std::sqrt(x[i]))
LANES(F, _mm512_maskz_mov_ps, (__mmask16 k, F x), k >> i & 1 ? x[i] : 0.0f)
LANES(F, _mm512_castps256_ps512, (__m256 x), i < 8 ? x[i] : NAN)
LANES(F, _mm512_insertf32x8, (F x, __m256 half, int at), i / 8 == at ? half[i % 8] : x[i])
LANES(__m256, _mm512_castps512_ps256, (F x), x[i])
LANES(__m256, _mm512_extractf32x8_ps, (F x, int at), x[8 * at + i])
LANES(__m256, _mm512_cvtpd_ps, (D x), static_cast<float>(x[i]))
LANES(D, _mm512_cvtps_pd, (__m256 x), x[i])

// Only "less than".
inline __mmask16 _mm512_cmp_ps_mask(F a, F b, int) {
  int bits = 0;
  for (int i = 0; i < 16; ++i) bits |= int{a[i] < b[i]} << i;
  return static_cast<__mmask16>(bits);
}

}  // namespace emulated

using namespace emulated;

#undef LANES
#undef MASK
