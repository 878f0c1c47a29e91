import { defineRows, noAnswer, number, oneOf, optional } from '../../runtime/index.js';
import { airKernel, airParameters } from './air-kernel.js';
import { GAS_CONSTANT, INCH_OF_MERCURY } from './constants.js';
import { ALTIMETER_HPA, ALTIMETER_IN_HG, ALTITUDE, OAT } from './fields.js';
import { airAt, heightWith } from './layers.js';
import { FOOT, ZERO_CELSIUS } from './parameters.js';
import { aboveAir, OVER_WATER, saturation, VAPOUR_RATIO, WATER } from './vapour.js';

/**
 * Pressure altitude from what an altimeter shows, or a field's elevation, and its setting (QNH).
 *
 * @example
 * pressureAltitudeFt({ indicatedAltitudeFt: 5000, altimeterInHg: 30.42 }); // 4541.8
 */
export const pressureAltitudeFt = defineRows({
  inputs: {
    ...oneOf({ altimeterInHg: ALTIMETER_IN_HG, altimeterHpa: ALTIMETER_HPA }),
    indicatedAltitudeFt: ALTITUDE,
  },
  parameters: (given) => airParameters({ inSi: given === 'altimeterHpa' ? 100 : INCH_OF_MERCURY }),
  kernel: airKernel({ 2: 'pressureAltitude' }, (inputs, outputs, i, { inSi }) => {
    outputs[0][i] = inputs[1][i] + heightWith('pressure', inputs[0][i] * inSi) / FOOT;
  }),
});

/**
 * The altitude at which the standard atmosphere is as dense as this air, in any layer. The air is
 * dry unless it has a dew point. NaN if no part of the standard atmosphere has that density.
 *
 * @throws RangeError for a single dew point that means over 105 % humidity.
 * @example
 * densityAltitudeFt({ pressureAltitudeFt: 8000, oatC: 18 }); // 10144.7
 */
export const densityAltitudeFt = defineRows({
  inputs: {
    pressureAltitudeFt: ALTITUDE,
    oatC: OAT,
    dewpointC: optional({
      ...OVER_WATER,
      lookalikes: /^(?:dew_?point.?|(?:relative)?humidity|frostpointC|wetBulbC)$/i,
    }),
  },
  objection: ([, oatC, dewpointC]) => aboveAir(2, dewpointC, oatC),
  parameters: () => airParameters({}),
  kernel: airKernel({ 2: 'densityAltitude', 3: 'densityAltitude.humid' }, (inputs, outputs, i) => {
    const { pressure } = airAt(inputs[0][i] * FOOT);
    const oatC = inputs[1][i];
    const isHumid = inputs.length > 2;
    if (isHumid && aboveAir(2, inputs[2][i], oatC)) return noAnswer(outputs, i);
    const vapour = isHumid ? 100 * saturation(inputs[2][i], WATER) : 0;
    const density =
      (pressure - (1 - VAPOUR_RATIO) * vapour) / (GAS_CONSTANT * (oatC + ZERO_CELSIUS));
    const feet = heightWith('density', density) / FOOT;
    outputs[0][i] = feet;
    if (!(vapour <= pressure && feet >= ALTITUDE.min && feet <= ALTITUDE.max)) noAnswer(outputs, i);
  }),
});

/**
 * Height above sea level, by Williams's first-order correction for temperature. `isaDeviationC` is
 * the mean over the air between the aircraft and the field that gave the altimeter setting. Within
 * 1 % of the height above that field, up to 10,000 ft on days within 20 °C of standard.
 *
 * @example
 * trueAltitudeFt({ calibratedAltitudeFt: 9000, fieldElevationFt: 1000, isaDeviationC: -20, oatC: -23 });
 * // 8360.4
 */
export const trueAltitudeFt = defineRows({
  inputs: {
    calibratedAltitudeFt: ALTITUDE,
    fieldElevationFt: ALTITUDE,
    isaDeviationC: number(-100, 100),
    oatC: OAT,
  },
  formula: ([calibrated, elevation, deviation, oatC]) =>
    calibrated + ((calibrated - elevation) * deviation) / (oatC + ZERO_CELSIUS),
});
