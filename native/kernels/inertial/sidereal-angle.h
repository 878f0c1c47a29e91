#pragma once

#include "generated/parameters/inertial.h"
#include "kernels/rows.h"

namespace pelorus::PELORUS_TARGET {

// Greenwich mean sidereal time by the IAU's formula of 1982 (Aoki and others), in degrees from 0 to
// 360. Times are milliseconds since 1970. Whole days come off exactly before anything is rounded,
// where one double for a Julian date would lose 20 µs, or 6 cm at geostationary height.
template <class V>
PELORUS_INLINE V meanSiderealAngle(const V& time, const V& dut1) {
  const V elapsed = time - kJ2000;
  const V sinceNoon = negMulAdd(round(elapsed * (1 / kDay)), kDay, elapsed) + dut1;
  const V t = (elapsed + dut1) * (1 / (36525 * kDay));
  const V seconds = mulAdd(t, mulAdd(t, mulAdd(t, kGmst[3], kGmst[2]), kGmst[1]), kGmst[0]);
  const V withinDay = negMulAdd(round(seconds * (1.0 / 86400)), 86400.0, seconds);
  const V degrees = mulAdd(sinceNoon, 1e-3, withinDay) * (1.0 / 240);
  const V angle = negMulAdd(floor(degrees / 360.0), 360.0, degrees);
  return select(angle < 360.0, angle, V(0.0));
}

struct SiderealAngle {
  using Inputs = Widths<1>;
  using Outputs = Widths<1>;
  using Parameters = SiderealParameters;
  static constexpr int kInFlight = 2;
  static constexpr bool kGuarded = true;

  explicit SiderealAngle(const Parameters& earth) : dut1(earth.dut1) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* time, V* angle) const {
    *angle = meanSiderealAngle(*time, V(dut1));
  }

  double dut1;
};

}  // namespace pelorus::PELORUS_TARGET
