import { field, type Field } from '../backend/rows.js';
import {
  bySetting,
  calculation,
  type Calculation,
  type Formula,
  type OneOf,
} from './calculation.js';
import { troposphericAltitude } from './fields.js';
import { polynomial } from './polynomial.js';
import {
  condensationPoint,
  ICE,
  saturation,
  temperatureOver,
  VAPOUR_RATIO,
  WATER,
  type Phase,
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

const AIR = /* @__PURE__ */ temperatureOver(WATER, 'oatC');
const DEWPOINT = /* @__PURE__ */ temperatureOver(WATER, 'dewpointC');
const fraction = (max: number): Field =>
  field('relativeHumidity', 0, max, `a fraction from 0 to ${max}`);

const tetens = (phase: Phase): Formula => ({
  fields: [temperatureOver(phase, 'temperatureC')],
  solve: ([celsius]) => saturation(celsius, phase),
});

const lowe = (coefficients: readonly number[], warmest: number): Formula => ({
  fields: [field('temperatureC', -50, warmest)],
  solve: ([celsius]) => polynomial(coefficients, celsius),
});

/**
 * The saturation pressure of water vapour. Tetens's formula, the default, takes −80 to 60 °C and
 * is within 0.1 % from 0 to 50 °C but 12 % out at −80. Lowe's takes −50 to 50 °C, within 1 %.
 * Over ice, both end at freezing.
 *
 * @example
 * saturationPressureHpa({ temperatureC: -10, over: 'ice', formula: 'lowe' }); // 2.596
 */
export const saturationPressureHpa: Calculation<
  { temperatureC: number; over?: 'water' | 'ice'; formula?: 'tetens' | 'lowe' },
  number
> = /* @__PURE__ */ bySetting('over', ['water', 'ice'], (over) =>
  bySetting('formula', ['tetens', 'lowe'], (formula) =>
    calculation(
      () =>
        [
          [tetens(WATER), lowe(LOWE_WATER, 50)],
          [tetens(ICE), lowe(LOWE_ICE, ICE.warmest)],
        ][over][formula],
    ),
  ),
);

/**
 * Relative humidity as a fraction: over water from a dew point, or over ice from a frost point.
 * Air can be supersaturated over ice, so the second may exceed 1.
 *
 * @example
 * relativeHumidity({ oatC: 20, dewpointC: 10 }); // 0.525
 */
export const relativeHumidity: Calculation<
  { oatC: number } & OneOf<'dewpointC' | 'frostpointC'>,
  number
> = /* @__PURE__ */ calculation(() => ({
  fields: [[DEWPOINT, temperatureOver(ICE, 'frostpointC')], AIR],
  objection: ([point, oatC], given) => {
    if (given === 'dewpointC') return point > oatC ? [0, 'at most oatC'] : undefined;
    return oatC > ICE.warmest ? [1, 'at or below freezing for humidity over ice'] : undefined;
  },
  solve: ([point, oatC], given) => {
    const phase = given === 'dewpointC' ? WATER : ICE;
    return saturation(point, phase) / saturation(oatC, phase);
  },
}));

/** Never above the air's temperature, not even by rounding, so that it can be passed back in. */
const dewpointOf = (vapourHpa: number, oatC: number): number =>
  Math.min(condensationPoint(vapourHpa, WATER), oatC);

/**
 * The dew point, from relative humidity over water. NaN if it is below −80 °C.
 *
 * @example
 * dewpointC({ oatC: 20, relativeHumidity: 0.5 }); // 9.27
 */
export const dewpointC: Calculation<{ oatC: number; relativeHumidity: number }, number> =
  /* @__PURE__ */ calculation(() => ({
    fields: [AIR, fraction(1)],
    solve: ([oatC, humidity]) => dewpointOf(humidity * saturation(oatC, WATER), oatC),
  }));

/**
 * The frost point, from relative humidity over ice. NaN if it is below −80 °C or above freezing.
 *
 * @example
 * frostpointC({ oatC: -10, relativeHumidity: 0.5 }); // -17.56
 */
export const frostpointC: Calculation<{ oatC: number; relativeHumidity: number }, number> =
  /* @__PURE__ */ calculation(() => ({
    fields: [temperatureOver(ICE, 'oatC'), fraction(2)],
    solve: ([oatC, humidity]) => condensationPoint(humidity * saturation(oatC, ICE), ICE),
  }));

// In kJ/kg, and kJ/(kg K) at constant pressure.
const LATENT_HEAT = 2500;
const HEAT_OF_AIR = 1.0046;
const HEAT_OF_VAPOUR = 1.81;

const PRESSURE = /* @__PURE__ */ field('pressureHpa', 200, 1200);

/** The vapour pressure at which evaporation cools the bulb by just this much. Negative if none does. */
function vapourAtWetBulb(oatC: number, wetBulbC: number, pressureHpa: number): number {
  const atBulb = saturation(wetBulbC, WATER);
  const saturated = (VAPOUR_RATIO * atBulb) / (pressureHpa - atBulb);
  const cooling = oatC - wetBulbC;
  const mixingRatio =
    (LATENT_HEAT * saturated - HEAT_OF_AIR * cooling) / (LATENT_HEAT + HEAT_OF_VAPOUR * cooling);
  return (pressureHpa * mixingRatio) / (VAPOUR_RATIO + mixingRatio);
}

/**
 * Humidity from a psychrometer whose bulb is not frozen. Null if even dry air would not cool it so.
 *
 * @example
 * humidityFromWetBulb({ oatC: 30, wetBulbC: 20, pressureHpa: 1013.25 });
 * // { relativeHumidity: 0.40, dewpointC: 14.93 }
 */
export const humidityFromWetBulb: Calculation<
  Record<'oatC' | 'wetBulbC' | 'pressureHpa', number>,
  { relativeHumidity: number; dewpointC: number } | null
> = /* @__PURE__ */ calculation(() => ({
  fields: [AIR, temperatureOver(WATER, 'wetBulbC'), PRESSURE],
  results: ['relativeHumidity', 'dewpointC'],
  objection: ([oatC, wetBulbC]) => (wetBulbC > oatC ? [1, 'at most oatC'] : undefined),
  solve: ([oatC, wetBulbC, pressureHpa]) => {
    const vapour = vapourAtWetBulb(oatC, wetBulbC, pressureHpa);
    return vapour < 0
      ? null
      : [Math.min(vapour / saturation(oatC, WATER), 1), dewpointOf(vapour, oatC)];
  },
}));

/**
 * The wet-bulb temperature: the inverse of `humidityFromWetBulb`.
 *
 * @example
 * wetBulbC({ oatC: 30, dewpointC: 14.93, pressureHpa: 1013.25 }); // 20.0
 */
export const wetBulbC: Calculation<
  Record<'oatC' | 'dewpointC' | 'pressureHpa', number>,
  number
> = /* @__PURE__ */ calculation(() => ({
  fields: [AIR, DEWPOINT, PRESSURE],
  objection: ([oatC, dewpointC]) => (dewpointC > oatC ? [1, 'at most oatC'] : undefined),
  solve: ([oatC, dewpointC, pressureHpa]) => {
    const vapour = saturation(dewpointC, WATER);
    let [low, high] = [dewpointC, oatC];
    while (high - low > 1e-13) {
      const middle = (low + high) / 2;
      if (vapourAtWetBulb(oatC, middle, pressureHpa) < vapour) low = middle;
      else high = middle;
    }
    return high;
  },
}));

/**
 * Williams's estimate of how much humidity adds to density altitude, in the troposphere. It says
 * nothing of engine power. `densityAltitudeFt` with a dew point works the same thing out in full.
 *
 * @example
 * humidityIncreaseFt({ pressureAltitudeFt: 0, oatC: 30, relativeHumidity: 1 }); // 565.1
 */
export const humidityIncreaseFt: Calculation<
  { pressureAltitudeFt: number; oatC: number } & OneOf<'relativeHumidity' | 'dewpointC'>,
  number
> = /* @__PURE__ */ calculation(() => ({
  fields: [[fraction(1), DEWPOINT], AIR, troposphericAltitude('pressureAltitudeFt')],
  objection: ([value, oatC], given) =>
    given === 'dewpointC' && value > oatC ? [0, 'at most oatC'] : undefined,
  // The rounded constants are part of his formula.
  solve: ([value, oatC, altitudeFt], given) => {
    const [humidity, celsius] = given === 'dewpointC' ? [1, value] : [value, oatC];
    const vapour = humidity * Math.exp((17.3 * celsius) / (celsius + 237));
    return 0.267 * (oatC + 273) * vapour * (1 - 6.88e-6 * altitudeFt) ** -5.26;
  },
}));
