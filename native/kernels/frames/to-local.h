#pragma once

#include "frame.h"

namespace pelorus::PELORUS_TARGET {

struct ToLocal : FrameKernel {
  template <class AnyWithThese>
  explicit ToLocal(const AnyWithThese& parameters) : FrameKernel(parameters), angleOf(unit) {}

  template <class V>
  PELORUS_INLINE auto convert(const Frame<V>& origin, const V* in, V* out) const {
    V enu[3];
    resolve(origin, in, enu);
    if (aer) {
      const V level = mulAdd(enu[0], enu[0], enu[1] * enu[1]);
      aim(enu, sqrt(level), sqrt(mulAdd(enu[2], enu[2], level)), out);
    } else {
      arrange(enu, out);
    }
    // Beyond these, squares overflow or vanish. NaN and infinite inputs fail the test too.
    const V size = abs(enu[0]) + abs(enu[1]) + abs(enu[2]);
    const auto moderate = size < 1e150 && (size > 1e-130 || size == 0.0);
    return geodetic ? moderate && isOrdinaryPlace(in) : moderate;
  }

  void convertRare(const Frame<double>& origin, const double* given, double* out) const {
    double in[] = {given[0], given[1], given[2]}, enu[3];
    if (!(geodetic ? reducePlace(in) : isFinite(in[0]) && isFinite(in[1]) && isFinite(in[2])))
      return;
    resolve(origin, in, enu);
    if (!aer) return arrange(enu, out);
    const double level = hypotenuse(enu[0], enu[1]);
    aim(enu, level, hypotenuse(level, enu[2]), out);
  }

 private:
  template <class V>
  PELORUS_INLINE void resolve(const Frame<V>& origin, const V* in, V* enu) const {
    V x = in[0], y = in[1], z = in[2];
    if (geodetic) {
      const Frame<V> point = frameAt(in);
      x = point.position[0], y = point.position[1], z = point.position[2];
    }
    if (!velocity) {
      x = x - origin.position[0], y = y - origin.position[1], z = z - origin.position[2];
    }
    // Adding 0 turns −0 into 0, which puts the azimuth of the vertical at 0.
    const V outward = mulAdd(origin.lon.cos, x, origin.lon.sin * y);
    enu[0] = mulSub(origin.lon.cos, y, origin.lon.sin * x) + 0.0;
    enu[1] = mulSub(origin.lat.cos, z, origin.lat.sin * outward) + 0.0;
    enu[2] = mulAdd(origin.lat.sin, z, origin.lat.cos * outward) + 0.0;
  }

  template <class V>
  PELORUS_INLINE void arrange(const V* enu, V* out) const {
    if (ned) {
      out[0] = enu[1], out[1] = enu[0], out[2] = 0.0 - enu[2];
    } else {
      out[0] = enu[0], out[1] = enu[1], out[2] = enu[2];
    }
  }

  template <class V>
  PELORUS_INLINE void aim(const V* enu, const V& level, const V& range, V* out) const {
    // This near the vertical, rounding alone would give the azimuth.
    const auto vertical = level <= 0x1p-50 * (range + (velocity ? 0.0 : a)) && range < kInfinity;
    out[0] = select(vertical, V(0.0), wrapCourse(angleOf(enu[0], enu[1]), unit));
    out[1] = angleOf(enu[2], select(vertical, V(0.0), level));
    out[2] = range;
  }

  Arctangent<> angleOf;
};

}  // namespace pelorus::PELORUS_TARGET
