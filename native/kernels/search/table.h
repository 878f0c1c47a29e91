// An index as lib/subjects/navigation/search lays it out. Nothing in it is trusted: whatever it
// holds, a search stays within it and ends.
#pragma once

#include "generated/parameters/search.h"
#include "kernels/rows.h"
#include "math/sincos.h"

namespace pelorus::PELORUS_TARGET {

// A number as an integer in [low, high].
PELORUS_INLINE size_t clampedIndex(double x, size_t low, size_t high) {
  const auto index = static_cast<size_t>(static_cast<int32_t>(min(max(x, 0.0), 0x1p30)));
  return index < low ? low : index > high ? high : index;
}

PELORUS_INLINE void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
  __builtin_prefetch(address);
#endif
}

template <class Record>
struct Records {
  const Record* at;
  size_t count;
};

// Takes one kind of record after another from a table whose bytes are doubles.
class TableReader {
 public:
  explicit TableReader(const Table& table)
      : next_(reinterpret_cast<const double*>(table.nodes)),
        left_(reinterpret_cast<uintptr_t>(table.nodes) % sizeof(double) ? 0 : table.length / 2) {}

  template <class Record>
  Records<Record> take(double wanted) {
    const size_t count = clampedIndex(wanted, 0, left_ / kDoublesIn<Record>);
    const Records<Record> records{reinterpret_cast<const Record*>(next_), count};
    next_ += count * kDoublesIn<Record>;
    left_ -= count * kDoublesIn<Record>;
    return records;
  }

 private:
  const double* next_;
  size_t left_;
};

// The nodes from `node` up to `nodeEnd`, over the items from `first` up to `end`. It fits two
// registers.
struct Subtree {
  uint32_t node, nodeEnd, first, end;

  static Subtree whole(size_t nodes, size_t items) {
    return {0, static_cast<uint32_t>(nodes), 0, static_cast<uint32_t>(items)};
  }

  // False for a leaf. The children share no node and no item, so none is visited twice.
  template <class Node>
  PELORUS_INLINE bool split(const Node* nodes, size_t depth, Subtree& one, Subtree& two) const {
    const double second = nodes[node].second, middle = nodes[node].middle;
    if (!(second >= node + 2 && second < nodeEnd && middle >= first && middle <= end) ||
        depth == SearchSizes::depth)
      return false;
    two = {static_cast<uint32_t>(second), nodeEnd, static_cast<uint32_t>(middle), end};
    one = {node + 1, two.node, first, two.first};
    return true;
  }
};

struct Point {
  double x, y, z;

  static Point onSphere(double lat, double lon, const AngleUnit& unit) {
    const SinCos<double> north = sinCosOfAny(lat, unit), east = sinCosOfAny(lon, unit);
    return {north.cos * east.cos, north.cos * east.sin, north.sin};
  }

  PELORUS_INLINE double dot(const double* v) const { return x * v[0] + y * v[1] + z * v[2]; }

  PELORUS_INLINE double squaredChord(const double* v) const {
    const double dx = x - v[0], dy = y - v[1], dz = z - v[2];
    return dx * dx + dy * dy + dz * dz;
  }
};

}  // namespace pelorus::PELORUS_TARGET
