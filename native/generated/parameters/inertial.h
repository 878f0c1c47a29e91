// Written by `npm run generate` from lib/subjects/inertial/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

constexpr double kDay = 86400000;

struct EarthOrientation {
  double source;
  double target;
  double isUtc;
  double toTai;
  double dut1;
  double poleX;
  double poleY;
  double days;
  double firstDay;
};

constexpr double kEarthSpin = 0.00007292115146706979;

struct EopFields {
  static constexpr size_t dut1 = 0;
  static constexpr size_t poleX = 1;
  static constexpr size_t poleY = 2;
  static constexpr size_t dX = 3;
  static constexpr size_t dY = 4;
  static constexpr size_t length = 5;
};

struct FrameKinds {
  static constexpr size_t ecef = 0;
  static constexpr size_t teme = 1;
  static constexpr size_t gcrf = 2;
};

constexpr double kGmst[] = {67310.54841, 8640184.812866, 0.093104, -0.0000062};

constexpr double kJ2000 = 946728000000;

constexpr double kLargestMultiplier = 21;

// clang-format off
constexpr double kLeapSeconds[] = {63072000000, 78796800000, 94694400000, 126230400000,
    157766400000, 189302400000, 220924800000, 252460800000, 283996800000, 315532800000, 362793600000,
    394329600000, 425865600000, 489024000000, 567993600000, 631152000000, 662688000000, 709948800000,
    741484800000, 773020800000, 820454400000, 867715200000, 915148800000, 1136073600000,
    1230768000000, 1341100800000, 1435708800000,
    1483228800000};
// clang-format on

// clang-format off
constexpr double kLunisolarArguments[] = {485868.249036, 1717915923.2178, 31.8792, 0.051635,
    -0.0002447, 1287104.793048, 129596581.0481, -0.5532, 0.000136, -0.00001149, 335779.526232,
    1739527262.8478, -12.7512, -0.001037, 0.00000417, 1072260.703692, 1602961601.209, -6.3706,
    0.006593, -0.00003169, 450160.398036, -6962890.5431, 7.4722, 0.007702,
    -0.00005939};
// clang-format on

constexpr double kMicroarcsecond = 4.84813681109536e-12;

constexpr double kNodeSpacing = 21600000;

// clang-format off
constexpr double kPlanetaryArguments[] = {4.402608842, 2608.7903141574, 0, 3.176146697,
    1021.3285546211, 0, 1.753470314, 628.3075849991, 0, 6.203480913, 334.06124267, 0, 0.599546497,
    52.9690962641, 0, 0.874016757, 21.329910496, 0, 5.481293872, 7.4781598567, 0, 5.311886287,
    3.8133035638, 0, 0, 0.02438175,
    0.00000538691};
// clang-format on

constexpr double kRotationAngle[] = {0.779057273264, 0.00273781191135448};

struct SiderealParameters {
  double dut1;
};

constexpr double kTaiToTt = 32184;

constexpr double kTioDrift = -47;

}  // namespace pelorus
