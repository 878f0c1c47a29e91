// What a row kernel declares, so that it can be only mathematics. A kernel K has:
//
//   using Inputs = Widths<1, 1, 1>;   the fields in one row of each operand; Outputs likewise
//   using Parameters = …;             a struct in generated/parameters, or NoParameters
//   static constexpr int kInFlight;   how many registers to work on at once
//   explicit K(const Parameters&);
//   template <class V> auto operator()(const V* in, V* out) const;
//
// The call operator may return a mask of the lanes it got right. Each other row then goes to
//
//   void rare(const double* in, double* out) const;
//
// A value that only rounding has put outside its declared limits reaches `rare` on their edge. A
// kernel with `kGuarded = true` need not know its limits: rows outside them become NaN. One with
// `kTakesTable = true` is constructed from the batch's table as well.
//
// Where rare rows are too many or too slow for that, a guarded kernel says `kDefers = true`. They
// are then collected until they fill a block of their own, for
//
//   template <class V> void hard(const V* in, V* out) const;
//
// A kernel that is one long chain of roots and divisions may also offer itself in stages. They take
// turns over a hundred rows or so, which keeps a processor with few registers busier.
//
//   static constexpr int kStages;     how many, or 0 not to use them
//   template <class V> struct Work;   what passes between them
//   template <class V> auto first(const V* in, Work<V>& work) const;    returns the mask
//   template <class V> void middle(Stage<1>, Work<V>& work) const;    and so on
//   template <class V> void last(const Work<V>& work, V* out) const;
#pragma once

#include <cstring>
#include <type_traits>

#include "kernel.h"
#include "simd/simd.h"

namespace pelorus::PELORUS_TARGET {

struct NoParameters {};

template <class Parameters>
constexpr size_t kDoublesIn = sizeof(Parameters) / sizeof(double);

template <class Parameters>
PELORUS_INLINE Parameters parametersOf(const Batch& batch) {
  Parameters parameters;
  if constexpr (!std::is_empty_v<Parameters>)
    std::memcpy(&parameters, batch.parameters, sizeof parameters);
  return parameters;
}

// A parameter as an integer in [low, high], whatever it holds.
inline int clampedInteger(double parameter, int low, int high) {
  return parameter >= high ? high : parameter >= low ? static_cast<int>(parameter) : low;
}

template <int... W>
struct Widths {
  static constexpr int kOperands = sizeof...(W);
  static constexpr int kFields = (W + ...);
  static constexpr int kWidth[sizeof...(W)] = {W...};
  static_assert(kOperands <= kMaxOperands);

  // `rowMask` is zero for an operand that stays on its first block.
  template <class V>
  static PELORUS_INLINE void load(const double* const* operands, const size_t* rowMask, size_t row,
                                  V* fields) {
    int i = 0;
    ((loadRows<W>(operands[i] + W * (row & rowMask[i]), fields), fields += W, ++i), ...);
  }

  template <class V>
  static PELORUS_INLINE void store(double* const* operands, size_t row, const V* fields) {
    int i = 0;
    ((storeRows<W>(operands[i] + W * row, fields), fields += W, ++i), ...);
  }
};

template <int N>
struct Stage {};

template <class K, class = void>
constexpr bool kInStages = false;
template <class K>
constexpr bool kInStages<K, std::enable_if_t<(K::kStages > 0)>> = true;

template <class K, class = void>
constexpr bool kIsGuarded = false;
template <class K>
constexpr bool kIsGuarded<K, std::enable_if_t<K::kGuarded>> = true;

template <class K, class = void>
constexpr bool kDefersRows = false;
template <class K>
constexpr bool kDefersRows<K, std::enable_if_t<K::kDefers>> = true;

template <class K, class = void>
constexpr bool kHasRare = false;
template <class K>
constexpr bool kHasRare<K, std::void_t<decltype(&K::rare)>> = true;

template <class K, class = void>
constexpr bool kReadsTable = false;
template <class K>
constexpr bool kReadsTable<K, std::enable_if_t<K::kTakesTable>> = true;

}  // namespace pelorus::PELORUS_TARGET
