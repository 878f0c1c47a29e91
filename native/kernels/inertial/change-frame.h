// Between ECEF, TEME and GCRF, by way of the frame that turns with the Earth about its true pole.
// ECEF differs from that by polar motion, and TEME by the mean sidereal angle (Vallado, Crawford,
// Hujsak and Kelso 2006, appendix C). GCRF differs by the tilt to the celestial pole and by the
// Earth rotation angle (IERS Conventions 2010, 5.4). A row is a position, perhaps a velocity, and
// the time.
#pragma once

#include "celestial-pole.h"
#include "orientation.h"
#include "sidereal-angle.h"

namespace pelorus::PELORUS_TARGET {

template <bool kWithVelocity>
class ChangeFrame {
 public:
  using Inputs = std::conditional_t<kWithVelocity, Widths<1, 1, 1, 1, 1, 1, 1>, Widths<1, 1, 1, 1>>;
  using Outputs = std::conditional_t<kWithVelocity, Widths<1, 1, 1, 1, 1, 1>, Widths<1, 1, 1>>;
  using Parameters = EarthOrientation;
  static constexpr int kInFlight = 2;
  static constexpr bool kGuarded = true;
  static constexpr bool kTakesTable = true;

  ChangeFrame(const Parameters& parameters, const Table& table)
      : orientation_(parameters, table), source_(parameters.source), target_(parameters.target) {}

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* out) const {
    const V time = in[kFields];
    const EarthAt<V> earth =
        orientation_.at(time, source_ == FrameKinds::gcrf || target_ == FrameKinds::gcrf);
    V state[kFields];
    PELORUS_UNROLL
    for (int f = 0; f < kFields; ++f) state[f] = in[f];
    cross<1>(source_, time, earth, state);
    cross<-1>(target_, time, earth, state);
    // NaN if the time has no answer, though the turn about z leaves z alone.
    const V zero = earth.toUt1 - earth.toUt1;
    PELORUS_UNROLL
    for (int f = 0; f < kFields; ++f) out[f] = state[f] + zero;
  }

 private:
  static constexpr int kFields = Outputs::kFields;

  // From a frame into the turning one, or with `kSense` −1 back.
  template <int kSense, class V>
  static PELORUS_INLINE void cross(double frame, const V& time, const EarthAt<V>& earth, V* state) {
    if (frame == FrameKinds::ecef) {
      if (kSense > 0) nod<1, 2>(earth.poleY, state);
      nod<2, 0>(kSense > 0 ? earth.poleX : -earth.poleX, state);
      if (kSense < 0) nod<1, 2>(-earth.poleY, state);
    } else if (frame == FrameKinds::teme) {
      spin<kSense>(meanSiderealAngle(time, earth.toUt1), state);
    } else {
      const V elapsed = time - kJ2000 + earth.toTt;
      V pole[3];
      celestialPole(elapsed, pole);
      const V x = pole[0] + earth.dX, y = pole[1] + earth.dY;
      // s′ − s, which place the origins of longitude on the true equator.
      const V locators = mulAdd(elapsed, kTioDrift * kMicroarcsecond / (36525 * kDay),
                                mulSub(0.5 * x, y, pole[2]));
      if (kSense > 0) tilt(x, y, state);
      spin<kSense>(mulAdd(locators, kDegrees.perRadian, rotationAngle(time, earth.toUt1)), state);
      if (kSense < 0) tilt(-x, -y, state);
    }
  }

  // In degrees. Whole days come off first, as for the sidereal angle.
  template <class V>
  static PELORUS_INLINE V rotationAngle(const V& time, const V& toUt1) {
    const V elapsed = time - kJ2000;
    const V sinceNoon = negMulAdd(round(elapsed * (1 / kDay)), kDay, elapsed) + toUt1;
    const V turns = mulAdd(elapsed + toUt1, kRotationAngle[1] / kDay, kRotationAngle[0]);
    return 360.0 * mulAdd(sinceNoon, 1 / kDay, turns - round(turns));
  }

  // The pole's own motion would add under 0.5 mm/s at geostationary height.
  template <int kSense, class V>
  static PELORUS_INLINE void spin(const V& degrees, V* state) {
    if constexpr (kWithVelocity) {
      state[3] = mulAdd(state[1], kSense * kEarthSpin, state[3]);
      state[4] = negMulAdd(state[0], kSense * kEarthSpin, state[4]);
    }
    const SinCos<V> angle = sinCos(degrees, kDegrees);
    turn<0, 1>(kSense > 0 ? angle.sin : -angle.sin, angle.cos, state);
  }

  // Turns axis p toward axis q.
  template <int p, int q, class V>
  static PELORUS_INLINE void turn(const V& sin, const V& cos, V* state) {
    PELORUS_UNROLL
    for (int at = 0; at < kFields; at += 3) {
      const V first = state[at + p];
      state[at + p] = mulAdd(cos, first, sin * state[at + q]);
      state[at + q] = mulSub(cos, state[at + q], sin * first);
    }
  }

  // By an angle of an arcsecond or two.
  template <int p, int q, class V>
  static PELORUS_INLINE void nod(const V& angle, V* state) {
    turn<p, q>(angle, negMulAdd(0.5 * angle, angle, 1.0), state);
  }

  // Brings the z axis to the pole (x, y) by the shortest way.
  template <class V>
  static PELORUS_INLINE void tilt(const V& x, const V& y, V* state) {
    const V z = sqrt(negMulAdd(x, x, negMulAdd(y, y, 1.0))), scale = 1.0 / (1.0 + z);
    PELORUS_UNROLL
    for (int at = 0; at < kFields; at += 3) {
      const V along = mulAdd(x, state[at], y * state[at + 1]),
              lean = mulAdd(along, scale, state[at + 2]);
      state[at] = negMulAdd(x, lean, state[at]);
      state[at + 1] = negMulAdd(y, lean, state[at + 1]);
      state[at + 2] = mulAdd(z, state[at + 2], along);
    }
  }

  Orientation orientation_;
  double source_, target_;
};

}  // namespace pelorus::PELORUS_TARGET
