#pragma once

#include "generated/parameters/frames.h"
#include "kernels/geodetic/geodetic-to-ecef.h"
#include "math/bearing.h"

namespace pelorus::PELORUS_TARGET {

// A place, with the directions of east, north and up there.
template <class V>
struct Frame {
  SinCos<V> lat, lon;
  V position[3];
};

// What the two directions of conversion share. The kinds of coordinates are parameters rather than
// template arguments: their branches go the same way for every row, and 18 kernels become 2.
struct FrameKernel : GeodeticKernel {
  using Parameters = FrameParameters;
  static constexpr int kInFlight = 2;
  using Outputs = Widths<1, 1, 1>;

  template <class AnyWithThese>
  explicit FrameKernel(const AnyWithThese& parameters)
      : GeodeticKernel(parameters),
        geodetic(parameters.globalKind == GlobalKinds::geodetic),
        velocity(parameters.globalKind == GlobalKinds::velocity),
        ned(parameters.localKind == LocalKinds::ned),
        aer(parameters.localKind == LocalKinds::aer) {}

  template <class V>
  PELORUS_INLINE Frame<V> frameAt(const V* place) const {
    Frame<V> frame{sinCos(place[0], unit), sinCos(place[1], unit), {}};
    const V n[] = {frame.lat.cos * frame.lon.cos, frame.lat.cos * frame.lon.sin, frame.lat.sin};
    positionAlongNormal(*this, n, place[2], frame.position);
    return frame;
  }

  template <class V>
  PELORUS_INLINE auto isOrdinaryPlace(const V* place) const {
    return abs(place[0]) <= unit.quarterTurn && abs(place[1]) <= kLargestReducedAngle &&
           isFinite(place[2]);
  }

  // Makes a place ordinary if it is valid at all.
  bool reducePlace(double* place) const {
    place[1] = withinOneTurn(place[1], unit);
    return isOrdinaryPlace(place);
  }

  bool geodetic, velocity, ned, aer;
};

// Each row brings its own origin, after its point.
template <class Conversion>
struct AboutEachOrigin : Conversion {
  using Inputs = Widths<1, 1, 1, 1, 1, 1>;
  using Conversion::Conversion;

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    return this->convert(this->frameAt(in + 3), in, out) && this->isOrdinaryPlace(in + 3);
  }

  void rare(const double* in, double* out) const {
    double origin[] = {in[3], in[4], in[5]};
    out[0] = out[1] = out[2] = kNaN;
    if (this->reducePlace(origin)) this->convertRare(this->frameAt(origin), in, out);
  }
};

// One origin, among the parameters, serves every row.
template <class Conversion>
class AboutOneOrigin : public Conversion {
 public:
  using Inputs = Widths<1, 1, 1>;
  using Parameters = OneOriginParameters;

  // Worked out in a vector, so that it rounds as it does when it comes in a column.
  explicit AboutOneOrigin(const Parameters& parameters) : Conversion(parameters) {
    using V = Lanes<1>;
    double origin[] = {parameters.origin[0], parameters.origin[1], parameters.origin[2]};
    if (abs(origin[1]) > kLargestReducedAngle) this->reducePlace(origin);
    valid_ = this->isOrdinaryPlace(origin);
    const V place[] = {origin[0], origin[1], origin[2]};
    frame_ = changed<double>(this->frameAt(place), [](const V& x) {
      double lanes[Traits<V>::kLanes];
      store(lanes, x);
      return lanes[0];
    });
  }

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    const Frame<V> frame = changed<V>(frame_, [](double x) { return x; });
    return this->convert(frame, in, out) && V(valid_ ? 1.0 : 0.0) == 1.0;
  }

  void rare(const double* in, double* out) const {
    out[0] = out[1] = out[2] = kNaN;
    if (valid_) this->convertRare(frame_, in, out);
  }

 private:
  template <class To, class From, class Change>
  static PELORUS_INLINE Frame<To> changed(const Frame<From>& frame, Change to) {
    return {{to(frame.lat.sin), to(frame.lat.cos)},
            {to(frame.lon.sin), to(frame.lon.cos)},
            {to(frame.position[0]), to(frame.position[1]), to(frame.position[2])}};
  }

  Frame<double> frame_;
  bool valid_;
};

}  // namespace pelorus::PELORUS_TARGET
