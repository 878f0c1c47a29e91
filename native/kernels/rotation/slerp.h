// Turns p toward the part of q that is across it, which needs no special case at any angle. Every
// step treats the four parts alike, so their order does not matter.
#pragma once

#include "math/quick-arctangent.h"
#include "quaternion.h"

namespace pelorus::PELORUS_TARGET {

struct Slerp : QuaternionKernel {
  using Inputs = Widths<4, 4, 1>;
  using Outputs = Widths<4>;
  using QuaternionKernel::QuaternionKernel;
  static constexpr int kStages = 4;

  template <class V>
  struct Work {
    Quaternion<V> p, across;
    V fraction, along, length, sine, ofP, ofAcross;
    QuickArctangent::Reduced<V> arc;
  };

  // Only for rare rows, of which there are none.
  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    Work<V> work;
    first(in, work);
    middle(Stage<1>(), work);
    middle(Stage<2>(), work);
    last(work, out);
  }

  template <class V>
  PELORUS_INLINE auto first(const V* in, Work<V>& work) const {
    const auto p = scaled<V>({in[0], in[1], in[2], in[3]}),
               q = scaled<V>({in[4], in[5], in[6], in[7]});
    const V squared = dot(p, p), along = dot(p, q);
    const Quaternion<V> across = mixed(q, select(along < 0.0, -squared, squared), p, -abs(along));
    work.p = p;
    work.across = across;
    work.fraction = in[8];
    work.along = abs(along);
    work.length = sqrt(squared);
    work.sine = sqrt(max(V(1e-200), dot(across, across)));
    return V(0.0) == 0.0;
  }

  template <class V>
  PELORUS_INLINE void middle(Stage<1>, Work<V>& work) const {
    work.arc = arctangent.reduceRightHalf(work.sine, work.along * work.length);
    const V inverse = 1.0 / (work.sine * work.length);
    work.ofP = work.sine * inverse;
    work.ofAcross = work.length * inverse;
  }

  template <class V>
  PELORUS_INLINE void middle(Stage<2>, Work<V>& work) const {
    work.along = work.fraction * arctangent.finishRightHalf(work.arc);
  }

  template <class V>
  PELORUS_INLINE void last(const Work<V>& work, V* out) const {
    const SinCos<V> turn = sinCosOfLarge(work.along, kRadians);
    Quaternion<V> q = mixed(work.p, turn.cos * work.ofP, work.across, turn.sin * work.ofAcross);
    // Rounding leaves a short `across` askew, and going far beyond the ends magnifies that.
    if (const auto far = abs(work.fraction - 0.5) > 0.5; any(far))
      q = q * select(far, 1.0 / sqrt(dot(q, q)), V(1.0));
    out[0] = q.x;
    out[1] = q.y;
    out[2] = q.z;
    out[3] = q.w;
  }

  template <class V>
  static PELORUS_INLINE Quaternion<V> mixed(const Quaternion<V>& p, const V& a,
                                            const Quaternion<V>& q, const V& b) {
    return {p.x * a + q.x * b, p.y * a + q.y * b, p.z * a + q.z * b, p.w * a + q.w * b};
  }

  QuickArctangent arctangent{kRadians};
};

}  // namespace pelorus::PELORUS_TARGET
