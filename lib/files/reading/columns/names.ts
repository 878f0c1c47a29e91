// Takes a header's cell apart: "ECEF X (km)" is the words "ecef" and "x", in kilometres.
import { ODD_FACTOR, takeFactor, withoutCircumstances } from './factors.js';
import { OTHER_UNITS, UNITS, type Unit } from './units.js';
import { wordSet, wordsOf } from './words.js';

export interface Name {
  readonly text: string;
  readonly words: readonly string[];
  readonly unit?: Unit;
  /** It is a key within one of a JSON row's members. */
  readonly isNested?: boolean;
  /** A number that is no power of ten stands before the unit, and might or might not scale it. */
  readonly hasOddFactor?: boolean;
  /** The words in brackets, other than the unit. */
  readonly remarks?: readonly string[];
  /** What stands where a unit would, and is neither a unit nor a remark that we know. */
  readonly strangeRemark?: string;
  /** A unit that cannot be read. */
  readonly unknown?: string;
}

const LONGEST_NAME = 200;
/** What people put in brackets that is no unit. So is any word with a number after it, as NAD83. */
const REMARKS =
  wordSet(`msl amsl asl agl hae ahd odn nap nn nhn navd ngvd wgs nad itrf etrs etrf gda egm grs
  ecef ecf itrs epsg utm gps gnss rtk ellipsoid ellipsoidal ell ellip geoid geodetic geographic orthometric ortho
  geometric geocentric above mean sea level ground datum of the from to at per and or n s e w x y z north south east
  west positive negative pos up down signed magnetic mag t clockwise cw antenna marker estimated est approx measured
  observed computed calculated corrected raw filtered smoothed average avg mid start end centre center final
  optional required lat lon long latitude longitude h height altitude elevation baro barometric wind blowing
  float double number numeric int integer text teme local grid cog compass meteorological oceanographic hi high low
  max peak gust prevailing relative apparent absolute vector scalar instantaneous geocoded centroid original
  srtm dem dtm dsm lidar adjusted approximate surveyed`);

const lengthsAmong = (words: readonly string[]): number =>
  new Set(words.map((word) => UNITS.get(word)).filter((unit) => unit?.dimension === 'length')).size;

const isRemark = (word: string, i: number, words: readonly string[]): boolean =>
  REMARKS.has(word) || /^\d/.test(word) || /^\d/.test(words[i + 1] ?? '');

export function parseName(text: string): Name {
  // Most cells of most lines are not names at all.
  if (!/[\p{L}°]/u.test(text)) return { text, words: text.match(/\d+/g)?.slice(0, 8) ?? [] };
  const plain = text
    .slice(0, LONGEST_NAME)
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize('NFKC').replace('−', '-')}`);
  const short = /[([{]/.test(plain) ? withoutCircumstances(plain) : plain;
  const [factor, rest] = /\d|[sS]/.test(short) ? takeFactor(short) : [1, short];
  const words = wordsOf(rest);
  const last = words.findLastIndex((word, i) => i > 0 && UNITS.has(word));
  const stated = UNITS.get(last < 0 ? (factor <= 1e-4 ? 'deg' : '') : words[last]);
  const bracketed = short.match(/(?<=[([{])[^)\]}]+/g)?.join(' ');
  if (Number.isNaN(factor) || (factor !== 1 && !stated) || lengthsAmong(words.slice(1)) > 1)
    return { text, words: words.filter((_, i) => i !== last), unknown: bracketed ?? short };
  const remarks = wordsOf(bracketed ?? '').filter((word) => !UNITS.has(word));
  if (!stated) {
    const isUnit =
      /[%‰]|^['"′″]$/.test(bracketed ?? '') || remarks.some((word) => OTHER_UNITS.has(word));
    if (isUnit) return { text, words, remarks, unknown: bracketed };
    return { text, words, remarks, strangeRemark: remarks.every(isRemark) ? undefined : bracketed };
  }
  const unit =
    factor === 1
      ? stated
      : {
          ...stated,
          name: `${factor} ${stated.name}`,
          size: stated.size * factor,
          base: stated.size,
        };
  return {
    text,
    words: words.filter((_, i) => i !== last),
    unit,
    remarks,
    hasOddFactor: ODD_FACTOR.test(rest),
  };
}

/** A cell of a row of units, as it would read in brackets after a name. */
export function parseUnitCell(text: string): Name {
  const name = parseName(`it (${text.replace(/[()[\]{}]/g, ' ').trim()})`);
  // Nothing but a unit belongs there.
  return { ...name, text, words: name.words.slice(1), unknown: name.unknown ?? name.strangeRemark };
}

/** Whether it has a number that is neither a factor nor part of a name such as WGS 84. */
export function holdsValue({ words }: Name): boolean {
  const first = words.findIndex((word) => /^\d/.test(word));
  return first === 0 || (first > 0 && /^(?:.|south|west)$/.test(words[first - 1]));
}

/** The unit, if the cell holds one and at most remarks. */
export function parseUnit(text: string): Unit | undefined {
  const name = parseUnitCell(text);
  const { unit, words } = name;
  // In "dir (10 deg)" the number does not make a remark of the name, as it does in NAD83.
  const isNamed = wordsOf(text.replace(/\p{L}*\d+/gu, ' ')).some(
    (word) => !UNITS.has(word) && !REMARKS.has(word) && words.includes(word),
  );
  return words.every(isRemark) &&
    !isNamed &&
    !holdsValue(name) &&
    !words.some(
      (word) =>
        /^(?:[xyzh]|l[ao]|height|alt|elev)/.test(word) && word !== 'level' && word !== 'hae',
    )
    ? unit
    : undefined;
}
