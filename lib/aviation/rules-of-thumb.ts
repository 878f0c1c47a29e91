// Williams's approximations, with his numbers. Everything exported here is a member of `rulesOfThumb`.
import { field } from '../backend/rows.js';
import { calculation, type Calculation } from './calculation.js';
import { FOOT, SEA_LEVEL_DENSITY, ZERO_CELSIUS } from './constants.js';
import { ALTIMETER_IN_HG, altitude, OAT, troposphericAltitude } from './fields.js';
import { airAt } from './layers.js';

/**
 * 1,000 ft to the inch of mercury. Within 100 ft for settings from 28 to 31.
 *
 * @example
 * rulesOfThumb.pressureAltitudeFt({ indicatedAltitudeFt: 5000, altimeterInHg: 30.42 }); // 4500
 */
export const pressureAltitudeFt: Calculation<
  { indicatedAltitudeFt: number; altimeterInHg: number },
  number
> = /* @__PURE__ */ calculation(() => ({
  fields: [altitude('indicatedAltitudeFt'), ALTIMETER_IN_HG],
  solve: ([indicatedFt, setting]) => indicatedFt + 1000 * (29.92 - setting),
}));

/**
 * 118.6 ft for each degree above standard, in the troposphere. Within 130 ft up to 20,000 ft on
 * days within 20 °C of standard.
 *
 * @example
 * rulesOfThumb.densityAltitudeFt({ pressureAltitudeFt: 8000, oatC: 18 }); // 10235.6
 */
export const densityAltitudeFt: Calculation<{ pressureAltitudeFt: number; oatC: number }, number> =
  /* @__PURE__ */ calculation(() => ({
    fields: [troposphericAltitude('pressureAltitudeFt'), OAT],
    solve: ([feet, oatC]) => feet + 118.6 * (oatC + ZERO_CELSIUS - airAt(feet * FOOT).temperature),
  }));

type SlowFlight = Calculation<{ casKt: number; densityAltitudeFt: number }, number>;

// Mach 0.3 at sea level.
const SLOW_CAS = /* @__PURE__ */ field('casKt', 0, 200);

/**
 * 1.5 % for each 1,000 ft, up to 200 kt. Within 3 % up to 15,000 ft.
 *
 * @example
 * rulesOfThumb.tasKt({ casKt: 100, densityAltitudeFt: 10000 }); // 115
 */
export const tasKt: SlowFlight = /* @__PURE__ */ calculation(() => ({
  fields: [SLOW_CAS, troposphericAltitude('densityAltitudeFt')],
  solve: ([cas, feet]) => cas * (1 + 0.015 * (feet / 1000)),
}));

/**
 * True airspeed as if air did not compress, up to 200 kt. Within 1 % up to 15,000 ft.
 *
 * @example
 * rulesOfThumb.incompressibleTasKt({ casKt: 100, densityAltitudeFt: 10000 }); // 116.4
 */
export const incompressibleTasKt: SlowFlight = /* @__PURE__ */ calculation(() => ({
  fields: [SLOW_CAS, troposphericAltitude('densityAltitudeFt')],
  solve: ([cas, feet]) => cas * Math.sqrt(SEA_LEVEL_DENSITY / airAt(feet * FOOT).density),
}));

/**
 * A degree for each 7 kt, up to 250 kt. Within 1.3°.
 *
 * @example
 * rulesOfThumb.standardRateBank({ tasKt: 140 }); // 20
 */
export const standardRateBank: Calculation<{ tasKt: number }, number> = /* @__PURE__ */ calculation(
  () => ({
    fields: [field('tasKt', 0, 250)],
    solve: ([knots]) => knots / 7,
  }),
);

/**
 * 1.17 times the root of the height. Within 0.25 % up to 100,000 ft.
 *
 * @example
 * rulesOfThumb.horizonDistanceNm({ heightFt: 10000 }); // 117
 */
export const horizonDistanceNm: Calculation<{ heightFt: number }, number> =
  /* @__PURE__ */ calculation(() => ({
    fields: [altitude('heightFt', 0, 86000)],
    solve: ([feet]) => 1.17 * Math.sqrt(feet),
  }));
