import { number, NUMBER, type Quantity } from '../rows/quantity.js';
import { bySetting, defineVariants } from '../rows/variants.js';
import { FOOT, KNOT, ZERO_CELSIUS } from './constants.js';
import { altitude, ALTITUDE } from './fields.js';
import { airAt, heightWith, speedOfSound, toGeometric, toGeopotential } from './layers.js';

export interface Atmosphere {
  temperatureC: number;
  pressureHpa: number;
  densityKgM3: number;
  speedOfSoundKt: number;
}

interface Scale {
  readonly feet: Quantity<'none'>;
  readonly toHeight: (feet: number) => number;
  readonly toFeet: (height: number) => number;
}

/** A geometric altitude is a tape-measure height. The default is geopotential, as altimeters show. */
const scaleOf = (geometric: boolean): Scale =>
  geometric
    ? {
        feet: altitude(-5000, 86000),
        toHeight: (ft) => toGeopotential(ft * FOOT),
        toFeet: (h) => toGeometric(h) / FOOT,
      }
    : { feet: ALTITUDE, toHeight: (ft) => ft * FOOT, toFeet: (h) => h / FOOT };

/**
 * The 1976 standard atmosphere, from −5 to 86 km. Above 80 km the temperature is the standard's
 * molecular-scale one, which is up to 0.08 K above the kinetic.
 *
 * @example
 * standardAtmosphere({ altitudeFt: 35000 });
 * // { temperatureC: -54.342, pressureHpa: 238.42, densityKgM3: 0.37960, speedOfSoundKt: 576.42 }
 */
export const standardAtmosphere = bySetting('geometric', [false, true], (geometric) => {
  const { feet, toHeight } = scaleOf(geometric);
  return defineVariants({
    inputs: { altitudeFt: feet },
    outputs: {
      temperatureC: NUMBER,
      pressureHpa: NUMBER,
      densityKgM3: NUMBER,
      speedOfSoundKt: NUMBER,
    },
    formula: ([altitudeFt]) => {
      const { temperature, pressure, density } = airAt(toHeight(altitudeFt));
      return [
        temperature - ZERO_CELSIUS,
        pressure / 100,
        density,
        speedOfSound(temperature) / KNOT,
      ];
    },
  });
});

/**
 * The altitude at which the standard atmosphere has a pressure or a density, in any layer. It
 * undoes `standardAtmosphere` within 1e-9 ft.
 *
 * @example
 * standardAltitudeFt({ pressureHpa: 500 }); // 18288.8
 */
export const standardAltitudeFt = bySetting('geometric', [false, true], (geometric) => {
  const { feet, toHeight, toFeet } = scaleOf(geometric);
  const [top, bottom] = [feet.max, feet.min].map((ft) => airAt(toHeight(ft)));
  const between = (min: number, max: number): Quantity<'none'> =>
    number(min, max, `from ${min.toPrecision(5)} to ${max.toPrecision(5)}`);
  return defineVariants({
    oneOf: {
      pressureHpa: between(top.pressure / 100, bottom.pressure / 100),
      densityKgM3: between(top.density, bottom.density),
    },
    outputs: NUMBER,
    formula: ([value], given) => {
      const height =
        given === 'pressureHpa'
          ? heightWith('pressure', 100 * value)
          : heightWith('density', value);
      // Rounding must not carry either end out of the range that standardAtmosphere takes.
      return Math.min(Math.max(toFeet(height), feet.min), feet.max);
    },
  });
});
