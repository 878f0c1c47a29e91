// Bilinear shifts of latitude and longitude, from a table laid out by lib/subjects/datum/grid.ts.
// Each row finds its own subgrid and nodes; the arithmetic round that is done on vectors.
#pragma once

#include <cstring>

#include "generated/parameters/datum.h"
#include "kernels/rows.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

class GridShift {
 public:
  using Inputs = Widths<1, 1>;
  using Outputs = Widths<1, 1>;
  using Parameters = GridShiftParameters;
  static constexpr int kInFlight = 2;
  static constexpr bool kTakesTable = true;

  // Parameters that the table does not bear out leave no subgrid.
  GridShift(const Parameters& parameters, const Table& table)
      : isInverse_(parameters.isInverse != 0) {
    const auto length = static_cast<double>(table.length);
    if (!(parameters.start >= 0 && parameters.subgrids >= 0 &&
          parameters.start + parameters.subgrids * kHeaderLength <= length))
      return;
    floats_ = table.nodes + static_cast<size_t>(parameters.start);
    length_ = length - floor(parameters.start);
    subgrids_ = static_cast<size_t>(parameters.subgrids);
  }

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    const Degrees<V> from{in[0], wrapAnyLongitude(in[1], kDegrees)};
    const Degrees<V> shift = isInverse_ ? shiftBack(from) : shiftAt(from, kGridEdge);
    const V lat = from.lat + shift.lat, lon = wrapLongitude(from.lon + shift.lon, kDegrees);
    const auto found = abs(lat) <= 90.0 && isFinite(lon);
    out[0] = select(found, lat, V(kNaN));
    out[1] = select(found, lon, V(kNaN));
  }

 private:
  template <class V>
  struct Degrees {
    V lat, lon;
  };

  static constexpr size_t kHeaderLength = sizeof(SubgridHeader) / sizeof(float);
  static constexpr float kNoData[4] = {NAN, NAN, NAN, NAN};

  // From the first subgrid that comes within `margin` degrees, or NaN.
  template <class V>
  PELORUS_INLINE Degrees<V> shiftAt(const Degrees<V>& place, double margin) const {
    // Of the cell's south-west node in the table, or −1; its pitch; and the place within the cell.
    V corner = -1.0, pitch = 0.0, u = 0.0, v = 0.0;
    for (size_t k = 0; k < subgrids_ && any(corner < 0.0); ++k) {
      SubgridHeader grid;
      std::memcpy(&grid, floats_ + k * kHeaderLength, sizeof grid);
      const V north = place.lat - grid.middleLat,
              east = wrapLongitude(place.lon - grid.middleLon, kDegrees);
      const auto holds = corner < 0.0 && abs(north) <= grid.halfHeight + margin &&
                         abs(east) <= grid.halfWidth + margin;
      if (!any(holds)) continue;
      const V y = (north + grid.halfHeight) * grid.cellsPerLat,
              x = (east + grid.halfWidth) * grid.cellsPerLon;
      const V row = max(min(floor(y), V(grid.rows - 2)), V(0.0)),
              column = max(min(floor(x), V(grid.columns - 2)), V(0.0));
      corner =
          select(holds, mulAdd(mulAdd(row, grid.columns, column), 2.0, grid.firstNode), corner);
      pitch = select(holds, V(2 * grid.columns), pitch);
      u = select(holds, x - column, u);
      v = select(holds, y - row, v);
    }
    V nodes[8];
    fetch(select(corner >= 0.0 && pitch >= 0.0 && corner + pitch + 4.0 <= length_, corner, V(-1.0)),
          pitch, nodes);
    const auto blend = [&](int f) {
      const V low = mulAdd(u, nodes[f + 2] - nodes[f], nodes[f]),
              high = mulAdd(u, nodes[f + 6] - nodes[f + 4], nodes[f + 4]);
      return mulAdd(v, high - low, low) * (1.0 / 3600);
    };
    return {blend(0), blend(1)};
  }

  // Both shifts at each corner of the cells.
  template <class V>
  PELORUS_INLINE void fetch(const V& corner, const V& pitch, V* nodes) const {
    constexpr int kLanes = Traits<V>::kLanes;
    double corners[kLanes], pitches[kLanes], south[4 * kLanes], north[4 * kLanes];
    store(corners, corner);
    store(pitches, pitch);
    for (int i = 0; i < kLanes; ++i) {
      const bool found = corners[i] >= 0;
      const float* low = found ? floats_ + static_cast<ptrdiff_t>(corners[i]) : kNoData;
      const float* high = found ? low + static_cast<ptrdiff_t>(pitches[i]) : kNoData;
      for (int f = 0; f < 4; ++f) south[4 * i + f] = low[f];
      for (int f = 0; f < 4; ++f) north[4 * i + f] = high[f];
    }
    loadRows<4>(south, nodes);
    loadRows<4>(north, nodes + 4);
  }

  // To the point that the shift takes here, which may lie on the grid though this one does not.
  template <class V>
  PELORUS_INLINE Degrees<V> shiftBack(const Degrees<V>& place) const {
    Degrees<V> shift{0.0, 0.0};
    V change = 1.0;
    for (int step = 0; step <= kMostGridSteps && any(change > kGridSettled); ++step) {
      const Degrees<V> guess{place.lat - shift.lat, place.lon - shift.lon};
      Degrees<V> next{kNaN, kNaN};
      // The first two guesses may be a little off the grid.
      for (double margin = kGridEdge;; margin = kLargestGridShift) {
        const Degrees<V> found = shiftAt(guess, margin);
        next = choose(isFinite(next.lat), next, found);
        if (step > 1 || margin != kGridEdge || !any(!isFinite(next.lat))) break;
      }
      const auto isMoving = change > kGridSettled;
      if (step > 1)
        change = select(isMoving, abs(next.lat - shift.lat) + abs(next.lon - shift.lon), change);
      shift = choose(isMoving, next, shift);
    }
    return {select(change <= kGridSettled, -shift.lat, V(kNaN)), -shift.lon};
  }

  template <class V>
  static PELORUS_INLINE Degrees<V> choose(const MaskOf<V>& mask, const Degrees<V>& a,
                                          const Degrees<V>& b) {
    return {select(mask, a.lat, b.lat), select(mask, a.lon, b.lon)};
  }

  bool isInverse_;
  const float* floats_ = nullptr;
  double length_ = 0;
  size_t subgrids_ = 0;
};

}  // namespace pelorus::PELORUS_TARGET
