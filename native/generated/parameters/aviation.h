// Written by `npm run generate` from lib/subjects/aviation/parameters.ts, with comments.
#pragma once

#include <cstddef>

namespace pelorus {

struct AirKinds {
  static constexpr size_t pressure = 0;
  static constexpr size_t density = 1;
  static constexpr size_t cas = 2;
  static constexpr size_t eas = 3;
  static constexpr size_t tas = 4;
  static constexpr size_t mach = 5;
};

struct AirParameters {
  double given;
  double inSi;
  double curvature;
  double lowestFt;
  double highestFt;
  double bases[7];
  double gradients[7];
  double temperatures[7];
  double pressures[7];
  double densities[7];
  double hydrostatic;
  double gasConstant;
  double soundKtPerRootKelvin;
  double rayleigh;
  double sonicRatio;
  double tetens[3];
  double vapourLightness;
  double mostHumidity;
};

constexpr double kFoot = 0.3048;

struct MagneticParameters {
  double inMetres;
  double epoch;
  double equator;
  double eccentricitySquared;
  double referenceRadius;
  double cautionNt;
  double blackoutNt;
  double terms[455];
};

struct MagneticSizes {
  static constexpr size_t degree = 12;
  static constexpr size_t term = 5;
};

constexpr double kSpeedLift = 2.977131414714806e+138;

constexpr double kZeroCelsius = 273.15;

}  // namespace pelorus
