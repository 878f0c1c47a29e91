// Whether a ring holds a point, by counting the edges due south of it. strips.ts explains how most
// of them are passed over.
#pragma once

#include "table.h"

namespace pelorus::PELORUS_TARGET {

// In the turn in which the ring is written. Straight edges are tested for a vector of queries at
// once.
template <class V>
struct RingQuery {
  V lat, lon, x, y, z;
};

struct RingTest {
  const AngleUnit& unit;
  // There must be a vertex.
  Records<Strip> strips;
  Records<Vertex> vertices;

  template <bool kStraight, class V>
  auto isInside(const IndexedRing& ring, const RingQuery<V>& query) const {
    const size_t first = clampedIndex(ring.firstVertex, 0, vertices.count - 1);
    const size_t edges = clampedIndex(ring.edges, 0, vertices.count - 1 - first);
    const size_t firstStrip = clampedIndex(ring.firstStrip, 0, strips.count);
    // A ring is seldom in the cache, and each strip would wait for the one above it.
    constexpr size_t kThreeLevels = 2 + 4 + 8;
    for (size_t i = firstStrip; i < firstStrip + kThreeLevels && i < strips.count; ++i)
      prefetch(strips.at + i);
    const V half = 0.5 * (countSouth<kStraight>(query, vertices.at + first, edges, firstStrip, 0) +
                          ring.holdsSouthPole);
    return half > floor(half);
  }

 private:
  template <class V>
  static PELORUS_INLINE bool holdsAny(const Strip& strip, const RingQuery<V>& query) {
    const auto dot = [&](const double* v) {
      return mulAdd(query.x, v[0], mulAdd(query.y, v[1], query.z * v[2]));
    };
    return any(max(abs(dot(strip.along)), abs(dot(strip.across))) <= dot(strip.centre));
  }

  // It is odd if that of the chain's edges south of the point is. The strips of chain n's two
  // halves are 2n and 2n + 1, and those halves are chains 2n + 1 and 2n + 2.
  template <bool kStraight, class V>
  V countSouth(const RingQuery<V>& query, const Vertex* chain, size_t edges, size_t firstStrip,
               size_t n) const {
    V count = 0.0;
    if (edges <= SearchSizes::edges || firstStrip + 2 * n + 2 > strips.count) {
      for (size_t i = 0; i < edges; ++i)
        count = count + oneIfSouth<kStraight>(query, chain[i], chain[i + 1]);
      return count;
    }
    for (size_t side = 0; side < 2; ++side) {
      const size_t half = (edges + side) / 2;
      count = count + (holdsAny(strips.at[firstStrip + 2 * n + side], query)
                           ? countSouth<kStraight>(query, chain, half, firstStrip, 2 * n + 1 + side)
                           : oneIfSouth<kStraight>(query, chain[0], chain[half]));
      chain += half;
    }
    return count;
  }

  // An edge meets the meridians from its west end up to but not including its east end. It is
  // always taken from west to east, so that two rings that share it agree.
  template <bool kStraight, class V>
  PELORUS_INLINE V oneIfSouth(const RingQuery<V>& query, const Vertex& a, const Vertex& b) const {
    const V &lat = query.lat, &lon = query.lon;
    const bool wraps = !kStraight && abs(a.lon - b.lon) > 2 * unit.quarterTurn;
    const Vertex* ends[] = {&a, &b};
    const bool isEastward = (a.lon < b.lon) != wraps;
    const Vertex &west = *ends[!isEastward], &east = *ends[isEastward];
    if constexpr (kStraight) {
      const auto isSouth =
          (lat - west.lat) * (east.lon - west.lon) >= (east.lat - west.lat) * (lon - west.lon);
      return select(lon >= west.lon && lon < east.lon && isSouth, V(1.0), V(0.0));
    } else {
      return ((a.lon <= lon) != (b.lon <= lon)) != wraps && isArcSouth(lat, lon, west, east);
    }
  }

  // tan φ sin(λ₂ − λ₁) ≥ tan φ₁ sin(λ₂ − λ) + tan φ₂ sin(λ − λ₁), cleared of its denominators.
  PELORUS_NOINLINE bool isArcSouth(double lat, double lon, const Vertex& west,
                                   const Vertex& east) const {
    // An edge that touches a pole does all its sweeping there.
    if (maxMagnitude(west.lat, east.lat) == unit.quarterTurn) return west.lat + east.lat <= 0;
    if (lon == west.lon) return lat >= west.lat;
    const auto sine = [&](double from, double to) {
      return sinCos(longitudeDifference(from, to), unit).sin;
    };
    const SinCos<double> at = sinCos(lat, unit), one = sinCos(west.lat, unit),
                         two = sinCos(east.lat, unit);
    return at.sin * one.cos * two.cos * sine(west.lon, east.lon) >=
           at.cos *
               (one.sin * two.cos * sine(lon, east.lon) + two.sin * one.cos * sine(west.lon, lon));
  }

  // Eastward, keeping its digits across longitude 180.
  double longitudeDifference(double from, double to) const {
    const double seam = 2 * unit.quarterTurn;
    return from <= to ? to - from : (seam - from) + (to + seam);
  }
};

}  // namespace pelorus::PELORUS_TARGET
