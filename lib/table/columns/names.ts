// Takes a header's cell apart: "ECEF X (km)" is the words "ecef" and "x", in kilometres.
import { UNITS, type Unit } from './units.js';

export interface Name {
  readonly text: string;
  readonly words: readonly string[];
  readonly unit?: Unit;
  /** What stands where a unit would, and is neither a unit nor a remark that we know. */
  readonly unknown?: string;
}

export const wordSet = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const LONGEST_NAME = 200;
const FILLERS = wordSet('in true decimal');
const DIRECTIONS = wordSet('north east');
/** What people put in brackets that is no unit. So is any word with a number after it, as NAD83. */
const REMARKS =
  wordSet(`msl amsl asl agl hae ahd odn nap nn nhn navd ngvd wgs nad itrf etrs etrf gda egm grs
  ecef ecf itrs epsg utm gps gnss rtk ellipsoid ellipsoidal ell ellip geoid geodetic geographic orthometric ortho
  geometric geocentric above mean sea level ground datum of the from to at per and or n s e w x y z north south east
  west positive negative pos up down signed magnetic mag t clockwise cw antenna marker estimated est approx measured
  observed computed calculated corrected raw filtered smoothed average avg mid start end centre center final
  optional required lat lon long latitude longitude h height altitude elevation baro barometric wind blowing
  float double number numeric int integer text teme local grid`);

const FORMATS: readonly [RegExp, string][] = [
  [/(?<![a-z])d{2,3}\.mmss+/i, ' dd.mmss '],
  [/(?<![a-z])d{2,3}mmss(?:\.s+)?/i, ' ddmmss '],
  [/(?<![a-z])d{2,3}mm(?:\.m+)?/i, ' ddmm '],
  [/d'"|(?<![a-z])d{1,3}[ :°-]+mm?(?:\.m+)?(?:[ :'′-]+ss?(?:\.s+)?)?(?![a-z])/i, ' dms '],
  [/(?<![a-z])d{2,3}\.d+/i, ' dd '],
  [/\bus[ _-]?(?:survey )?f(?:ee|oo)?t|ft[ _-]?us\b|survey f(?:ee|oo)?t/i, ' usft '],
  [/nautical miles?/i, ' nmi '],
  [/(?<![A-Za-z])NM(?![A-Za-z])/, ' nmi '],
  [/(?<=[([])in(?=[)\]])/, 'inch'],
  [/(?<!(?<![a-z])n ?)\/ ?(?:s|sec|h|hr|min|y|yr|a)(?![a-z])/i, ' rate '],
  [
    /j ?2000|(?<![a-z])(?:eci|gcr[fs]|icr[fs]|eme ?2000|cirs|tod|tete)(?![a-z])|inertial/i,
    ' inertial ',
  ],
];

function wordsOf(text: string): string[] {
  const spaced = FORMATS.reduce((changed, [format, word]) => changed.replace(format, word), text)
    .replace(/[°º]|deg[TNEM]\b/g, ' deg ')
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/(?<![a-z])(ecef|pos|teme)(?=[xyz](?![a-z]))/, '$1 ')
    .replace(
      /(?<![a-z])(gps|gnss|geo|baro)(?=(?:lat|latitude|lon|longitude|alt|altitude|height)(?![a-z]))/,
      '$1 ',
    )
    .replace(
      /(?<![a-z])([xyz]|lat|lon|alt)(?=(?:ecef|pos|km|ft|deg|rad|lon|lng|lat)(?![a-z]))/,
      '$1 ',
    );
  const words = (spaced.match(/dd\.mmss|(?:deg)?e[67](?!\d)|\p{L}+|\d+/gu) ?? []).filter(
    (word) => !FILLERS.has(word),
  );
  // Beside another word they only say which way is positive, as it is already.
  const others = words.filter((word) => !DIRECTIONS.has(word));
  return others.every((word) => UNITS.has(word)) && DIRECTIONS.has(words[0]) ? words : others;
}

const POWER = String.raw`1e[+-]?\d+|10\^[+-]?\d+|1\/10+|10+|0\.0*1`;
const MULTIPLES = { tens: 10, hundreds: 100, thousands: 1000, tenths: 0.1, hundredths: 0.01 };
const BEFORE_UNIT = new RegExp(
  String.raw`[([] ?(?:in )?[x×*]? ?(${POWER})(?:'?s)?(?![\d.])(?= ?(?:of )?[\p{L}°])`,
  'iu',
);
const AFTER_UNIT = new RegExp(String.raw`(?:[×*/]|(?<![a-z])x) ?(${POWER})(?![\d.])`, 'i');

const valueOf = (power: string): number =>
  power.startsWith('1/') ? 1 / Number(power.slice(2)) : Number(power.replace('10^', '1e'));

/** The factor that the text puts on its unit, or NaN if it could be either way up; and the rest. */
function takeFactor(text: string): [factor: number, rest: string] {
  const word = new RegExp(`(?<![a-z])(?:${Object.keys(MULTIPLES).join('|')})(?![a-z])`, 'i').exec(
    text,
  );
  if (word)
    return [MULTIPLES[word[0].toLowerCase() as keyof typeof MULTIPLES], text.replace(word[0], ' ')];
  const before = BEFORE_UNIT.exec(text);
  if (before) return [valueOf(before[1]), text.replace(before[0], '(')];
  const after = AFTER_UNIT.exec(text);
  if (!after) return [1, text];
  // "m × 100" is written for centimetres and for hectometres. No angle comes in millions of degrees.
  const large = Math.max(valueOf(after[1]), 1 / valueOf(after[1]));
  return [
    large >= 1e4 && /deg|°|lat|lon/i.test(text) ? 1 / large : NaN,
    text.replace(after[0], ' '),
  ];
}

const isRemark = (word: string, i: number, words: readonly string[]): boolean =>
  REMARKS.has(word) || /^\d/.test(word) || /^\d/.test(words[i + 1] ?? '');

export function parseName(text: string): Name {
  // Most cells of most lines are not names at all.
  if (!/[\p{L}°]/u.test(text)) return { text, words: text.match(/\d+/g)?.slice(0, 8) ?? [] };
  const short = text
    .slice(0, LONGEST_NAME)
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize('NFKC').replace('−', '-')}`);
  const [factor, rest] = /\d|[sS]/.test(short) ? takeFactor(short) : [1, short];
  const words = wordsOf(rest);
  const last = words.findLastIndex((word, i) => i > 0 && UNITS.has(word));
  const stated = UNITS.get(last < 0 ? (factor <= 1e-4 ? 'deg' : '') : words[last]);
  const bracketed = short.match(/(?<=[([{])[^)\]}]+/g)?.join(' ');
  if (Number.isNaN(factor) || (factor !== 1 && !stated))
    return { text, words: words.filter((_, i) => i !== last), unknown: bracketed ?? short };
  if (!stated)
    return {
      text,
      words,
      unknown: wordsOf(bracketed ?? '').every(isRemark) ? undefined : bracketed,
    };
  const unit = factor === 1 ? stated : { ...stated, size: stated.size * factor, base: stated.size };
  return { text, words: words.filter((_, i) => i !== last), unit };
}

/** A cell of a row of units, as it would read in brackets after a name. */
export function parseUnitCell(text: string): Name {
  const name = parseName(`it (${text.replace(/[()[\]{}]/g, ' ').trim()})`);
  return { ...name, text, words: name.words.slice(1) };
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
  return words.every(isRemark) &&
    !holdsValue(name) &&
    !words.some(
      (word) =>
        /^(?:[xyzh]|l[ao]|height|alt|elev)/.test(word) && word !== 'level' && word !== 'hae',
    )
    ? unit
    : undefined;
}
