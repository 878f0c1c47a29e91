// GeographicLib's answers and times: geodesic-peer PROBLEM FLATTENING SECONDS. Reads rows of four
// doubles; writes rows of four, and then the nanoseconds a row of its fastest pass. These are the
// classes behind GeodSolve, RhumbSolve and Planimeter, and for flat bodies those behind their -E.
#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/GeodesicExact.hpp>
#include <GeographicLib/PolygonArea.hpp>
#include <GeographicLib/Rhumb.hpp>
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

using namespace GeographicLib;
using Rows = std::vector<double>;

template <class Solver>
static void solve(const std::string& problem, const Solver& solver, const Rows& rows,
                  Rows& results) {
  const bool distance = problem == "distance", inverse = problem == "inverse";
  for (size_t i = 0; i < rows.size(); i += 4) {
    const double* in = &rows[i];
    double* out = &results[i];
    if (distance) {
      solver.Inverse(in[0], in[1], in[2], in[3], out[0]);
    } else if (inverse) {
      solver.Inverse(in[0], in[1], in[2], in[3], out[0], out[1], out[2], out[3]);
    } else {
      solver.Direct(in[0], in[1], in[2], in[3], out[0], out[1]);
    }
  }
}

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const std::string problem = argv[1];
  const double a = 6378137, f = std::atof(argv[2]);
  Rows rows;
  for (double x; std::fread(&x, sizeof x, 1, stdin) == 1;) rows.push_back(x);
  Rows results(rows.size());
  const Geodesic series(a, f);
  const GeodesicExact exact(a, f);
  const Rhumb rhumb(a, f, f > 0.005);

  using Clock = std::chrono::steady_clock;
  const auto deadline = Clock::now() + std::chrono::seconds(std::atoi(argv[3]));
  double best = 1e300;
  do {
    const auto start = Clock::now();
    if (problem == "area") {
      PolygonArea polygon(series);
      for (size_t i = 0; i < rows.size(); i += 4) polygon.AddPoint(rows[i], rows[i + 1]);
      polygon.Compute(false, true, results[1], results[0]);
    } else if (problem == "rhumb") {
      for (size_t i = 0; i < rows.size(); i += 4)
        rhumb.Inverse(rows[i], rows[i + 1], rows[i + 2], rows[i + 3], results[i], results[i + 1]);
    } else if (f > 0.005) {
      solve(problem, exact, rows, results);
    } else {
      solve(problem, series, rows, results);
    }
    const std::chrono::duration<double, std::nano> elapsed = Clock::now() - start;
    best = std::min(best, 4 * elapsed.count() / static_cast<double>(rows.size()));
  } while (Clock::now() < deadline);
  results.push_back(best);
  return std::fwrite(results.data(), sizeof(double), results.size(), stdout) != results.size();
}
