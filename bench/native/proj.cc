// Times a PROJ pipeline through proj_trans_generic: proj PIPELINE [inverse]. Reads triples of
// doubles from standard input; writes the results, and then the nanoseconds a point of its fastest
// pass.
#include <proj.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

int main(int given, char** arguments) {
  std::vector<double> points, results;
  for (double x; std::fread(&x, sizeof x, 1, stdin) == 1;) points.push_back(x);
  PJ* pipeline = proj_create(PJ_DEFAULT_CTX, arguments[1]);
  if (!pipeline) return 1;
  const PJ_DIRECTION direction = given > 2 ? PJ_INV : PJ_FWD;
  const size_t count = points.size() / 3, stride = 3 * sizeof(double);

  using Clock = std::chrono::steady_clock;
  double best = 1e300;
  for (const auto deadline = Clock::now() + std::chrono::seconds(2); Clock::now() < deadline;) {
    results = points;
    const auto start = Clock::now();
    proj_trans_generic(pipeline, direction, &results[0], stride, count, &results[1], stride, count,
                       &results[2], stride, count, nullptr, 0, 0);
    const std::chrono::duration<double, std::nano> elapsed = Clock::now() - start;
    best = std::min(best, elapsed.count() / static_cast<double>(count));
  }
  proj_destroy(pipeline);
  results.push_back(best);
  return std::fwrite(results.data(), sizeof(double), results.size(), stdout) != results.size();
}
