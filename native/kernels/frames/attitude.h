// A vehicle's heading, pitch and roll: turns about down, then right, then forward, from north, east
// and down. Angles are in degrees.
#pragma once

#include "generated/parameters/frames.h"
#include "kernels/rows.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

// Turns axis p toward axis q.
template <class V>
PELORUS_INLINE void turnInPlane(const V& sin, const V& cos, V& p, V& q) {
  const V first = p;
  p = mulSub(cos, first, sin * q);
  q = mulAdd(sin, first, cos * q);
}

template <bool kToNed>
struct TurnBody {
  using Inputs = Widths<1, 1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1, 1>;
  using Parameters = NoParameters;
  static constexpr int kInFlight = 2;
  static constexpr bool kGuarded = true;

  explicit TurnBody(const Parameters&) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    V v[] = {in[0], in[1], in[2]};
    PELORUS_UNROLL
    for (int step = 0; step < 3; ++step) {
      // Roll is about axis 0, pitch about 1 and heading about 2.
      const int axis = kToNed ? step : 2 - step;
      const SinCos<V> angle = sinCosOfLarge(in[5 - axis], kDegrees);
      turnInPlane(kToNed ? angle.sin : -angle.sin, angle.cos, v[(axis + 1) % 3], v[(axis + 2) % 3]);
    }
    PELORUS_UNROLL
    for (int f = 0; f < 3; ++f) out[f] = v[f] + 0.0;
  }
};

// Multiplies the quaternion x, y, z, w on the left by a turn about one axis.
template <int kAxis, class V>
PELORUS_INLINE void turnQuaternion(const V& degrees, V* q) {
  const SinCos<V> half = sinCosOfLarge(0.5 * degrees, kDegrees);
  turnInPlane(half.sin, half.cos, q[3], q[kAxis]);
  turnInPlane(half.sin, half.cos, q[(kAxis + 1) % 3], q[(kAxis + 2) % 3]);
}

// North, east and down are ECEF's axes turned by −90° − lat about y, and then by lon about z.
struct AttitudeToEcef {
  using Inputs = Widths<1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1, 1, 1>;
  using Parameters = NoParameters;
  static constexpr int kInFlight = 2;
  static constexpr bool kGuarded = true;

  explicit AttitudeToEcef(const Parameters&) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    const SinCos<V> roll = sinCosOfLarge(0.5 * in[2], kDegrees);
    V q[] = {roll.sin, 0.0, 0.0, roll.cos};
    turnQuaternion<1>(in[1], q);
    turnQuaternion<2>(in[0], q);
    turnQuaternion<1>(-90.0 - in[3], q);
    turnQuaternion<2>(in[4], q);
    PELORUS_UNROLL
    for (int f = 0; f < 4; ++f) out[f] = flipSign(q[f], q[3]) + 0.0;
  }
};

// After Bernardes and Viollet (2022). As complex numbers, (w + y) + i (z − x) has the argument
// (heading − roll) / 2, and (w − y) + i (z + x) has (heading + roll) / 2. Near a pitch of ±90° one
// of them is lost in rounding, but heading and roll share its error, and still give the same
// rotation.
struct EcefToAttitude {
  using Inputs = Widths<1, 1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1, 1>;
  using Parameters = NoParameters;
  static constexpr int kInFlight = 2;
  static constexpr bool kGuarded = true;

  explicit EcefToAttitude(const Parameters&) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    const V scale = 1.0 / max(max(abs(in[0]), abs(in[1])), max(abs(in[2]), abs(in[3])));
    V q[] = {in[0] * scale, in[1] * scale, in[2] * scale, in[3] * scale};
    turnQuaternion<2>(-in[5], q);
    turnQuaternion<1>(90.0 + in[4], q);
    const V lessRe = q[3] + q[1], lessIm = q[2] - q[0], plusRe = q[3] - q[1], plusIm = q[2] + q[0];
    const V less2 = mulAdd(lessRe, lessRe, lessIm * lessIm),
            plus2 = mulAdd(plusRe, plusRe, plusIm * plusIm);
    // Where nothing is left of one, the roll is 0.
    const auto isUp = plus2 < kLostInRounding, isDown = less2 < kLostInRounding;
    const V a = select(isDown, plusRe, lessRe), b = select(isDown, plusIm, lessIm);
    const V c = select(isUp, lessRe, plusRe), d = select(isUp, lessIm, plusIm);
    out[0] = wrapCourse(atan2_(mulAdd(a, d, b * c), mulSub(a, c, b * d)), kDegrees);
    out[1] = atan2_(less2 - plus2, 2.0 * sqrt(less2 * plus2));
    out[2] = atan2_(a * d - b * c + 0.0, mulAdd(a, c, b * d));
  }

 private:
  Arctangent<> atan2_{kDegrees};
};

}  // namespace pelorus::PELORUS_TARGET
