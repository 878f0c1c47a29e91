// The measured part of the Earth's orientation: constants, or straight lines between the days of a
// table that lib/subjects/inertial/eop.ts lays out.
#pragma once

#include "generated/parameters/inertial.h"
#include "kernels/rows.h"

namespace pelorus::PELORUS_TARGET {

// Milliseconds from a time to UT1 and to TT, and angles in radians. NaN where they are not known.
template <class V>
struct EarthAt {
  V toUt1, toTt, poleX, poleY, dX, dY;
};

// TAI − UTC in milliseconds. NaN before 1972.
template <class V>
PELORUS_INLINE V leapAt(const V& utc) {
  constexpr int kCount = sizeof kLeapSeconds / sizeof *kLeapSeconds;
  V leap = 1000.0 * (9 + kCount);
  for (int i = kCount - 1; i > 0 && any(utc < kLeapSeconds[i]); --i)
    leap = select(utc < kLeapSeconds[i], leap - 1000.0, leap);
  return select(utc >= kLeapSeconds[0], leap, V(kNaN));
}

class Orientation {
 public:
  Orientation(const EarthOrientation& given, const Table& table)
      : given_(given),
        rows_(table.nodes),
        hasTable_(given.days >= 2 &&
                  given.days * EopFields::length <= static_cast<double>(table.length)) {}

  template <class V>
  PELORUS_INLINE EarthAt<V> at(const V& time, bool needsTt) const {
    EarthAt<V> earth{given_.dut1, 0.0, given_.poleX, given_.poleY, 0.0, 0.0};
    V utc = time, toUtc = 0.0;
    if (given_.isUtc == 0) {
      // This is up to a second early, which puts a leap second in the day that it ends.
      utc = time + given_.toTai - leapAt(time + given_.toTai);
      toUtc = given_.toTai - leapAt(utc);
    }
    if (needsTt) earth.toTt = toUtc + leapAt(utc) + kTaiToTt;
    if (hasTable_) interpolate((utc - given_.firstDay) / kDay, earth);
    earth.toUt1 = earth.toUt1 + toUtc;
    return earth;
  }

 private:
  template <class V>
  PELORUS_INLINE void interpolate(const V& elapsed, EarthAt<V>& earth) const {
    constexpr int kLanes = Traits<V>::kLanes;
    const auto isCovered = elapsed >= 0.0 && elapsed <= given_.days - 1;
    const V day = select(isCovered, min(floor(elapsed), V(given_.days - 2)), V(0.0)),
            share = elapsed - day;
    double days[kLanes], cells[2 * EopFields::length][kLanes];
    store(days, day);
    for (int i = 0; i < kLanes; ++i) {
      const float* row = rows_ + EopFields::length * static_cast<size_t>(days[i]);
      for (size_t f = 0; f < 2 * EopFields::length; ++f) cells[f][i] = row[f];
    }
    const auto between = [&](size_t f, double unit) {
      V today, tomorrow;
      load(cells[f], today);
      load(cells[f + EopFields::length], tomorrow);
      V step = tomorrow - today;
      // A leap second puts a step of a whole second between two days, which is no motion of the
      // Earth.
      if (f == EopFields::dut1)
        step = select(share < 1.0, negMulAdd(round(step * 1e-7), 1e7, step), step);
      return mulAdd(share, step, today) * unit;
    };
    earth.toUt1 = select(isCovered, between(EopFields::dut1, 1e-4), V(kNaN));
    earth.poleX = between(EopFields::poleX, kMicroarcsecond);
    earth.poleY = between(EopFields::poleY, kMicroarcsecond);
    earth.dX = between(EopFields::dX, kMicroarcsecond);
    earth.dY = between(EopFields::dY, kMicroarcsecond);
  }

  const EarthOrientation& given_;
  const float* rows_;
  bool hasTable_;
};

}  // namespace pelorus::PELORUS_TARGET
