// Eight decimal digits at a time in one integer, the first in its lowest byte. No loop depends on
// the length of a number, which a processor cannot predict.
#pragma once

#include <cstdint>
#include <cstring>
#ifdef _MSC_VER
#include <intrin.h>
#endif

namespace pelorus::text {

using Word = uint64_t;

constexpr int kWordBytes = 8;
constexpr Word kEachByte = 0x0101010101010101;

inline Word inTextOrder(Word word) {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  return __builtin_bswap64(word);
#else
  return word;
#endif
}

// A byte that was no digit comes out above 9.
inline Word loadDigits(const uint8_t* from) {
  Word word;
  std::memcpy(&word, from, kWordBytes);
  return inTextOrder(word) ^ ('0' * kEachByte);
}

inline void storeDigits(uint8_t* to, Word digits) {
  const Word word = inTextOrder(digits | '0' * kEachByte);
  std::memcpy(to, &word, kWordBytes);
}

// How many bytes come before the first that is above `most`.
inline int countUpTo(unsigned most, Word word) {
  const Word above = ((word + (0x7f - most) * kEachByte) | word) & (0x80 * kEachByte);
  if (!above) return kWordBytes;
#ifdef _MSC_VER
  unsigned long bit;
  _BitScanForward64(&bit, above);
#else
  const auto bit = static_cast<unsigned>(__builtin_ctzll(above));
#endif
  return static_cast<int>(bit / 8);
}

// The number that the first `count` digits spell. Neighbours join into pairs, fours and eight.
inline uint64_t valueOf(Word digits, int count) {
  const int half = 4 * (kWordBytes - count);  // a shift by all 64 bits at once is undefined
  digits = digits << half << half;
  digits = (10 * digits + (digits >> 8)) & 0x00ff00ff00ff00ff;
  digits = (100 * digits + (digits >> 16)) & 0x0000ffff0000ffff;
  return (10000 * digits + (digits >> 32)) & 0xffffffff;
}

struct FourDigits {
  uint32_t of[10000];

  FourDigits() {
    for (uint32_t n = 0; n < 10000; ++n) of[n] = (n ? of[n / 10] >> 8 : 0) | n % 10 << 24;
  }
};
inline const FourDigits kFourDigits;

// The reverse, for n below 1e8.
inline Word digitsOf(uint32_t n) {
  return kFourDigits.of[n / 10000] | Word{kFourDigits.of[n % 10000]} << 32;
}

}  // namespace pelorus::text
