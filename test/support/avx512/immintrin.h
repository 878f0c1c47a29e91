// Stands in for the AVX-512 intrinsics that native/simd/avx512.h uses, lane by lane, after Intel's
// descriptions of them. It tests the kernels' logic and bounds, and says nothing of their speed.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>

typedef double __m512d __attribute__((vector_size(64), aligned(8)));
typedef int64_t __m512i __attribute__((vector_size(64), aligned(8)));
using __mmask8 = uint8_t;

enum { _MM_FROUND_TO_NEAREST_INT, _MM_FROUND_TO_NEG_INF, _MM_FROUND_NO_EXC = 8 };
enum { _CMP_EQ_OQ, _CMP_LT_OQ, _CMP_LE_OQ };

#define LANES(Type, name, parameters, lane)       \
  [[gnu::noinline]] inline Type name parameters { \
    Type result;                                  \
    for (int i = 0; i < 8; ++i) result[i] = lane; \
    return result;                                \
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
LANES(I, _mm512_ternarylogic_epi64, (I a, I b, I c, int table), ternary(a[i], b[i], c[i], table))
MASK(_mm512_test_epi64_mask, (I a, I b), (a[i] & b[i]) != 0)
MASK(_mm512_movepi64_mask, (I x), x[i] < 0)
MASK(_mm512_cmp_pd_mask, (D a, D b, int how),
     how == _CMP_EQ_OQ   ? a[i] == b[i]
     : how == _CMP_LT_OQ ? a[i] < b[i]
                         : a[i] <= b[i])

}  // namespace emulated

using namespace emulated;

#undef LANES
#undef MASK
