// Whether a ring holds a point, by counting the edges due south of it. strips.ts explains how most
// of them are passed over.
#pragma once

#include "table.h"

namespace pelorus::PELORUS_TARGET {

struct RingTest {
  const AngleUnit& unit;
  bool isStraight;
  // There must be a vertex.
  Records<Strip> strips;
  Records<Vertex> vertices;
  // The query, in the turn in which the ring is written.
  double lat, lon;
  Point point;

  bool isInside(const IndexedRing& ring) const {
    const size_t first = clampedIndex(ring.firstVertex, 0, vertices.count - 1);
    const size_t edges = clampedIndex(ring.edges, 0, vertices.count - 1 - first);
    const size_t firstStrip = clampedIndex(ring.firstStrip, 0, strips.count);
    return isOdd(vertices.at + first, edges, firstStrip, 0) != (ring.holdsSouthPole != 0);
  }

 private:
  PELORUS_INLINE bool isWithin(const Strip& strip) const {
    return max(abs(point.dot(strip.along)), abs(point.dot(strip.across))) <=
           point.dot(strip.centre);
  }

  // Whether an odd number of a chain's edges are south of the point. The strips of chain n's two
  // halves are 2n and 2n + 1, and those halves are chains 2n + 1 and 2n + 2.
  bool isOdd(const Vertex* chain, size_t edges, size_t firstStrip, size_t n) const {
    bool odd = false;
    if (edges <= SearchSizes::edges || firstStrip + 2 * n + 2 > strips.count) {
      for (size_t i = 0; i < edges; ++i) odd ^= isSouth(chain[i], chain[i + 1]);
      return odd;
    }
    for (size_t side = 0; side < 2; ++side) {
      const size_t half = (edges + side) / 2;
      odd ^= isWithin(strips.at[firstStrip + 2 * n + side])
                 ? isOdd(chain, half, firstStrip, 2 * n + 1 + side)
                 : isSouth(chain[0], chain[half]);
      chain += half;
    }
    return odd;
  }

  // An edge meets the meridians from its west end up to but not including its east end. It is
  // always taken from west to east, so that two rings that share it agree.
  PELORUS_INLINE bool isSouth(const Vertex& a, const Vertex& b) const {
    const bool isBetween = (a.lon <= lon) != (b.lon <= lon);
    const bool wraps = !isStraight && abs(a.lon - b.lon) > 2 * unit.quarterTurn;
    if (isBetween == wraps) return false;
    const bool isEastward = (a.lon < b.lon) != wraps;
    const Vertex &west = isEastward ? a : b, &east = isEastward ? b : a;
    if (!isStraight) return isArcSouth(west, east);
    return (lat - west.lat) * (east.lon - west.lon) >= (east.lat - west.lat) * (lon - west.lon);
  }

  // tan φ sin(λ₂ − λ₁) ≥ tan φ₁ sin(λ₂ − λ) + tan φ₂ sin(λ − λ₁), cleared of its denominators.
  PELORUS_NOINLINE bool isArcSouth(const Vertex& west, const Vertex& east) const {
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
