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
        test_{angleUnit(given.quarterTurn), {}, {}},
        isStraight_(given.isStraight != 0),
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
      points_[row] =
          isStraight_ ? Point{lon, min(lat, highest), 1} : Point::onSphere(lat, lon, test_.unit);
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

  // Moves those within a box to the front, and counts them. Swapping them in place would make each
  // wait for the last one's store.
  PELORUS_INLINE size_t keepWithin(const BoxNode box, size_t count) {
    size_t kept = 0;
    for (size_t i = 0; i < count; ++i) {
      const uint16_t row = rows_[i];
      const Point& p = points_[row];
      double excess = max(max(box.least[0] - p.x, p.x - box.greatest[0]),
                          max(box.least[1] - p.y, p.y - box.greatest[1]));
      if (!isStraight_) excess = max(excess, max(box.least[2] - p.z, p.z - box.greatest[2]));
      rows_[kept] = outside_[i - kept] = row;
      kept += excess <= 0;
    }
    std::memcpy(rows_ + kept, outside_, (count - kept) * sizeof *rows_);
    return kept;
  }

  void testRing(const IndexedRing& ring, size_t count) {
    if (isStraight_) return testStraightRing(ring, count);
    for (size_t i = 0; i < count && count_ <= room_; ++i) {
      const Point& p = points_[rows_[i]];
      const RingQuery<double> query{batch_.inputs[0][rows_[i]], batch_.inputs[1][rows_[i]], p.x,
                                    p.y, p.z};
      if (test_.isInside<false>(ring, query)) keep(rows_[i], ring);
    }
  }

  void testStraightRing(const IndexedRing& ring, size_t count) {
    using V = Lanes<1>;
    constexpr size_t kLanes = Traits<V>::kLanes;
    for (size_t first = 0; first < count && count_ <= room_; first += kLanes) {
      const size_t last = (count - first < kLanes ? count - first : kLanes) - 1;
      double places[2 * kLanes];
      for (size_t lane = 0; lane < kLanes; ++lane)
        std::memcpy(places + 2 * lane, points_ + rows_[first + (lane < last ? lane : last)],
                    2 * sizeof(double));
      V place[2];
      loadRows<2>(places, place);
      const V lon = place[0] + ring.shift;
      const uint64_t inside =
          laneBits(test_.isInside<true>(ring, RingQuery<V>{place[1], lon, lon, place[1], 1.0}));
      for (size_t lane = 0; lane <= last; ++lane)
        if (inside >> lane & 1) keep(rows_[first + lane], ring);
    }
  }

  PELORUS_INLINE void keep(uint16_t row, const IndexedRing& ring) {
    if (count_++ >= room_) return;
    const Found found{row, static_cast<uint32_t>(clampedIndex(ring.index, 0, kNoRoom))};
    std::memcpy(found_ + count_ - 1, &found, sizeof found);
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
  bool isStraight_;
  Records<BoxNode> nodes_;
  Records<IndexedRing> rings_;
  size_t room_, count_ = 0, lastValid_ = 0;
  Point* points_;
  double* found_;
  uint16_t rows_[SearchSizes::rows], outside_[SearchSizes::rows];
};

}  // namespace pelorus::PELORUS_TARGET
