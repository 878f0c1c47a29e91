import { field, type Field } from '../backend/rows.js';
import {
  bySetting,
  calculation,
  type Calculation,
  type Formula,
  type OneOf,
} from './calculation.js';
import { FOOT, KNOT, ZERO_CELSIUS } from './constants.js';
import { altitude } from './fields.js';
import { airAt, heightWith, speedOfSound, toGeometric, toGeopotential } from './layers.js';

export interface Atmosphere {
  temperatureC: number;
  pressureHpa: number;
  densityKgM3: number;
  speedOfSoundKt: number;
}

interface HeightKind {
  /** The altitude is a tape-measure height. The default is geopotential, as altimeters show. */
  geometric?: boolean;
}

interface Scale {
  readonly feet: Field;
  readonly toHeight: (feet: number) => number;
  readonly toFeet: (height: number) => number;
}

function onEitherScale<Input, Result>(
  define: (scale: Scale) => Formula,
): Calculation<Input & HeightKind, Result> {
  const scales: Scale[] = [
    { feet: altitude('altitudeFt'), toHeight: (ft) => ft * FOOT, toFeet: (h) => h / FOOT },
    {
      feet: altitude('altitudeFt', -5000, 86000),
      toHeight: (ft) => toGeopotential(ft * FOOT),
      toFeet: (h) => toGeometric(h) / FOOT,
    },
  ];
  return bySetting('geometric', [false, true], (i) => calculation(() => define(scales[i])));
}

/**
 * The 1976 standard atmosphere, from −5 to 86 km. Above 80 km the temperature is the standard's
 * molecular-scale one, which is up to 0.08 K above the kinetic.
 *
 * @example
 * standardAtmosphere({ altitudeFt: 35000 });
 * // { temperatureC: -54.342, pressureHpa: 238.42, densityKgM3: 0.37960, speedOfSoundKt: 576.42 }
 */
export const standardAtmosphere: Calculation<{ altitudeFt: number } & HeightKind, Atmosphere> =
  /* @__PURE__ */ onEitherScale(({ feet, toHeight }) => ({
    fields: [feet],
    results: ['temperatureC', 'pressureHpa', 'densityKgM3', 'speedOfSoundKt'],
    solve: ([altitudeFt]) => {
      const { temperature, pressure, density } = airAt(toHeight(altitudeFt));
      return [
        temperature - ZERO_CELSIUS,
        pressure / 100,
        density,
        speedOfSound(temperature) / KNOT,
      ];
    },
  }));

/**
 * The altitude at which the standard atmosphere has a pressure or a density, in any layer. It
 * undoes `standardAtmosphere` within 1e-9 ft.
 *
 * @example
 * standardAltitudeFt({ pressureHpa: 500 }); // 18288.8
 */
export const standardAltitudeFt: Calculation<
  OneOf<'pressureHpa' | 'densityKgM3'> & HeightKind,
  number
> = /* @__PURE__ */ onEitherScale(({ feet, toHeight, toFeet }) => {
  const [top, bottom] = [feet.max, feet.min].map((ft) => airAt(toHeight(ft)));
  const between = (name: string, min: number, max: number): Field =>
    field(name, min, max, `from ${min.toPrecision(5)} to ${max.toPrecision(5)}`);
  return {
    fields: [
      [
        between('pressureHpa', top.pressure / 100, bottom.pressure / 100),
        between('densityKgM3', top.density, bottom.density),
      ],
    ],
    solve: ([value], given) => {
      const height =
        given === 'pressureHpa'
          ? heightWith('pressure', 100 * value)
          : heightWith('density', value);
      // Rounding must not carry either end out of the range that standardAtmosphere takes.
      return Math.min(Math.max(toFeet(height), feet.min), feet.max);
    },
  };
});
