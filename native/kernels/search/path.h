// The point of a path that is nearest to a query; path-table.ts explains the tree.
#pragma once

#include "kernels/navigation/along-leg.h"
#include "table.h"

namespace pelorus::PELORUS_TARGET {

class NearestOnPath {
 public:
  using Outputs = Widths<1, 1, 1, 1, 1>;  // latitude, longitude, distance, along, leg
  using Parameters = PathParameters;

  NearestOnPath(const Parameters& given, const Table& table)
      : onLeg_({given.radius, given.quarterTurn}) {
    TableReader reader(table);
    nodes_ = reader.take<ArcNode>(given.nodes);
    legs_ = reader.take<IndexedLeg>(given.legs);
  }

  void solve(double lat, double lon, double* out) const {
    Query query{Point::onSphere(lat, lon, onLeg_.unit), kInfinity, kInfinity, nullptr};
    if (nodes_.count > 0) descend(Subtree::whole(nodes_.count, legs_.count), 0, query);
    if (!query.leg) return;
    const double* ends = query.leg->ends;
    const double row[] = {lat, lon, ends[0], ends[1], ends[2], ends[3]};
    onLeg_(row, out);
    out[3] += onLeg_.radius * query.leg->start;
    out[4] = query.index;
  }

 private:
  static bool precedes(double chord, double index, double otherChord, double otherIndex) {
    return chord < otherChord + (index < otherIndex ? kLegTie : -kLegTie);
  }

  // With the best leg so far.
  struct Query {
    Point point;
    double chord, index;
    const IndexedLeg* leg;

    bool prefers(double otherChord, double otherIndex) const {
      return precedes(otherChord, otherIndex, chord, index);
    }
  };

  static PELORUS_INLINE double chordToArc(const Point& p, const double* arc) {
    const double *start = arc, *end = arc + 3, *pole = arc + 6;
    // The pole × the point lies along the circle, a quarter turn ahead of the point's foot.
    const Point ahead{pole[1] * p.z - pole[2] * p.y, pole[2] * p.x - pole[0] * p.z,
                      pole[0] * p.y - pole[1] * p.x};
    if (!(ahead.dot(start) < 0 && ahead.dot(end) > 0))
      return sqrt(min(p.squaredChord(start), p.squaredChord(end)));
    const double cosine = sqrt(ahead.x * ahead.x + ahead.y * ahead.y + ahead.z * ahead.z);
    return abs(p.dot(pole)) * sqrt(2 / (1 + cosine));
  }

  static PELORUS_INLINE double gapTo(const ArcNode& node, const Point& p) {
    return max(chordToArc(p, node.arc) - node.radius, 0.0);
  }

  // The nearer child first, or of two equally near the one with the earlier leg.
  void descend(Subtree tree, size_t depth, Query& query) const {
    if (Subtree one, two; tree.split(nodes_.at, depth++, one, two)) {
      const ArcNode &first = nodes_.at[one.node], &second = nodes_.at[two.node];
      const double toFirst = gapTo(first, query.point), toSecond = gapTo(second, query.point);
      const bool secondLeads = precedes(toSecond, second.lowest, toFirst, first.lowest);
      if (!secondLeads && query.prefers(toFirst, first.lowest)) descend(one, depth, query);
      if (query.prefers(toSecond, second.lowest)) descend(two, depth, query);
      if (secondLeads && query.prefers(toFirst, first.lowest)) descend(one, depth, query);
      return;
    }
    const bool areCopies = nodes_.at[tree.node].middle == 1;
    for (size_t i = tree.first; i < tree.end && !(areCopies && i > tree.first); ++i) {
      const IndexedLeg& leg = legs_.at[i];
      const double chord = chordToArc(query.point, leg.arc);
      if (query.prefers(chord, leg.index))
        query = {query.point, min(chord, query.chord), leg.index, &leg};
    }
  }

  GreatCircleNearestPoint onLeg_;
  Records<ArcNode> nodes_;
  Records<IndexedLeg> legs_;
};

}  // namespace pelorus::PELORUS_TARGET
