// Aviation formulas: the standard atmosphere, altimetry, airspeeds, wind and magnetic variation.
export * from './airspeeds.js';
export { densityAltitudeFt, pressureAltitudeFt, trueAltitudeFt } from './altimetry.js';
export { standardAltitudeFt, standardAtmosphere, type Atmosphere } from './atmosphere.js';
export { bellamyCorrectionAngle, bellamyDriftNm } from './bellamy.js';
export type { AviationOptions } from './fields.js';
export { horizonDistanceNm } from './horizon.js';
export * from './humidity.js';
export {
  loadMagneticModel,
  magneticVariation,
  type MagneticModel,
  type MagneticVariation,
} from './magnetic/model.js';
export * as rulesOfThumb from './rules-of-thumb.js';
export { pivotalAltitudeFt, standardRateBank, turn, type Turn } from './turns.js';
export {
  convertLength,
  convertPressure,
  convertSpeed,
  convertTemperature,
  type LengthUnit,
  type PressureUnit,
  type SpeedUnit,
  type TemperatureUnit,
} from './units.js';
export * from './variation.js';
export {
  courseFor,
  headingFor,
  tasFromGroundSpeeds,
  uvToWind,
  windComponents,
  windFor,
  windToUv,
  type Wind,
} from './wind.js';
