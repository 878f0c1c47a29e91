// Times one C++ peer, chosen at compile time. Reads x, y, z triples of doubles from standard input;
// writes latitude, longitude (radians or degrees, as the peer gives them) and height, and then the
// nanoseconds a point of its fastest pass.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

#ifdef PEER_ERFA
#include <erfa.h>

static void convert(double* xyz, double* out) {
  eraGc2gde(6378137, 1 / 298.257223563, xyz, out + 1, out, out + 2);
}
#else
#include <GeographicLib/Geocentric.hpp>

static const GeographicLib::Geocentric& earth = GeographicLib::Geocentric::WGS84();
static void convert(double* xyz, double* out) {
  earth.Reverse(xyz[0], xyz[1], xyz[2], out[0], out[1], out[2]);
}
#endif

int main() {
  std::vector<double> points;
  for (double x; std::fread(&x, sizeof x, 1, stdin) == 1;) points.push_back(x);
  std::vector<double> results(points.size());
  const size_t count = points.size() / 3, repeats = 100000 / count + 1;

  using Clock = std::chrono::steady_clock;
  double best = 1e300;
  // Long enough to outlast a slow spell of the machine, which would flatter us.
  const auto deadline = Clock::now() + std::chrono::seconds(5);
  for (int pass = 0; pass < 2 || Clock::now() < deadline; ++pass) {
    const auto start = Clock::now();
    for (size_t repeat = 0; repeat < repeats; ++repeat) {
      for (size_t i = 0; i < points.size(); i += 3) convert(&points[i], &results[i]);
    }
    const std::chrono::duration<double, std::nano> elapsed = Clock::now() - start;
    best = std::min(best, elapsed.count() / static_cast<double>(count * repeats));
  }
  results.push_back(best);
  return std::fwrite(results.data(), sizeof(double), results.size(), stdout) != results.size();
}
