// The points nearest to a query. Chords only rule points out: those that remain are judged by this
// target's own `greatCircle.distance`, so that the result is that of brute force, bit for bit.
#pragma once

#include "kernels/navigation/distance.h"
#include "matches.h"

namespace pelorus::PELORUS_TARGET {

class PointSearch {
 public:
  using Parameters = PointParameters;
  struct Match {
    double index, distance;
  };

  PointSearch(const Parameters& given, const Table& table)
      : given_(given),
        distance_({given.radius, given.quarterTurn}),
        limit_(clampedIndex(given.limit, 1, kNoRoom)),
        fullReach_(reachOf(given.within)) {
    TableReader reader(table);
    nodes_ = reader.take<BoxNode>(given.nodes);
    points_ = reader.take<IndexedPoint>(given.points);
  }

  static void run(const Batch& batch) {
    PointSearch search(parametersOf<Parameters>(batch), batch.table);
    auto* const matches = reinterpret_cast<Match*>(batch.outputs[1]);
    const size_t room = batch.count * SearchSizes::room;
    for (size_t row = 0, end = 0; row < batch.count; ++row) {
      const double lat = batch.inputs[0][row], lon = batch.inputs[1][row];
      const size_t found =
          lat == lat ? search.find(lat, lon, batch.inputs[2][row], matches + end, room - end) : 0;
      batch.outputs[0][row] = found == kNoRoom ? -1 : static_cast<double>(end += found);
      if (found == kNoRoom) return;
    }
  }

  // Gives the number of matches, or kNoRoom.
  size_t find(double lat, double lon, double query, Match* matches, size_t room) {
    lat_ = lat;
    lon_ = lon;
    point_ = Point::onSphere(lat, lon, distance_.unit);
    after_ = given_.isPairs ? query : -1;
    reach_ = fullReach_;
    heap_ = matches;
    room_ = room;
    count_ = 0;
    if (nodes_.count > 0) descend(Subtree::whole(nodes_.count, points_.count), 0);
    if (count_ == kNoRoom) return kNoRoom;
    for (size_t size = count_; size > 1; --size) {
      const Match last = heap_[size - 1];
      heap_[size - 1] = heap_[0];
      replaceWorst(last, size - 1);
    }
    return count_;
  }

 private:
  // The squared chord beyond which every point is further than `distance`.
  double reachOf(double distance) const {
    const double half = min(0.5 * distance * given_.metres / given_.radius, kPi / 2);
    const double chord = 2 * sinCos(half, kRadians).sin + kChordSlack;
    return chord * chord;
  }

  PELORUS_INLINE double squaredGap(const BoxNode& box) const {
    const auto gap = [&](double x, int axis) {
      return x - min(max(x, box.least[axis]), box.greatest[axis]);
    };
    const double x = gap(point_.x, 0), y = gap(point_.y, 1), z = gap(point_.z, 2);
    return x * x + y * y + z * z;
  }

  // The nearer child first, since what it holds may rule out the other.
  void descend(Subtree tree, size_t depth) {
    for (Subtree nearer, further; tree.split(nodes_.at, depth++, nearer, further);) {
      const double one = squaredGap(nodes_.at[nearer.node]),
                   two = squaredGap(nodes_.at[further.node]);
      if (two < one) {
        const Subtree first = nearer;
        nearer = further;
        further = first;
      }
      if (!(min(one, two) <= reach_)) return;
      tree = nearer;
      if (!(max(one, two) <= reach_)) continue;
      descend(nearer, depth);
      if (!(max(one, two) <= reach_)) return;
      tree = further;
    }
    scan(points_.at + tree.first, tree.end - tree.first, nodes_.at[tree.node].middle == 1);
  }

  PELORUS_NOINLINE void scan(const IndexedPoint* points, size_t count, bool areCopies) {
    if (limit_ == 1) {
      // So that only the nearest of the leaf need be measured.
      double least = reach_;
      for (size_t i = 0; i < count && !(areCopies && i > 0); ++i)
        least = min(point_.squaredChord(points[i].vector), least);
      const double chord = sqrt(least) + kChordSlack;
      reach_ = min(chord * chord, reach_);
    }
    for (const IndexedPoint* point = points; point < points + count; ++point) {
      const bool isNear = point_.squaredChord(point->vector) <= reach_;
      if (isNear && point->index <= after_) continue;
      if (!(isNear && offer({point->index, distanceTo(*point)})) && areCopies) return;
    }
  }

  double distanceTo(const IndexedPoint& point) const {
    using V = Lanes<1>;
    const V ends[] = {lat_, lon_, point.lat, point.lon};
    V metres;
    double lanes[Traits<V>::kLanes];
    if (all(distance_(ends, &metres))) {
      store(lanes, metres);
    } else {
      const double row[] = {lat_, lon_, point.lat, point.lon};
      distance_.rare(row, lanes);
    }
    return lanes[0] / given_.metres;
  }

  PELORUS_INLINE bool precedes(const Match& a, const Match& b) const {
    return given_.isPairs || a.distance == b.distance ? a.index < b.index : a.distance < b.distance;
  }

  // The matches so far are a heap, with the worst on top. False if this one is not among them.
  bool offer(const Match& match) {
    if (!(match.distance <= given_.within)) return false;
    if (count_ == limit_) {
      if (!precedes(match, heap_[0])) return false;
      replaceWorst(match, count_);
    } else if (count_ == room_) {
      count_ = kNoRoom;
      reach_ = -1;
      return false;
    } else {
      size_t at = count_++;
      for (; at > 0 && precedes(heap_[(at - 1) / 2], match); at = (at - 1) / 2)
        heap_[at] = heap_[(at - 1) / 2];
      heap_[at] = match;
    }
    if (count_ == limit_ && limit_ > 1) reach_ = reachOf(heap_[0].distance);
    return true;
  }

  void replaceWorst(const Match& match, size_t size) {
    size_t at = 0;
    for (size_t child; (child = 2 * at + 1) < size; at = child) {
      child += child + 1 < size && precedes(heap_[child], heap_[child + 1]);
      if (!precedes(match, heap_[child])) break;
      heap_[at] = heap_[child];
    }
    heap_[at] = match;
  }

  Parameters given_;
  OfPoints<GreatCircleDistance> distance_;
  size_t limit_;
  double fullReach_;
  Records<BoxNode> nodes_;
  Records<IndexedPoint> points_;

  // Of the query in hand.
  double lat_ = 0, lon_ = 0, after_ = 0, reach_ = 0;
  Point point_{};
  Match* heap_ = nullptr;
  size_t room_ = 0, count_ = 0;
};

class NearestPoint {
 public:
  using Outputs = Widths<1, 1>;  // index, distance
  using Parameters = PointParameters;

  NearestPoint(const Parameters& given, const Table& table) : search_(given, table) {}

  void solve(double lat, double lon, double* out) const {
    PointSearch::Match match;
    if (search_.find(lat, lon, 0, &match, 1) != 1) return;
    out[0] = match.index;
    out[1] = match.distance;
  }

 private:
  mutable PointSearch search_;
};

}  // namespace pelorus::PELORUS_TARGET
