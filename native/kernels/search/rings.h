// The rings that hold each query. All the queries go down the tree together, so it and the rings
// are read once and in order, and no branch depends on one query. That is twice as fast as one by
// one.
#pragma once

#include "matches.h"
#include "ring-test.h"

namespace pelorus::PELORUS_TARGET {

// A match is one number, so half the room for them is spare. They are gathered there in the order
// of the rings, while the other half holds the queries' vectors, and are then sorted by query.
class RingSearch {
 public:
  using Parameters = RingParameters;

  // Longitudes are from −180 up to but not including 180.
  static void run(const Batch& batch) {
    if (batch.count == 0) return;
    RingSearch search(parametersOf<Parameters>(batch), batch);
    size_t rows = batch.count < SearchSizes::rows ? batch.count : SearchSizes::rows;
    while (rows > 0 && !search.gather(rows)) rows = (search.lastValid_ + 1) / 2;
    search.sortByQuery(rows);
    if (rows < batch.count) batch.outputs[0][rows] = -1;
  }

 private:
  struct Found {
    uint32_t row, ring;
  };

  RingSearch(const Parameters& given, const Batch& batch)
      : batch_(batch),
        test_{angleUnit(given.quarterTurn), given.isStraight != 0, {}, {}, 0, 0, {}},
        room_(batch.count * SearchSizes::room),
        points_(reinterpret_cast<Point*>(batch.outputs[1])),
        found_(batch.outputs[1] + room_) {
    TableReader reader(batch.table);
    nodes_ = reader.take<BoxNode>(given.nodes);
    rings_ = reader.take<IndexedRing>(given.rings);
    test_.strips = reader.take<Strip>(given.strips);
    test_.vertices = reader.take<Vertex>(given.vertices);
  }

  // False if there is no room for the matches of so many rows.
  bool gather(size_t rows) {
    // An edge along the north pole has nothing north of it.
    const double highest = test_.unit.quarterTurn * (1 - 0x1p-53);
    size_t valid = count_ = 0;
    for (size_t row = 0; row < rows; ++row) {
      const double lat = batch_.inputs[0][row], lon = batch_.inputs[1][row];
      if (lat != lat) continue;
      points_[row] = test_.isStraight ? Point{lon, min(lat, highest), 1}
                                      : Point::onSphere(lat, lon, test_.unit);
      rows_[valid++] = static_cast<uint16_t>(lastValid_ = row);
    }
    if (nodes_.count > 0 && test_.vertices.count > 0)
      descend(Subtree::whole(nodes_.count, rings_.count), 0, valid);
    return count_ <= room_;
  }

  // For the first `count` of `rows_`.
  void descend(Subtree tree, size_t depth, size_t count) {
    for (Subtree one, two; (count = keepWithin(nodes_.at[tree.node], count)) > 0; tree = two) {
      if (!tree.split(nodes_.at, depth++, one, two)) {
        for (size_t i = tree.first; i < tree.end; ++i) testRing(rings_.at[i], count);
        return;
      }
      descend(one, depth, count);
    }
  }

  // Moves those within a box to the front, and counts them.
  PELORUS_INLINE size_t keepWithin(const BoxNode box, size_t count) {
    const auto excess = [&](double x, int axis) {
      return max(box.least[axis] - x, x - box.greatest[axis]);
    };
    size_t kept = 0;
    for (size_t i = 0; i < count; ++i) {
      const uint16_t row = rows_[i];
      const Point& p = points_[row];
      rows_[i] = rows_[kept];
      rows_[kept] = row;
      kept += max(max(excess(p.x, 0), excess(p.y, 1)), excess(p.z, 2)) <= 0;
    }
    return kept;
  }

  void testRing(const IndexedRing& ring, size_t count) {
    for (size_t i = 0; i < count && count_ <= room_; ++i) {
      const uint16_t row = rows_[i];
      const Point& p = points_[row];
      test_.point = {p.x + ring.shift, p.y, p.z};
      test_.lat = test_.isStraight ? p.y : batch_.inputs[0][row];
      test_.lon = test_.isStraight ? test_.point.x : batch_.inputs[1][row];
      if (!test_.isInside(ring) || count_++ == room_) continue;
      const Found found{row, static_cast<uint32_t>(clampedIndex(ring.index, 0, kNoRoom))};
      std::memcpy(found_ + count_ - 1, &found, sizeof found);
    }
  }

  // By counting. Another thread could change the outputs, so what is read back is clamped.
  void sortByQuery(size_t rows) const {
    double *const ends = batch_.outputs[0], *const matches = batch_.outputs[1];
    const auto forEach = [&](auto use) {
      for (size_t i = 0; rows > 0 && i < count_; ++i) {
        Found found;
        std::memcpy(&found, found_ + i, sizeof found);
        if (found.row < rows) use(ends[found.row], found.ring);
      }
    };
    for (size_t row = 0; row < rows; ++row) ends[row] = 0;
    forEach([](double& count, uint32_t) { ++count; });
    double start = 0;
    for (size_t row = 0; row < rows; ++row) {
      start += ends[row];
      ends[row] = start - ends[row];
    }
    forEach([&](double& end, uint32_t ring) { matches[clampedIndex(end++, 0, room_)] = ring; });
  }

  const Batch& batch_;
  RingTest test_;
  Records<BoxNode> nodes_;
  Records<IndexedRing> rings_;
  size_t room_, count_ = 0, lastValid_ = 0;
  Point* points_;
  double* found_;
  uint16_t rows_[SearchSizes::rows];
};

}  // namespace pelorus::PELORUS_TARGET
