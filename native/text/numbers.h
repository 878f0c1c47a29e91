// Plain decimal numbers in and out. The twins are in lib/table/numbers, and give the same bytes.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <cstring>

namespace pelorus::text {

constexpr int kLongestNumber = 23;
constexpr int kMostDecimals = 13;
// A sign, ten digits, the mark and the decimals.
constexpr size_t kWidestWritten = 12 + kMostDecimals;

constexpr double kPowersOfTen[kLongestNumber] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                 1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

// With an exponent in place of the mark, strtod reads it the same in any locale.
inline double readLongNumber(const uint8_t* at, const uint8_t* end, int decimals) {
  char text[kLongestNumber + 5];
  char* to = text;
  for (; at < end; ++at) {
    if (const uint8_t byte = *at; byte >= '0' && byte <= '9') *to++ = static_cast<char>(byte);
  }
  const char exponent[] = {'e', '-', static_cast<char>('0' + decimals / 10),
                           static_cast<char>('0' + decimals % 10), 0};
  std::memcpy(to, exponent, sizeof exponent);
  return std::strtod(text, nullptr);
}

// Reads a number such as -12.5, and returns where it ends, or null if there is none. An exact
// integer over an exact power of ten is rounded only once (Clinger 1990).
inline const uint8_t* readNumber(const uint8_t* at, const uint8_t* end, uint8_t mark,
                                 double& value) {
  const bool negative = at < end && *at == '-';
  const uint8_t* const start = at += negative;
  uint64_t digits = 0;
  const auto readDigits = [&] {
    for (unsigned digit; at < end && (digit = *at - unsigned{'0'}) <= 9; ++at)
      digits = 10 * digits + digit;
  };
  readDigits();
  const uint8_t* const point = at < end && *at == mark ? ++at : nullptr;
  readDigits();
  const auto count = at - start - (point != nullptr);
  if (count == 0 || at - start > kLongestNumber) return nullptr;
  const int decimals = point ? static_cast<int>(at - point) : 0;
  const bool exact = count <= 19 && digits < uint64_t{1} << 53;
  const double size =
      exact ? static_cast<double>(static_cast<int64_t>(digits)) / kPowersOfTen[decimals]
            : readLongNumber(start, at, decimals);
  value = negative ? -size : size;
  return at;
}

struct DigitPairs {
  char text[200];

  constexpr DigitPairs() : text() {
    for (int n = 0; n < 100; ++n) {
      text[2 * n] = static_cast<char>('0' + n / 10);
      text[2 * n + 1] = static_cast<char>('0' + n % 10);
    }
  }
};
constexpr DigitPairs kDigitPairs;

// Fills `count` bytes with the digits of n, padded with zeros.
inline uint8_t* writeDigits(uint8_t* to, int count, uint64_t n) {
  uint8_t* at = to + count;
  for (; at - to >= 2; n /= 100) std::memcpy(at -= 2, kDigitPairs.text + 2 * (n % 100), 2);
  if (at > to) *to = static_cast<uint8_t>('0' + n % 10);
  return to + count;
}

// Returns where the number ends, or null unless it is below 1e9. It never writes -0.
inline uint8_t* writeNumber(uint8_t* to, double value, int decimals, uint8_t mark) {
  const double size = std::fabs(value), scale = kPowersOfTen[decimals];
  if (!(size < 1e9)) return nullptr;
  auto whole = static_cast<int64_t>(size);
  auto fraction = static_cast<int64_t>((size - static_cast<double>(whole)) * scale + 0.5);
  if (static_cast<double>(fraction) == scale) ++whole, fraction = 0;
  *to = '-';
  to += value < 0 && whole + fraction > 0;
  int length = 1;
  for (int64_t power = 10; power <= whole; power *= 10) ++length;
  to = writeDigits(to, length, static_cast<uint64_t>(whole));
  if (decimals == 0) return to;
  *to++ = mark;
  return writeDigits(to, decimals, static_cast<uint64_t>(fraction));
}

}  // namespace pelorus::text
