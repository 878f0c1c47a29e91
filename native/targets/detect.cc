// Compiled without any instruction set's flags, since it runs before we know which are safe.
#include "detect.h"

#include <cstdint>

#if defined(__x86_64__)
#include <cpuid.h>
#elif defined(_M_X64)
#include <intrin.h>
#endif

#ifdef __APPLE__
#include <sys/sysctl.h>

#include <cstdio>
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

// Why the operating system cannot keep AVX-512's registers, or null if it can.
const char* avx512Obstacle([[maybe_unused]] uint32_t saved) {
  const char* const notEnabled = "the operating system has not enabled AVX-512";
#ifdef __APPLE__
  // macOS enables them for a thread at its first use of one, so `saved` does not tell.
  int enabled = 0, major = 0, minor = 0;
  char release[64] = {};
  size_t size = sizeof enabled, length = sizeof release - 1;
  if (sysctlbyname("hw.optional.avx512f", &enabled, &size, nullptr, 0) != 0 || !enabled)
    return notEnabled;
  if (sysctlbyname("kern.osrelease", release, &length, nullptr, 0) == 0)
    std::sscanf(release, "%d.%d", &major, &minor);
  // That is Darwin 21.3.
  const bool mended = major > 21 || (major == 21 && minor >= 3);
  return mended ? nullptr : "macOS before 12.2 corrupts AVX-512's mask registers";
#else
  constexpr uint32_t kZmmState = 0xe6;
  return has(saved, kZmmState) ? nullptr : notEnabled;
#endif
}

Candidates detect() {
  constexpr uint32_t kFma = 1u << 12, kOsxsave = 1u << 27, kAvx = 1u << 28;
  constexpr uint32_t kAvx2 = 1u << 5, kAvx512F = 1u << 16, kAvx512DQ = 1u << 17;
  constexpr uint32_t kYmmState = 0x06;

  const uint32_t basic = cpuid(1).ecx;
  const uint32_t extended = cpuid(0).eax >= 7 ? cpuid(7).ebx : 0;
  const uint32_t saved = has(basic, kOsxsave) ? savedRegisters() : 0;
  const bool avx2 = has(basic, kAvx | kFma) && has(extended, kAvx2);
  const bool avx512 = avx2 && has(extended, kAvx512F | kAvx512DQ);

  const char* noAvx512 = avx512 ? avx512Obstacle(saved) : "the processor lacks AVX-512 F and DQ";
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
