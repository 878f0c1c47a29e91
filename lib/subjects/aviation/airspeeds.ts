import { defineRows, number, oneOf, optional, type Kind, type Twin } from '../../runtime/index.js';
import { airKernel, airParameters, type AirParameters } from './air-kernel.js';
import { HEAT_RATIO, KNOT, SEA_LEVEL_PRESSURE, SEA_LEVEL_TEMPERATURE } from './constants.js';
import { ALTITUDE, OAT, SPEED } from './fields.js';
import { airAt, speedOfSound } from './layers.js';
import { AIR_KINDS, FOOT, ZERO_CELSIUS } from './parameters.js';
import { impactRatio, machOfImpact } from './pitot.js';

export interface Airspeeds {
  /** Calibrated. */
  casKt: number;
  /** Equivalent. */
  easKt: number;
  /** True. */
  tasKt: number;
  mach: number;
}

const SPEEDS = { casKt: SPEED, easKt: SPEED, tasKt: SPEED, mach: SPEED };
const soundKt = (kelvins: number): number => speedOfSound(kelvins) / KNOT;
const SEA_LEVEL_SOUND_KT = soundKt(SEA_LEVEL_TEMPERATURE);

const kindOf = (key: string): number => AIR_KINDS[key.replace('Kt', '') as keyof typeof AIR_KINDS];

const solveAirspeeds: Twin<AirParameters> = (inputs, outputs, i, { given }) => {
  const value = inputs[0][i];
  const { pressure, temperature } = airAt(inputs[1][i] * FOOT);
  const delta = pressure / SEA_LEVEL_PRESSURE;
  const easPerMach = SEA_LEVEL_SOUND_KT * Math.sqrt(delta);
  const tasPerMach = soundKt(inputs.length > 2 ? inputs[2][i] + ZERO_CELSIUS : temperature);
  // CAS is the speed that would give the same impact pressure at sea level.
  const fromCas = given === AIR_KINDS.cas;
  const known =
    value /
    (fromCas
      ? SEA_LEVEL_SOUND_KT
      : given === AIR_KINDS.eas
        ? easPerMach
        : given === AIR_KINDS.tas
          ? tasPerMach
          : 1);
  const ratio = impactRatio(known);
  const other = machOfImpact(fromCas ? ratio / delta : ratio * delta);
  const mach = fromCas ? other : known;
  outputs[0][i] = fromCas ? value : SEA_LEVEL_SOUND_KT * other;
  outputs[1][i] = given === AIR_KINDS.eas ? value : mach * easPerMach;
  outputs[2][i] = given === AIR_KINDS.tas ? value : mach * tasPerMach;
  outputs[3][i] = mach;
};

/**
 * All four airspeeds from any one, below or above Mach 1. Without `oatC` the day is standard. Each
 * conversion undoes its inverse within 1e-14 of the speed.
 *
 * @example
 * airspeeds({ mach: 2, pressureAltitudeFt: 20000 });
 * // { casKt: 941.66, easKt: 896.83, tasKt: 1228.63, mach: 2 }
 */
export const airspeeds = defineRows({
  inputs: { ...oneOf(SPEEDS), pressureAltitudeFt: ALTITUDE, oatC: optional(OAT) },
  outputs: SPEEDS as Kind<Airspeeds, 'none'>,
  parameters: (given) => airParameters({ given: kindOf(given) }),
  kernel: airKernel({ 2: 'airspeeds.standardDay', 3: 'airspeeds' }, solveAirspeeds),
});

/**
 * The speed of sound in dry air.
 *
 * @example
 * speedOfSoundKt({ oatC: 15 }); // 661.4786
 */
export const speedOfSoundKt = defineRows({
  inputs: { oatC: OAT },
  formula: ([oatC]) => soundKt(oatC + ZERO_CELSIUS),
});

const PROBE_SPEEDS = { mach: SPEED, tasKt: SPEED };

/** The share of the ram rise that the probe feels. The default, 1, gives total temperature. */
const RECOVERY = { recoveryFactor: optional({ ...number(0, 1), lookalikes: /^recovery/i }) };

/** The ram rise as a fraction of the static temperature. */
const relativeRise = (mach: number): number => ((HEAT_RATIO - 1) / 2) * mach * mach;

/** The ram rise in kelvins, which at a given true airspeed is the same at any temperature. */
const riseAt = (tasKt: number): number =>
  SEA_LEVEL_TEMPERATURE * relativeRise(tasKt / SEA_LEVEL_SOUND_KT);

/**
 * The temperature that a probe indicates, including the ram rise.
 *
 * @example
 * indicatedAirTemperatureC({ oatC: -50, mach: 0.8 }); // -21.44
 */
export const indicatedAirTemperatureC = defineRows({
  inputs: { ...oneOf(PROBE_SPEEDS), oatC: OAT, ...RECOVERY },
  formula: ([value, oatC, recovery = 1], given) =>
    oatC +
    recovery * (given === 'mach' ? (oatC + ZERO_CELSIUS) * relativeRise(value) : riseAt(value)),
});

/**
 * The inverse of `indicatedAirTemperatureC`. NaN if the ram rise alone exceeds the reading.
 *
 * @example
 * outsideAirTemperatureC({ iatC: 2, mach: 0.4523, recoveryFactor: 0.8 }); // -6.72
 */
export const outsideAirTemperatureC = defineRows({
  inputs: { ...oneOf(PROBE_SPEEDS), iatC: number(OAT.min), ...RECOVERY },
  formula: ([value, iatC, recovery = 1], given) => {
    const reading = iatC + ZERO_CELSIUS;
    const kelvins =
      given === 'mach'
        ? reading / (1 + recovery * relativeRise(value))
        : reading - recovery * riseAt(value);
    return kelvins > 0 ? kelvins - ZERO_CELSIUS : null;
  },
});
