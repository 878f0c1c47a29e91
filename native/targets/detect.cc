// Compiled without any instruction set's flags, since it runs before we know which are safe.
#include "detect.h"

#include <cstdint>

#if defined(__x86_64__)
#include <cpuid.h>
#elif defined(_M_X64)
#include <intrin.h>
#endif

namespace pelorus {
namespace {

#if defined(__x86_64__) || defined(_M_X64)

struct Leaf {
  uint32_t eax, ebx, ecx, edx;
};

Leaf cpuid(uint32_t leaf) {
#if defined(__x86_64__)
  Leaf r{};
  __cpuid_count(leaf, 0, r.eax, r.ebx, r.ecx, r.edx);
  return r;
#else
  int r[4];
  __cpuidex(r, static_cast<int>(leaf), 0);
  return {uint32_t(r[0]), uint32_t(r[1]), uint32_t(r[2]), uint32_t(r[3])};
#endif
}

// The register files that the operating system saves across a context switch.
uint32_t savedRegisters() {
#if defined(__x86_64__)
  uint32_t low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
#else
  return static_cast<uint32_t>(_xgetbv(0));
#endif
}

bool has(uint32_t bits, uint32_t wanted) { return (bits & wanted) == wanted; }

Candidates detect() {
  constexpr uint32_t kFma = 1u << 12, kOsxsave = 1u << 27, kAvx = 1u << 28;
  constexpr uint32_t kAvx2 = 1u << 5, kAvx512F = 1u << 16, kAvx512DQ = 1u << 17;
  constexpr uint32_t kYmmState = 0x06, kZmmState = 0xe6;

  const uint32_t basic = cpuid(1).ecx;
  const uint32_t extended = cpuid(0).eax >= 7 ? cpuid(7).ebx : 0;
  const uint32_t saved = has(basic, kOsxsave) ? savedRegisters() : 0;
  const bool avx2 = has(basic, kAvx | kFma) && has(extended, kAvx2);
  const bool avx512 = avx2 && has(extended, kAvx512F | kAvx512DQ);

  const char* noAvx512 = !avx512                  ? "the processor lacks AVX-512 F and DQ"
                         : !has(saved, kZmmState) ? "the operating system has not enabled AVX-512"
                                                  : nullptr;
  const char* noAvx2 = !avx2                    ? "the processor lacks AVX2 and FMA"
                       : !has(saved, kYmmState) ? "the operating system has not enabled AVX"
                                                : nullptr;
  return {{{&avx512Target, noAvx512}, {&avx2Target, noAvx2}, {&scalarTarget, nullptr}}, 3};
}

#elif defined(__aarch64__) || defined(_M_ARM64)

// NEON is part of the base architecture.
Candidates detect() { return {{{&neonTarget, nullptr}, {&scalarTarget, nullptr}}, 2}; }

#else

Candidates detect() { return {{{&scalarTarget, nullptr}}, 1}; }

#endif

}  // namespace

const Candidates& candidates() {
  static const Candidates detected = detect();
  return detected;
}

}  // namespace pelorus
