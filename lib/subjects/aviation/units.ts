// Conversions by the units' definitions. Sizes are whole numbers where they can be, so that the
// only errors are those of one multiplication and one division.
import { checkChoice, defineRows, number, NUMBER, setting } from '../../runtime/index.js';
import type { Quantity, RowFunction, Setting, Variant } from '../../runtime/index.js';
import {
  GRAVITY,
  INCH_OF_MERCURY,
  MILLIMETRE_OF_MERCURY,
  SEA_LEVEL_PRESSURE,
} from './constants.js';
import { FOOT, ZERO_CELSIUS } from './parameters.js';

export type SpeedUnit = 'kt' | 'km/h' | 'mph' | 'm/s' | 'ft/s' | 'ft/min';
export type LengthUnit = 'm' | 'km' | 'ft' | 'mi' | 'NM' | 'nmi';
export type PressureUnit = 'Pa' | 'hPa' | 'mbar' | 'inHg' | 'mmHg' | 'psi' | 'psf' | 'atm';
export type TemperatureUnit = 'C' | 'F' | 'K';

export type UnitConversion<Unit> = RowFunction<
  [value: number, from: Setting<Unit>, to: Setting<Unit>],
  number
>;

/** A reading x stands for (x − origin) × size. */
interface Scale {
  readonly size: number;
  readonly origin: number;
  readonly domain: Quantity<'none'>;
}

const UNITS = [{ from: setting() }, { to: setting() }] as const;

function converter<Unit extends string>(units: Record<Unit, number | Scale>): UnitConversion<Unit> {
  const names = Object.keys(units) as Unit[];
  const scales = names.map((name): Scale => {
    const scale: number | Scale = units[name];
    return typeof scale === 'number' ? { size: scale, origin: 0, domain: NUMBER } : scale;
  });
  const between = (from: Scale, to: Scale): Variant => ({
    arguments: [{ value: from.domain }, ...UNITS],
    // The floor keeps absolute zero from rounding to below itself.
    formula: ([x]: readonly number[]) =>
      from === to
        ? x
        : Math.max(((x - from.origin) * from.size) / to.size + to.origin, to.domain.min),
  });
  const made: Variant[] = [];
  return defineRows({
    arguments: [{ value: NUMBER }, ...UNITS],
    variant(_, fromUnit, toUnit) {
      const from = names.indexOf(checkChoice('from', fromUnit, names));
      const to = names.indexOf(checkChoice('to', toUnit, names));
      return (made[from * names.length + to] ??= between(scales[from], scales[to]));
    },
  }) as UnitConversion<Unit>;
}

// In tenths of a millimetre.
const LENGTHS = { m: 1e4, km: 1e7, ft: 3048, mi: 5280 * 3048, NM: 1852e4, nmi: 1852e4 };

/**
 * Converts a length between m, km, ft, statute miles (mi) and nautical miles (NM or nmi), within 2
 * ulp.
 *
 * @throws RangeError for an unknown unit.
 * @usage `(value, from, to, options?) => number`
 * @example
 * convertLength(1, 'NM', 'ft'); // 6076.115
 */
export const convertLength: UnitConversion<LengthUnit> = converter(LENGTHS);

/**
 * Converts a speed between kt, km/h, mph, m/s, ft/s and ft/min, within 2 ulp.
 *
 * @throws RangeError for an unknown unit.
 * @usage `(value, from, to, options?) => number`
 * @example
 * convertSpeed(1, 'km/h', 'kt'); // 0.539957
 */
export const convertSpeed: UnitConversion<SpeedUnit> = converter({
  kt: LENGTHS.NM,
  'km/h': LENGTHS.km,
  mph: LENGTHS.mi,
  'm/s': 3600 * LENGTHS.m,
  'ft/s': 3600 * LENGTHS.ft,
  'ft/min': 60 * LENGTHS.ft,
});

const PSF = (0.45359237 * GRAVITY) / FOOT ** 2;

/**
 * Converts a pressure between Pa, hPa, mbar, inHg, mmHg, psi, pounds a square foot (psf) and atm,
 * within 1e-15 of the value. Mercury has its conventional density, 13,595.1 kg/m³.
 *
 * @throws RangeError for an unknown unit.
 * @usage `(value, from, to, options?) => number`
 * @example
 * convertPressure(1013.25, 'hPa', 'inHg'); // 29.92126
 */
export const convertPressure: UnitConversion<PressureUnit> = converter({
  Pa: 1,
  hPa: 100,
  mbar: 100,
  inHg: INCH_OF_MERCURY,
  mmHg: MILLIMETRE_OF_MERCURY,
  psi: 144 * PSF,
  psf: PSF,
  atm: SEA_LEVEL_PRESSURE,
});

/**
 * Converts a temperature between Celsius (C), Fahrenheit (F) and kelvins (K). For readings, not
 * differences.
 *
 * @throws RangeError for an unknown unit, or a single value below absolute zero.
 * @usage `(value, from, to, options?) => number`
 * @example
 * convertTemperature(15, 'C', 'F'); // 59
 */
export const convertTemperature: UnitConversion<TemperatureUnit> = converter({
  C: { size: 9, origin: 0, domain: number(-ZERO_CELSIUS) },
  F: { size: 5, origin: 32, domain: number(-459.67) },
  K: { size: 9, origin: ZERO_CELSIUS, domain: number(0) },
});
