// The largest errors by the measures of Nilsson's Appendix C, in extended precision.
#pragma once

#include <algorithm>
#include <cmath>

struct ErrorMeasures {
  using Wide = long double;
  static constexpr Wide kA = 6378137, kF = 1 / 298.257223563L, kE2 = kF * (2 - kF);
  static constexpr Wide kDegree = 3.14159265358979323846264338L / 180;

  Wide euclidean = 0, horizontal = 0, vertical = 0, latitude = 0, longitude = 0, gravity = 0,
       length = 0;

  // `result` is latitude, longitude and height, or an n-vector and height.
  void add(const double* xyz, const double* result, bool nVector) {
    const Wide x = xyz[0], y = xyz[1], z = xyz[2], q = std::hypot(x, y);
    Wide lat = 0;
    for (int step = 0; step < 10; ++step)
      lat = std::atan2(z + kE2 * normalRadius(lat) * std::sin(lat), q);
    const Wide lon = std::atan2(y, x), N = normalRadius(lat), M = (1 - kE2) * N * N * N / (kA * kA);
    const Wide height = q * std::cos(lat) + z * std::sin(lat) - kA * kA / N;

    const Wide first = result[0], second = result[1], third = result[2],
               across = std::hypot(first, second);
    const Wide gotLat = nVector ? std::atan2(third, across) : first * kDegree;
    const Wide gotLon = nVector ? std::atan2(second, first) : second * kDegree;
    const Wide gotHeight = result[nVector ? 3 : 2], norm = nVector ? std::hypot(across, third) : 1;

    const Wide turnNorth = gotLat - lat,
               turnEast = std::remainder(gotLon - lon, 360 * kDegree) * std::cos(lat);
    const Wide north = turnNorth * (M + height), east = turnEast * (N + height),
               up = gotHeight - height;
    const Wide pull = norm * normalGravity(gotLat, gotHeight) / normalGravity(lat, height) - 1;
    raise(euclidean, std::hypot(north, east, up));
    raise(horizontal, std::hypot(north, east));
    raise(vertical, up);
    raise(latitude, north);
    raise(longitude, east);
    raise(gravity, std::hypot(turnNorth, turnEast, pull));
    raise(length, norm - 1);
  }

 private:
  static void raise(Wide& largest, Wide error) {
    largest = std::isnan(error) ? INFINITY : std::max(largest, std::abs(error));
  }

  static Wide normalRadius(Wide lat) {
    return kA / std::sqrt(1 - kE2 * std::sin(lat) * std::sin(lat));
  }

  // Somigliana's formula with the free-air terms, less the constant factor that a ratio cancels.
  static Wide normalGravity(Wide lat, Wide h) {
    const Wide s2 = std::sin(lat) * std::sin(lat),
               kappa = (1 - kF) * 9.8321863685L / 9.7803267715L - 1;
    return (1 + kappa * s2) * normalRadius(lat) *
           (1 - (3.15704e-7L - 2.10269e-9L * s2) * h + 7.37452e-14L * h * h);
  }
};
