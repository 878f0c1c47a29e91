// The rotation vector of a matrix, by way of its quaternion; lib/rotation/quaternion.ts explains.
#pragma once

#include "generated/parameters/rotation.h"
#include "kernels/rows.h"
#include "math/atan2.h"

namespace pelorus::PELORUS_TARGET {

// Parameter: −1 for column-major, or else 1.
struct LogMap {
  using Inputs = Widths<9>;
  using Outputs = Widths<3>;
  using Parameters = LayoutParameters;
  static constexpr int kInFlight = 2;
  static constexpr double kFarthestSquared = 0.1 * 0.1;

  explicit LogMap(const Parameters& parameters) : atan2(kRadians), sign(parameters.sign) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* m, V* s) const {
    const V plus = 1.0 + m[0], minus = 1.0 - m[0], sum = m[4] + m[8], difference = m[4] - m[8];
    const V xx = plus - sum, yy = minus + difference, zz = minus - difference, ww = plus + sum;
    const V xy = m[1] + m[3], xz = m[2] + m[6], yz = m[5] + m[7];
    const V xw = m[7] - m[5], yw = m[2] - m[6], zw = m[3] - m[1];

    const auto xOverY = xx >= yy, zOverW = zz > ww, early = max(xx, yy) > max(zz, ww);
    const V row[] = {select(early, select(xOverY, xx, xy), select(zOverW, xz, xw)),
                     select(early, select(xOverY, xy, yy), select(zOverW, yz, yw)),
                     select(early, select(xOverY, xz, yz), select(zOverW, zz, zw)),
                     select(early, select(xOverY, xw, yw), select(zOverW, zw, ww))};
    const V x = dot(row, xx, xy, xz, xw), y = dot(row, xy, yy, yz, yw);
    const V z = dot(row, xz, yz, zz, zw), w = dot(row, xw, yw, zw, ww);

    const V size =
        mulAdd(m[8], m[8], dot(m, m[0], m[1], m[2], m[3])) + dot(m + 4, m[4], m[5], m[6], m[7]);
    const V excess = mulSub(size + (5 - kFarthestSquared), dot(row, row[0], row[1], row[2], row[3]),
                            2.0 * dot(row, x, y, z, w));

    // The floor keeps 0/0 away; that far down, the angle over the sine is constant.
    const auto sine = rootAndInverse<52>(max(mulAdd(x, x, mulAdd(y, y, z * z)), 1e-200));
    const V scale = atan2.ofRightHalf(sine.value, abs(w)) / sine.value * (2 * sign);
    const V factor = select(excess <= 0.0 && size < 4.0, select(w < 0.0, -scale, scale), V(kNaN));
    s[0] = mulAdd(x, factor, 0.0);
    s[1] = mulAdd(y, factor, 0.0);
    s[2] = mulAdd(z, factor, 0.0);
  }

 private:
  template <class V>
  static PELORUS_INLINE V dot(const V* q, const V& x, const V& y, const V& z, const V& w) {
    return mulAdd(q[0], x, q[1] * y) + mulAdd(q[2], z, q[3] * w);
  }

  Arctangent<> atan2;
  double sign;
};

}  // namespace pelorus::PELORUS_TARGET
