import { bySettings, defineRows, number, NUMBER, oneOf } from '../../runtime/index.js';
import type { Quantity } from '../../runtime/index.js';
import { TROPOSPHERIC_ALTITUDE } from './fields.js';
import { polynomial } from './polynomial.js';
import {
  aboveAir,
  condensationPoint,
  ICE,
  MOST_HUMIDITY,
  OVER_ICE,
  OVER_WATER,
  saturation,
  VAPOUR_RATIO,
  WATER,
} from './vapour.js';

// Lowe's polynomials (Lowe and Ficke 1974; Lowe 1977), from °C to hPa, lowest power first.
const LOWE_WATER = [
  6.107799961, 4.436518521e-1, 1.428945805e-2, 2.650648471e-4, 3.031240396e-6, 2.034080948e-8,
  6.136820929e-11,
];
const LOWE_ICE = [
  6.109177956, 5.03469897e-1, 1.886013408e-2, 4.176223716e-4, 5.82472028e-6, 4.838803174e-8,
  1.838826904e-10,
];

// Kelvins, from a change of units.
const ROUNDING = 1e-12;

const fraction = (max: number): Quantity<'none'> => number(0, max, `a fraction from 0 to ${max}`);

/**
 * The saturation pressure of water vapour. Tetens's formula, the default, takes −80 to 60 °C and
 * is within 0.1 % from 0 to 50 °C but 12 % out at −80. Lowe's takes −50 to 50 °C, within 1 %.
 * Over ice, both end at freezing.
 *
 * @example
 * saturationPressureHpa({ temperatureC: -10, over: 'ice', formula: 'lowe' }); // 2.596
 */
export const saturationPressureHpa = defineRows({
  ...bySettings({ over: ['water', 'ice'], formula: ['tetens', 'lowe'] }, ({ over, formula }) => {
    const [phase, range, lowe] =
      over === 'ice' ? [ICE, OVER_ICE, LOWE_ICE] : [WATER, OVER_WATER, LOWE_WATER];
    return {
      inputs: {
        temperatureC: formula === 'lowe' ? number(-50, Math.min(phase.warmest, 50)) : range,
      },
      formula: ([celsius]: readonly number[]) =>
        formula === 'lowe' ? polynomial(lowe, celsius) : saturation(celsius, phase),
    };
  }),
});

/**
 * Relative humidity as a fraction: over water from a dew point, or over ice from a frost point.
 * Air can be supersaturated over ice, so the second may exceed 1.
 *
 * @throws RangeError for a single dew point that means over 105 % humidity, or a frost point with
 * `oatC` above freezing.
 * @example
 * relativeHumidity({ oatC: 20, dewpointC: 10 }); // 0.525
 */
export const relativeHumidity = defineRows({
  inputs: { ...oneOf({ dewpointC: OVER_WATER, frostpointC: OVER_ICE }), oatC: OVER_WATER },
  objection: ([point, oatC], given) => {
    if (given === 'dewpointC') return aboveAir(0, point, oatC);
    return oatC > ICE.warmest ? [1, 'at or below freezing for humidity over ice'] : undefined;
  },
  formula: ([point, oatC], given) => {
    const phase = given === 'dewpointC' ? WATER : ICE;
    return Math.abs(point - oatC) < ROUNDING
      ? 1
      : saturation(point, phase) / saturation(oatC, phase);
  },
});

/** Unless the air is supersaturated, not even rounding puts it above the air's temperature. */
function dewpointOf(vapourHpa: number, oatC: number): number {
  const dewpoint = condensationPoint(vapourHpa, WATER);
  return dewpoint > oatC + ROUNDING ? dewpoint : Math.min(dewpoint, oatC);
}

/**
 * The dew point, from relative humidity over water. NaN if it is below −80 °C.
 *
 * @example
 * dewpointC({ oatC: 20, relativeHumidity: 0.5 }); // 9.27
 */
export const dewpointC = defineRows({
  inputs: { oatC: OVER_WATER, relativeHumidity: fraction(MOST_HUMIDITY) },
  formula: ([oatC, humidity]) => dewpointOf(humidity * saturation(oatC, WATER), oatC),
});

/**
 * The frost point, from relative humidity over ice. NaN if it is below −80 °C or above freezing.
 *
 * @example
 * frostpointC({ oatC: -10, relativeHumidity: 0.5 }); // -17.56
 */
export const frostpointC = defineRows({
  inputs: { oatC: OVER_ICE, relativeHumidity: fraction(2) },
  formula: ([oatC, humidity]) => condensationPoint(humidity * saturation(oatC, ICE), ICE),
});

// In kJ/kg, and kJ/(kg K) at constant pressure.
const LATENT_HEAT = 2500;
const HEAT_OF_AIR = 1.0046;
const HEAT_OF_VAPOUR = 1.81;

const PRESSURE = number(1, 1200);

/** The vapour pressure at which evaporation cools the bulb by just this much. Negative if none does. */
function vapourAtWetBulb(oatC: number, wetBulbC: number, pressureHpa: number): number {
  const atBulb = saturation(wetBulbC, WATER);
  // The bulb would boil.
  if (atBulb >= pressureHpa) return Infinity;
  const saturated = (VAPOUR_RATIO * atBulb) / (pressureHpa - atBulb);
  const cooling = oatC - wetBulbC;
  const mixingRatio =
    (LATENT_HEAT * saturated - HEAT_OF_AIR * cooling) / (LATENT_HEAT + HEAT_OF_VAPOUR * cooling);
  return (pressureHpa * mixingRatio) / (VAPOUR_RATIO + mixingRatio);
}

/**
 * Humidity from a psychrometer whose bulb is not frozen. Null if even dry air would not cool it so.
 *
 * @throws RangeError for a single `wetBulbC` further above `oatC` than 105 % humidity allows.
 * @example
 * humidityFromWetBulb({ oatC: 30, wetBulbC: 20, pressureHpa: 1013.25 });
 * // { relativeHumidity: 0.40, dewpointC: 14.93 }
 */
export const humidityFromWetBulb = defineRows({
  inputs: { oatC: OVER_WATER, wetBulbC: OVER_WATER, pressureHpa: PRESSURE },
  outputs: { relativeHumidity: NUMBER, dewpointC: NUMBER },
  partial: true,
  objection: ([oatC, wetBulbC]) => aboveAir(1, wetBulbC, oatC),
  formula: ([oatC, wetBulbC, pressureHpa]) => {
    const vapour = vapourAtWetBulb(oatC, wetBulbC, pressureHpa);
    const humidity = vapour / saturation(oatC, WATER);
    if (!(vapour >= 0 && vapour < pressureHpa)) return null;
    return [wetBulbC > oatC ? humidity : Math.min(humidity, 1), dewpointOf(vapour, oatC)];
  },
});

/**
 * The wet-bulb temperature: the inverse of `humidityFromWetBulb`.
 *
 * @throws RangeError for a single dew point that means over 105 % humidity.
 * @example
 * wetBulbC({ oatC: 30, dewpointC: 14.93, pressureHpa: 1013.25 }); // 20.0
 */
export const wetBulbC = defineRows({
  inputs: { oatC: OVER_WATER, dewpointC: OVER_WATER, pressureHpa: PRESSURE },
  objection: ([oatC, dewpointC]) => aboveAir(1, dewpointC, oatC),
  formula: ([oatC, dewpointC, pressureHpa]) => {
    const vapour = saturation(dewpointC, WATER);
    if (vapour >= pressureHpa) return null;
    let [low, high] = [Math.min(dewpointC, oatC), Math.max(dewpointC, oatC)];
    while (high - low > 1e-13) {
      const middle = (low + high) / 2;
      if (vapourAtWetBulb(oatC, middle, pressureHpa) < vapour) low = middle;
      else high = middle;
    }
    return high;
  },
});

/**
 * Williams's estimate of how much humidity adds to density altitude, in the troposphere. It says
 * nothing of engine power. `densityAltitudeFt` with a dew point works the same thing out in full.
 *
 * @throws RangeError for a single dew point that means over 105 % humidity.
 * @example
 * humidityIncreaseFt({ pressureAltitudeFt: 0, oatC: 30, relativeHumidity: 1 }); // 565.1
 */
export const humidityIncreaseFt = defineRows({
  inputs: {
    ...oneOf({ relativeHumidity: fraction(MOST_HUMIDITY), dewpointC: OVER_WATER }),
    oatC: OVER_WATER,
    pressureAltitudeFt: TROPOSPHERIC_ALTITUDE,
  },
  objection: ([value, oatC], given) =>
    given === 'dewpointC' ? aboveAir(0, value, oatC) : undefined,
  // The rounded constants are part of his formula.
  formula: ([value, oatC, altitudeFt], given) => {
    const [humidity, celsius] = given === 'dewpointC' ? [1, value] : [value, oatC];
    const vapour = humidity * Math.exp((17.3 * celsius) / (celsius + 237));
    return 0.267 * (oatC + 273) * vapour * (1 - 6.88e-6 * altitudeFt) ** -5.26;
  },
});
