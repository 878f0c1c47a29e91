#pragma once

#include "direct.h"
#include "inverse.h"
#include "search.h"

namespace pelorus::PELORUS_TARGET {

struct GeodesicDistance : AuxiliarySphere {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1>;
  using AuxiliarySphere::AuxiliarySphere;
  static constexpr bool kDefers = true;

  template <class V>
  PELORUS_INLINE auto operator()(const V* points, V* distance) const {
    const Ends<V> ends = endsOf(points);
    Trial<V> trial(ends);
    return findDistance(*this, ends, trial, distance[0]);
  }

  template <class V>
  void hard(const V* points, V* distance) const {
    Ends<V> ends;
    Line<V> line;
    searchLine(*this, points, ends, line);
    distance[0] = line.distance;
  }
};

// Makes a kernel of a formula on the shortest line between the first two points of a row.
template <class Formula>
struct OfLine : Formula {
  using Formula::Formula;
  static constexpr bool kDefers = true;

  template <class V>
  PELORUS_INLINE auto operator()(const V* in, V* out) const {
    Ends<V> ends;
    Line<V> line;
    const auto settled = findLine(*this, in, ends, line);
    this->solve(in, ends, line, out);
    return settled;
  }

  template <class V>
  void hard(const V* in, V* out) const {
    Ends<V> ends;
    Line<V> line;
    searchLine(*this, in, ends, line);
    this->solve(in, ends, line, out);
  }
};

template <class V>
PELORUS_NOINLINE V courseOf(const AuxiliarySphere& sphere, const Line<V>& line,
                            const SinCos<V>& course) {
  const V angle = wrapCourse(sphere.angleOf.ofNormal(course.sin, course.cos), sphere.unit);
  return select(line.distance == 0.0, V(kNaN), angle);
}

template <bool kFinal>
struct GeodesicCourse : AuxiliarySphere {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1>;
  using AuxiliarySphere::AuxiliarySphere;

  template <class V>
  PELORUS_INLINE void solve(const V*, const Ends<V>&, const Line<V>& line, V* out) const {
    out[0] = courseOf(*this, line, kFinal ? line.finalCourse : line.course);
  }
};

struct GeodesicInverse : AuxiliarySphere {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1, 1, 1>;
  using AuxiliarySphere::AuxiliarySphere;

  template <class V>
  PELORUS_INLINE void solve(const V*, const Ends<V>&, const Line<V>& line, V* out) const {
    out[0] = line.distance;
    out[1] = courseOf(*this, line, line.course);
    out[2] = courseOf(*this, line, line.finalCourse);
  }
};

struct GeodesicIntermediate : AuxiliarySphere {
  using Inputs = Widths<1, 1, 1, 1, 1>;
  using Outputs = Widths<1, 1>;
  using AuxiliarySphere::AuxiliarySphere;

  template <class V>
  PELORUS_INLINE void solve(const V* in, const Ends<V>&, const Line<V>& line, V* latLon) const {
    followGeodesic(*this, in, line.course, in[4] * line.distance, latLon);
    keepEnds(in, in[4] == 0.0, in[4] == 1.0, latLon);
  }
};

// The area between a line and the equator over a², by Danielsen's integral (Karney, §6), and the
// longitude that it sweeps.
struct GeodesicEdge : AuxiliarySphere {
  using Inputs = Widths<1, 1, 1, 1>;
  using Outputs = Widths<1, 1>;
  using AuxiliarySphere::AuxiliarySphere;

  template <class V>
  PELORUS_INLINE void solve(const V*, const Ends<V>& ends, const Line<V>& line, V* out) const {
    const V clairaut = ends.first.cos * line.course.sin;
    const V rest = integrateOdd<V>(series.area, negMulAdd(clairaut, clairaut, 1.0),
                                   {ends.first.sin, ends.first.cos * line.course.cos},
                                   {ends.second.sin, ends.second.cos * line.finalCourse.cos});
    const V halfExcess = arcOf.ofNormal(line.halfExcess.sin, line.halfExcess.cos);
    out[0] = mulAdd(2 * series.authalic, halfExcess, clairaut * rest);
    out[1] = ends.sweep;
  }
};

struct GeodesicDestination : AuxiliarySphere {
  using Inputs = Widths<1, 1, 1, 1>;  // latitude, longitude, course, distance
  using Outputs = Widths<1, 1>;
  using AuxiliarySphere::AuxiliarySphere;

  template <class V>
  PELORUS_INLINE void operator()(const V* in, V* latLon) const {
    followGeodesic(*this, in, sinCosOfLarge(in[2], unit), in[3], latLon);
  }
};

}  // namespace pelorus::PELORUS_TARGET
