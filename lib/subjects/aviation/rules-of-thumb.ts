// Williams's approximations, with his numbers. Everything exported here is a member of `rulesOfThumb`.
import { ANGLE, defineRows, number } from '../../runtime/index.js';
import { SEA_LEVEL_DENSITY } from './constants.js';
import { ALTIMETER_IN_HG, altitude, ALTITUDE, OAT, TROPOSPHERIC_ALTITUDE } from './fields.js';
import { airAt } from './layers.js';
import { FOOT, ZERO_CELSIUS } from './parameters.js';

/**
 * Pressure altitude, at 1,000 ft per inch of mercury. Within 100 ft for settings from 28 to 31.
 *
 * @example
 * rulesOfThumb.pressureAltitudeFt({ indicatedAltitudeFt: 5000, altimeterInHg: 30.42 }); // 4500
 */
export const pressureAltitudeFt = defineRows({
  inputs: { indicatedAltitudeFt: ALTITUDE, altimeterInHg: ALTIMETER_IN_HG },
  formula: ([indicatedFt, setting]) => indicatedFt + 1000 * (29.92 - setting),
});

/**
 * Density altitude in the troposphere, at 118.6 ft per degree above standard. Within 130 ft up to
 * 20,000 ft on days within 20 °C of standard.
 *
 * @example
 * rulesOfThumb.densityAltitudeFt({ pressureAltitudeFt: 8000, oatC: 18 }); // 10235.6
 */
export const densityAltitudeFt = defineRows({
  inputs: { pressureAltitudeFt: TROPOSPHERIC_ALTITUDE, oatC: OAT },
  formula: ([feet, oatC]) => feet + 118.6 * (oatC + ZERO_CELSIUS - airAt(feet * FOOT).temperature),
});

// Up to Mach 0.3 at sea level.
const SLOW_FLIGHT = { casKt: number(0, 200), densityAltitudeFt: TROPOSPHERIC_ALTITUDE };

/**
 * True airspeed, at 1.5 % more per 1,000 ft, up to 200 kt. Within 3 % up to 15,000 ft.
 *
 * @example
 * rulesOfThumb.tasKt({ casKt: 100, densityAltitudeFt: 10000 }); // 115
 */
export const tasKt = defineRows({
  inputs: SLOW_FLIGHT,
  formula: ([cas, feet]) => cas * (1 + 0.015 * (feet / 1000)),
});

/**
 * True airspeed as if air did not compress, up to 200 kt. Within 1 % up to 15,000 ft.
 *
 * @example
 * rulesOfThumb.incompressibleTasKt({ casKt: 100, densityAltitudeFt: 10000 }); // 116.4
 */
export const incompressibleTasKt = defineRows({
  inputs: SLOW_FLIGHT,
  formula: ([cas, feet]) => cas * Math.sqrt(SEA_LEVEL_DENSITY / airAt(feet * FOOT).density),
});

/**
 * The bank for a standard-rate turn, at a degree per 7 kt, up to 250 kt. Within 1.3°.
 *
 * @example
 * rulesOfThumb.standardRateBank({ tasKt: 140 }); // 20
 */
export const standardRateBank = defineRows({
  inputs: { tasKt: number(0, 250) },
  outputs: ANGLE,
  formula: ([knots]) => knots / 7,
});

/**
 * The distance to the horizon, as 1.17 times the square root of the height. Within 0.25 % up to
 * 100,000 ft.
 *
 * @example
 * rulesOfThumb.horizonDistanceNm({ heightFt: 10000 }); // 117
 */
export const horizonDistanceNm = defineRows({
  inputs: { heightFt: altitude(0, 86000) },
  formula: ([feet]) => 1.17 * Math.sqrt(feet),
});
