// A projection as one of the sphere: the conformal sphere, or for equal areas the authalic one. A
// method is a class with these, in degrees east of its meridian and metres from its false origin:
//
//   auto project(lat, lon, V& x, V& y) const;      each returns whether there is an answer
//   auto unproject(x, y, V& lat, V& lon) const;
#pragma once

#include "kernels/rows.h"
#include "latitudes.h"
#include "math/longitude.h"
#include "math/quick-arctangent.h"

namespace pelorus::PELORUS_TARGET {

template <class P>
struct MapKernel {
  using Inputs = Widths<1, 1>;
  using Outputs = Widths<1, 1>;
  using Parameters = P;
  static constexpr int kInFlight = kFewVectorRegisters ? 3 : 4;

  // Whether the map goes on to the east and west.
  static constexpr bool kRepeats = false;

  explicit MapKernel(const Parameters& parameters) : map(parameters) {}

  template <class V>
  PELORUS_INLINE SinCos<V> toSphere(const V& lat) const {
    return auxiliaryLatitude(lat, map.toSphere);
  }

  // In degrees, from a multiple of the sine and cosine.
  template <class V>
  PELORUS_INLINE V fromSphere(const V& sin, const V& cos) const {
    const V onSphere = inDegrees_.finishRightHalf(inDegrees_.reduceRightHalf(sin, cos));
    return mulAdd(latitudeChange(sin, cos, map.fromSphere), kDegrees.perRadian, onSphere);
  }

  // In degrees. The nudge gives a pole the central meridian.
  template <class V>
  PELORUS_INLINE V angleOf(const V& y, const V& x) const {
    return inDegrees_.finish(inDegrees_.reduce(y + 0.0, x + 1e-200));
  }

  const Parameters& map;

 private:
  QuickArctangent inDegrees_{kDegrees};
};

template <class Method>
struct Forward : Method {
  using Method::Method;

  template <class V>
  PELORUS_INLINE auto operator()(const V* place, V* out) const {
    const V lon = wrapDegrees(place[1]) - this->map.lon0;
    // An edge of the map keeps its side.
    const V east = select(abs(lon) > kMapEdge, lon - flipSign(V(360.0), lon), lon);
    V x, y;
    const auto hasImage = this->project(place[0], east, x, y);
    out[0] = x + this->map.falseEasting;
    out[1] = y + this->map.falseNorthing;
    return hasImage && abs(place[0]) <= 90.0 && abs(place[1]) <= kLargestReducedAngle;
  }

  void rare(const double* place, double* out) const { solveWithinOneTurn(*this, place, out); }
};

template <class Method>
struct Inverse : Method {
  using Method::Method;

  template <class V>
  PELORUS_INLINE auto operator()(const V* position, V* out) const {
    V east;
    const auto onMap = solve(position, out[0], east);
    const V lon = east + this->map.lon0;
    const V wrapped = select(abs(lon) > kMapEdge, lon - flipSign(V(360.0), lon), lon);
    out[1] = max(min(wrapped, V(180.0)), V(-180.0));
    return onMap && abs(east) <= kMapEdge;
  }

  void rare(const double* position, double* out) const {
    double east;
    const bool onMap = solve(position, out[0], east) && Method::kRepeats;
    out[1] = wrapDegrees(std::fmod(east + this->map.lon0, 360.0));
    if (!onMap) out[0] = out[1] = kNaN;
  }

 private:
  template <class V>
  PELORUS_INLINE auto solve(const V* position, V& lat, V& lon) const {
    const V x = position[0] - this->map.falseEasting, y = position[1] - this->map.falseNorthing;
    const double farthest = Method::kRepeats ? kInfinity : kFarthestOnMap;
    return this->unproject(x, y, lat, lon) && abs(x) < farthest && abs(y) < farthest;
  }
};

}  // namespace pelorus::PELORUS_TARGET
