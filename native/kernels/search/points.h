// The points nearest to a query. Chords only rule points out: those that remain are judged by this
// target's own `greatCircle.distance`, so that the result is that of brute force, bit for bit.
#pragma once

#include "kernels/navigation/distance.h"
#include "matches.h"
#include "math/bearing.h"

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
    if (nodes_.count > 0)
      descend<&PointSearch::scan>(Subtree::whole(nodes_.count, points_.count), 0);
    if (count_ == kNoRoom) return kNoRoom;
    for (size_t size = count_; size > 1; --size) {
      const Match last = heap_[size - 1];
      heap_[size - 1] = heap_[0];
      replaceWorst(last, size - 1);
    }
    return count_;
  }

  // A query's way down to a leaf, and the subtrees that it passed with their squared gaps.
  struct Descent {
    Point point;
    Subtree tree;
    size_t depth;
    Subtree passed[SearchSizes::depth];
    double gaps[SearchSizes::depth];
  };

  // The queries take turns, with no branch on the side taken, so that their cache misses overlap.
  template <int kCount>
  void descendTogether(Descent (&descents)[kCount]) const {
    for (Descent& each : descents) {
      each.tree = Subtree::whole(nodes_.count, points_.count);
      each.depth = 0;
    }
    for (bool isGoing = nodes_.count > 0; isGoing;) {
      isGoing = false;
      for (Descent& each : descents) {
        Subtree sides[2];
        if (!each.tree.split(nodes_.at, each.depth, sides[0], sides[1])) continue;
        const double one = squaredGap(each.point, nodes_.at[sides[0].node]),
                     two = squaredGap(each.point, nodes_.at[sides[1].node]);
        const bool nearer = two < one;
        each.tree = sides[nearer];
        each.passed[each.depth] = sides[!nearer];
        each.gaps[each.depth++] = max(one, two);
        isGoing = true;
      }
    }
    // Only a leaf of copies is longer, and just its first is read.
    constexpr size_t kLeaf = 16;
    for (const Descent& each : descents) {
      const size_t count = each.tree.end - each.tree.first;
      for (size_t i = 0; i < count && i < kLeaf; ++i) prefetch(points_.at + each.tree.first + i);
    }
  }

  // The nearest by its chord, or null if there is none or another is so near that only distances
  // tell.
  const IndexedPoint* clearWinner(const Descent& descent) {
    point_ = descent.point;
    reach_ = fullReach_;
    winner_ = nullptr;
    least_ = runnerUp_ = kInfinity;
    if (nodes_.count == 0) return nullptr;
    descend<&PointSearch::scanChords>(descent.tree, descent.depth);
    for (size_t depth = descent.depth; depth > 0; --depth) {
      if (descent.gaps[depth - 1] <= reach_)
        descend<&PointSearch::scanChords>(descent.passed[depth - 1], depth);
    }
    return runnerUp_ > reach_ ? winner_ : nullptr;
  }

  // After `clearWinner`.
  bool isAnyInReach() const { return least_ <= fullReach_; }

 private:
  // The squared chord beyond which every point is further than `distance`.
  double reachOf(double distance) const {
    const double half = min(0.5 * distance * given_.metres / given_.radius, kPi / 2);
    const double chord = 2 * sinCos(half, kRadians).sin + kChordSlack;
    return chord * chord;
  }

  static PELORUS_INLINE double squaredGap(const Point& point, const BoxNode& box) {
    const auto gap = [&](double x, int axis) {
      return x - min(max(x, box.least[axis]), box.greatest[axis]);
    };
    const double x = gap(point.x, 0), y = gap(point.y, 1), z = gap(point.z, 2);
    return x * x + y * y + z * z;
  }

  // The nearer child first, since what it holds may rule out the other.
  template <auto kScan>
  void descend(Subtree tree, size_t depth) {
    for (Subtree nearer, further; tree.split(nodes_.at, depth++, nearer, further);) {
      const double one = squaredGap(point_, nodes_.at[nearer.node]),
                   two = squaredGap(point_, nodes_.at[further.node]);
      if (two < one) {
        const Subtree first = nearer;
        nearer = further;
        further = first;
      }
      if (!(min(one, two) <= reach_)) return;
      tree = nearer;
      if (!(max(one, two) <= reach_)) continue;
      descend<kScan>(nearer, depth);
      if (!(max(one, two) <= reach_)) return;
      tree = further;
    }
    (this->*kScan)(points_.at + tree.first, tree.end - tree.first,
                   nodes_.at[tree.node].middle == 1);
  }

  PELORUS_INLINE void scanChords(const IndexedPoint* points, size_t count, bool areCopies) {
    double least = least_, runnerUp = runnerUp_;
    const IndexedPoint* winner = winner_;
    for (size_t i = 0; i < count && !(areCopies && i > 0); ++i) {
      const double chord = point_.squaredChord(points[i].vector);
      winner = chord < least ? points + i : winner;
      runnerUp = min(max(chord, least), runnerUp);
      least = min(chord, least);
    }
    winner_ = winner;
    least_ = least;
    runnerUp_ = runnerUp;
    narrowTo(least);
  }

  PELORUS_INLINE void narrowTo(double squaredChord) {
    const double chord = sqrt(squaredChord) + kChordSlack;
    reach_ = min(chord * chord, reach_);
  }

  PELORUS_NOINLINE void scan(const IndexedPoint* points, size_t count, bool areCopies) {
    // So that only the nearest of the leaf need be measured.
    if (limit_ == 1) {
      least_ = reach_;
      scanChords(points, count, areCopies);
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
  double lat_ = 0, lon_ = 0, after_ = 0, reach_ = 0, least_ = 0, runnerUp_ = 0;
  const IndexedPoint* winner_ = nullptr;
  Point point_{};
  Match* heap_ = nullptr;
  size_t room_ = 0, count_ = 0;
};

// Chords find the winner, and its distance is then measured on vectors. Near ties are rare lanes.
class NearestPoint {
 public:
  using Inputs = Widths<1, 1>;
  using Outputs = Widths<1, 1>;  // index, distance
  using Parameters = PointParameters;
  static constexpr int kInFlight = 2;
  static constexpr bool kGuarded = true, kTakesTable = true;

  NearestPoint(const Parameters& given, const Table& table)
      : search_(given, table),
        distance_({given.radius, given.quarterTurn}),
        metres_(given.metres),
        within_(given.within) {}

  template <class V>
  auto operator()(const V* place, V* out) const {
    constexpr int kLanes = Traits<V>::kLanes;
    const SinCos<V> north = sinCosOfLarge(place[0], distance_.unit),
                    east = sinCosOfLarge(place[1], distance_.unit);
    double x[kLanes], y[kLanes], z[kLanes], found[3][kLanes];
    store(x, north.cos * east.cos);
    store(y, north.cos * east.sin);
    store(z, north.sin);
    PointSearch::Descent descents[kLanes];
    for (int lane = 0; lane < kLanes; ++lane) descents[lane].point = {x[lane], y[lane], z[lane]};
    search_.descendTogether(descents);
    for (int lane = 0; lane < kLanes; ++lane) {
      const IndexedPoint* winner = search_.clearWinner(descents[lane]);
      // A latitude of NaN makes the lane rare, and an index of NaN gives it no answer.
      found[0][lane] = winner ? winner->lat : search_.isAnyInReach() ? kNaN : 0;
      found[1][lane] = winner ? winner->lon : 0;
      found[2][lane] = winner ? winner->index : kNaN;
    }
    V ends[4] = {place[0], place[1]}, index, distance;
    load(found[0], ends[2]);
    load(found[1], ends[3]);
    load(found[2], index);
    const auto isOrdinary = distance_(ends, &distance);
    distance = distance / metres_;
    const auto isMatch = distance <= within_ && index == index;
    out[0] = select(isMatch, index, V(kNaN));
    out[1] = select(isMatch, distance, V(kNaN));
    return isOrdinary;
  }

  void rare(const double* place, double* out) const {
    PointSearch::Match match;
    const bool isFound =
        isFinite(place[0] + place[1]) && search_.find(place[0], place[1], 0, &match, 1) == 1;
    out[0] = isFound ? match.index : kNaN;
    out[1] = isFound ? match.distance : kNaN;
  }

 private:
  mutable PointSearch search_;
  OfPoints<GreatCircleDistance> distance_;
  double metres_, within_;
};

}  // namespace pelorus::PELORUS_TARGET
