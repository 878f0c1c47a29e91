// Times eraC2t06a and the product with its matrix. Reads x, y, z and milliseconds of TT since
// J2000, which stand for UT1 too, from standard input; writes the nanoseconds a row of its fastest
// pass.
#include <erfa.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

int main() {
  std::vector<double> rows;
  for (double x; std::fread(&x, sizeof x, 1, stdin) == 1;) rows.push_back(x);
  using Clock = std::chrono::steady_clock;
  double best = 1e300;
  for (const auto deadline = Clock::now() + std::chrono::seconds(3); Clock::now() < deadline;) {
    const auto start = Clock::now();
    for (size_t i = 0; i < rows.size(); i += 4) {
      double matrix[3][3];
      const double days = rows[i + 3] / 86400e3;
      eraC2t06a(2451545, days, 2451545, days, 0, 0, matrix);
      eraRxp(matrix, &rows[i], &rows[i]);
    }
    const std::chrono::duration<double, std::nano> elapsed = Clock::now() - start;
    best = std::min(best, 4 * elapsed.count() / static_cast<double>(rows.size()));
  }
  return std::fwrite(&best, sizeof best, 1, stdout) != 1;
}
