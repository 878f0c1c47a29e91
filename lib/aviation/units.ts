// Conversions by the units' definitions. Sizes are whole numbers where they can be, so that the
// only errors are those of one multiplication and one division.
import type { Column } from '../backend/columns.js';
import { checkChoice } from '../backend/errors.js';
import { checkOptions } from '../backend/options.js';
import { field, mapRows, type Field } from '../backend/rows.js';
import { twinOf } from '../backend/row-formula.js';
import { OPTIONS, type AviationOptions } from './calculation.js';
import {
  FOOT,
  GRAVITY,
  INCH_OF_MERCURY,
  MILLIMETRE_OF_MERCURY,
  SEA_LEVEL_PRESSURE,
  ZERO_CELSIUS,
} from './constants.js';

export type SpeedUnit = 'kt' | 'km/h' | 'mph' | 'm/s' | 'ft/s' | 'ft/min';
export type LengthUnit = 'm' | 'km' | 'ft' | 'mi' | 'NM';
export type PressureUnit = 'Pa' | 'hPa' | 'mbar' | 'inHg' | 'mmHg' | 'psi' | 'psf' | 'atm';
export type TemperatureUnit = 'C' | 'F' | 'K';

export interface UnitConversion<Unit> {
  (value: number, from: Unit, to: Unit): number;
  (values: Column, from: Unit, to: Unit, options?: AviationOptions<Float64Array>): Float64Array;
}

/** A reading x stands for (x − origin) × size. */
interface Scale {
  readonly size: number;
  readonly origin: number;
  readonly domain: Field;
}

function converter<Unit extends string>(
  define: () => Record<Unit, number | Scale>,
): UnitConversion<Unit> {
  const units = define();
  const names = Object.keys(units) as Unit[];
  const scaleOf = (name: string, unit: unknown): Scale => {
    const scale: number | Scale = units[checkChoice(name, unit, names)];
    return typeof scale === 'number' ? { size: scale, origin: 0, domain: field('value') } : scale;
  };
  return ((value: unknown, fromUnit: unknown, toUnit: unknown, options: unknown) => {
    const [from, to] = [scaleOf('from', fromUnit), scaleOf('to', toUnit)];
    // The floor keeps absolute zero from rounding to below itself.
    const convert = ([x]: readonly number[]): number =>
      fromUnit === toUnit
        ? x
        : Math.max(((x - from.origin) * from.size) / to.size + to.origin, to.domain.min);
    const fields = [from.domain];
    const kernel = { twin: twinOf(fields, convert, () => undefined) };
    return mapRows({ kernel, fields }, [value], [], checkOptions(options, OPTIONS));
  }) as UnitConversion<Unit>;
}

// In tenths of a millimetre.
const LENGTHS = { m: 1e4, km: 1e7, ft: 3048, mi: 5280 * 3048, NM: 1852e4 };

/**
 * Between m, km, ft, statute miles (mi) and nautical miles (NM), within 2 ulp.
 *
 * @example
 * convertLength(1, 'NM', 'ft'); // 6076.115
 */
export const convertLength: UnitConversion<LengthUnit> = /* @__PURE__ */ converter(() => LENGTHS);

/**
 * Between kt, km/h, mph, m/s, ft/s and ft/min, within 2 ulp.
 *
 * @example
 * convertSpeed(1, 'km/h', 'kt'); // 0.539957
 */
export const convertSpeed: UnitConversion<SpeedUnit> = /* @__PURE__ */ converter(() => {
  const { m, km, ft, mi, NM } = LENGTHS;
  return { kt: NM, 'km/h': km, mph: mi, 'm/s': 3600 * m, 'ft/s': 3600 * ft, 'ft/min': 60 * ft };
});

/**
 * Between Pa, hPa, mbar, inHg, mmHg, psi, pounds a square foot (psf) and atm, within 1e-15 of the
 * value. Mercury has its conventional density, 13,595.1 kg/m³.
 *
 * @example
 * convertPressure(1013.25, 'hPa', 'inHg'); // 29.92126
 */
export const convertPressure: UnitConversion<PressureUnit> = /* @__PURE__ */ converter(() => {
  const psf = (0.45359237 * GRAVITY) / FOOT ** 2;
  return {
    Pa: 1,
    hPa: 100,
    mbar: 100,
    inHg: INCH_OF_MERCURY,
    mmHg: MILLIMETRE_OF_MERCURY,
    psi: 144 * psf,
    psf,
    atm: SEA_LEVEL_PRESSURE,
  };
});

/**
 * Between Celsius, Fahrenheit and kelvins, from absolute zero up. For readings, not differences.
 *
 * @example
 * convertTemperature(15, 'C', 'F'); // 59
 */
export const convertTemperature: UnitConversion<TemperatureUnit> = /* @__PURE__ */ converter(
  () => ({
    C: { size: 9, origin: 0, domain: field('value', -ZERO_CELSIUS) },
    F: { size: 5, origin: 32, domain: field('value', -459.67) },
    K: { size: 9, origin: ZERO_CELSIUS, domain: field('value', 0) },
  }),
);
