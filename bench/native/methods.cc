// The benchmark of Nilsson's §7. Reads x, y, z triples of doubles and prints, for each method, its
// name, nanoseconds a point in bulk and one after another, and its errors, separated by tabs.
#define PELORUS_TARGET bench
#include "targets/scheduling.h"
#if defined(__AVX512DQ__)
#include "simd/avx512.h"
#elif defined(__AVX2__) && defined(__FMA__)
#include "simd/avx2.h"
#elif defined(__aarch64__)
#include "simd/neon.h"
#else
#define PELORUS_SCALAR
#endif

#include <chrono>
#include <cstdio>
#include <vector>

#include "error-measures.h"
#include "kernels/geodetic/list.h"
#include "literature.h"
// The paper's family as `source('c')` writes it; bench/suites/paper.ts makes this file.
#include "family.h"

using namespace pelorus;
using namespace pelorus::bench;

static constexpr size_t kTimed = 4096;
static std::vector<double> points, inputs[3], outputs[4];

template <class Pass>
static double fastest(Pass pass) {
  double best = 1e300;
  for (int round = 0; round < 300; ++round) {
    const auto start = std::chrono::steady_clock::now();
    pass();
    const std::chrono::duration<double, std::nano> elapsed =
        std::chrono::steady_clock::now() - start;
    best = std::min(best, elapsed.count() / kTimed);
  }
  return best;
}

template <class Bulk, class Single>
static void report(const char* name, bool nVector, Bulk bulk, Single single) {
  const double throughput = fastest([&] { bulk(kTimed); });
  // Each point waits for every result of the one before.
  const double latency = fastest([&] {
    double wait = 0;
    for (size_t i = 0; i < kTimed; ++i) {
      const double xyz[] = {points[3 * i] + wait, points[3 * i + 1] + wait,
                            points[3 * i + 2] + wait};
      double out[4] = {};
      single(xyz, out);
      wait = 0 * ((out[0] + out[1]) + (out[2] + out[3]));
    }
    outputs[0][0] = wait;
  });

  bulk(inputs[0].size());
  ErrorMeasures e;
  for (size_t i = 0; i < inputs[0].size(); ++i) {
    const double result[] = {outputs[0][i], outputs[1][i], outputs[2][i], outputs[3][i]};
    e.add(&points[3 * i], result, nVector);
  }
  std::printf("%s\t%g\t%g\t%Lg\t%Lg\t%Lg\t%Lg\t%Lg\t%Lg\t%Lg\n", name, throughput, latency,
              e.euclidean, e.horizontal, e.vertical, e.latitude, e.longitude, e.gravity, e.length);
}

template <class K>
static void reportKernel(const char* name) {
  // The zeros after the parameters are limits that move no value.
  const double parameters[kDoublesIn<GeodeticParameters> + 3 * kDoublesIn<Limits>] = {
      6378137, 1 / 298.257223563, 90, kFittedEpsilon};
  const K kernel(GeodeticParameters{6378137, 1 / 298.257223563, 90, kFittedEpsilon, 0});
  const auto bulk = [&](size_t count) {
    Batch batch{};
    batch.count = count;
    batch.parameters = parameters;
    for (int i = 0; i < 3; ++i) batch.inputs[i] = inputs[i].data();
    for (int i = 0; i < 4; ++i) batch.outputs[i] = outputs[i].data();
    RowLoop<K>::run(batch);
  };
  report(name, K::Outputs::kFields == 4, bulk,
         [&](const double* xyz, double* out) { kernel(xyz, out); });
}

// A plain loop, for the compiler to vectorise as it does the paper's own code.
template <auto convert>
static void reportSource(const char* name) {
  constexpr bool kNVector = sizeof convert(0, 0, 0) == 4 * sizeof(double);
  const auto single = [](const double* xyz, double* out) {
    const auto r = convert(xyz[0], xyz[1], xyz[2]);
    if constexpr (kNVector) {
      out[0] = r.nx, out[1] = r.ny, out[2] = r.nz, out[3] = r.height;
    } else {
      out[0] = r.lat, out[1] = r.lon, out[2] = r.height;
    }
  };
  const auto bulk = [&](size_t count) {
    const double *x = inputs[0].data(), *y = inputs[1].data(), *z = inputs[2].data();
    double* const out[] = {outputs[0].data(), outputs[1].data(), outputs[2].data(),
                           outputs[3].data()};
#pragma omp simd
    for (size_t i = 0; i < count; ++i) {
      const auto r = convert(x[i], y[i], z[i]);
      if constexpr (kNVector) {
        out[0][i] = r.nx, out[1][i] = r.ny, out[2][i] = r.nz, out[3][i] = r.height;
      } else {
        out[0][i] = r.lat, out[1][i] = r.lon, out[2][i] = r.height;
      }
    }
  };
  report(name, kNVector, bulk, single);
}

int main() {
  for (double x; std::fread(&x, sizeof x, 1, stdin) == 1;) {
    inputs[points.size() % 3].push_back(x);
    points.push_back(x);
  }
  if (inputs[2].size() < kTimed) return 1;
  for (auto& output : outputs) output.resize(inputs[0].size());

  reportKernel<EcefToGeodetic<Metre>>("pelorus 1 m");
  reportKernel<EcefToGeodetic<Millimetre>>("pelorus 1 mm");
  reportKernel<EcefToGeodetic<Full>>("pelorus full");
  reportKernel<EcefToNVector<Metre>>("pelorus n-vector 1 m");
  reportKernel<EcefToNVector<Millimetre>>("pelorus n-vector 1 mm");
  reportKernel<EcefToNVector<Full>>("pelorus n-vector full");
  REPORT_FAMILY
  reportKernel<Published<Bowring<1976, 1>>>("Bowring 1976, 1 step");
  reportKernel<Published<Bowring<1976, 2>>>("Bowring 1976, 2 steps");
  reportKernel<Published<Bowring<1985, 1>>>("Bowring 1985, 1 step");
  reportKernel<Published<Bowring<1985, 2>>>("Bowring 1985, 2 steps");
  reportKernel<Published<Heikkinen>>("Heikkinen");
  reportKernel<Published<Olson>>("Olson");
  reportKernel<Published<Fukushima>>("Fukushima 2006");
  reportKernel<Published<Vermeille>>("Vermeille");
}
