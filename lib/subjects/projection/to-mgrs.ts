import { checkAngles, checkInteger, defineReduction, readRows } from '../../runtime/index.js';
import type {
  AnglesOption,
  BackendOption,
  Given,
  OneOrMany,
  OptionSet,
} from '../../runtime/index.js';
import { LAT_LON, type LatLon } from '../geodetic/index.js';
import type { Utm } from './kinds.js';
import { bandOf, BANDS, POLAR_BANDS, polarBand, SQUARE, squaresOf } from './mgrs-letters.js';
import type { Lettering } from './mgrs-letters.js';
import { toUtm } from './utm.js';

export interface MgrsOptions extends AnglesOption, BackendOption {
  /** Digits per axis, from 0 (100 km) to 8 (1 mm). The default is 5, a metre. */
  digits?: number;
}

const MOST_DIGITS = 8;
const MILLIMETRES_IN_SQUARE = 1e8;
// In millimetres, by the number of digits.
const LAST_DIGIT = [1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];
const ZERO = 48;
// References are cut from one string for this many rows, which is far quicker than joining each.
const ROWS_IN_STRING = 256;
const ASCII = new TextDecoder();

/** Writes one axis of a reference: its square's letter at `letterAt`, and its digits from `at`. */
function writeAxis(
  codes: Uint8Array,
  letterAt: number,
  at: number,
  digits: number,
  metres: number,
  { letters, first }: Lettering,
): void {
  const millimetres = Math.floor(Math.round(metres * 1e6) / 1e3);
  const square = (millimetres / MILLIMETRES_IN_SQUARE) | 0;
  codes[letterAt] = letters.charCodeAt((square - first) % letters.length);
  let rest = ((millimetres - square * MILLIMETRES_IN_SQUARE) / LAST_DIGIT[digits]) | 0;
  for (let place = digits - 1; place >= 0; place--) {
    const tens = (rest / 10) | 0;
    codes[at + place] = ZERO + rest - 10 * tens;
    rest = tens;
  }
}

function references(
  lat: Float64Array,
  utm: Record<keyof Utm, ArrayLike<number>>,
  { digits, quarterTurn }: Settings,
): string[] {
  const texts = new Array<string>(lat.length);
  const width = 5 + 2 * digits;
  const codes = new Uint8Array(Math.min(lat.length, ROWS_IN_STRING) * width);
  for (let first = 0; first < lat.length; first += ROWS_IN_STRING) {
    const end = Math.min(first + ROWS_IN_STRING, lat.length);
    for (let i = first, at = 0; i < end; i++, at += width) {
      if (Number.isNaN(utm.zone[i])) continue;
      const zone = utm.zone[i] | 0;
      const degrees = quarterTurn === 90 ? lat[i] : (lat[i] / quarterTurn) * 90;
      // To the nearest micrometre: a square's own corner comes back from its latitude and
      // longitude a few nanometres short as often as not.
      const easting = Math.round(utm.easting[i] * 1e6) / 1e6;
      const band = zone === 0 ? polarBand(utm.hemisphere[i], easting) : bandOf(degrees);
      const { columns, rows } = squaresOf(zone, band);
      // Just south of the equator, a northing can round up to that of the equator itself.
      const northing = Math.min(utm.northing[i], 100 * SQUARE - 1e-6);
      codes[at] = ZERO + ((zone / 10) | 0);
      codes[at + 1] = ZERO + (zone % 10);
      codes[at + 2] = (zone === 0 ? POLAR_BANDS : BANDS).charCodeAt(band);
      writeAxis(codes, at + 3, at + 5, digits, easting, columns);
      writeAxis(codes, at + 4, at + 5 + digits, digits, northing, rows);
    }
    const text = ASCII.decode(codes);
    for (let i = first, at = 0; i < end; i++, at += width) {
      const zone = utm.zone[i];
      texts[i] = Number.isNaN(zone) ? '' : text.slice(zone === 0 ? at + 2 : at, at + width);
    }
  }
  return texts;
}

interface Settings {
  readonly digits: number;
  readonly shared: AnglesOption & BackendOption;
  readonly quarterTurn: number;
}

const MGRS_OPTIONS: OptionSet<MgrsOptions, Settings> = {
  names: ['digits', 'angles', 'backend'],
  parameters: ({ digits = 5, angles, backend }) => ({
    digits: checkInteger('options.digits', digits, 0, MOST_DIGITS),
    shared: { angles, backend } as MgrsOptions,
    quarterTurn: checkAngles(angles).quarterTurn,
  }),
};

/**
 * The MGRS reference of the square that holds a position, so its digits are truncated and not
 * rounded. Many positions give a list, with '' for any that is missing or not valid.
 *
 * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
 * @usage `({ lat, lon }, options?) => string | string[]`
 * @example
 * toMgrs({ lat: 48.8582, lon: 2.2945 }); // '31UDQ4825111932'
 * toMgrs({ lat: [48.8582, 88.5], lon: [2.2945, -40] }, { digits: 2 }); // ['31UDQ4811', 'YYF9272']
 */
export const toMgrs = defineReduction({
  arguments: {
    'the position': (name, given, { quarterTurn }) => readRows(name, LAT_LON, given, quarterTurn),
  },
  options: MGRS_OPTIONS,
  reduce({ 'the position': places }, settings) {
    const [lat, lon] = places.columns;
    const [oneLat, oneLon] = places.numbers;
    if (oneLat === undefined || oneLon === undefined)
      return references(
        lat,
        toUtm({ lat: oneLat ?? lat, lon: oneLon ?? lon }, settings.shared),
        settings,
      );
    const { zone, hemisphere, easting, northing } = toUtm(
      { lat: oneLat, lon: oneLon },
      settings.shared,
    );
    return references(
      lat,
      { zone: [zone], hemisphere: [hemisphere], easting: [easting], northing: [northing] },
      settings,
    )[0];
  },
}) as <C = never, R = never, F = never>(
  position: Given<LatLon, 'typed', C, R, F>,
  options?: MgrsOptions,
) => OneOrMany<C | R | F, string, string[]>;
