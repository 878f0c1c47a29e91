// Splits a header's cell into words, with each unit and format under one spelling.
import { UNITS } from './units.js';

export const wordSet = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const FILLERS = wordSet('in true decimal');
const DIRECTIONS = wordSet('north east');

const FORMATS: readonly [RegExp, string][] = [
  // "Above sea level", as English, Italian, Spanish, Polish, German and Norwegian shorten it.
  [/(?<![a-z])m\.?(?:a\.?(?:m\.?)?s\.?l|s\.?[ln]\.?m|\.?n\.?p\.?m|o\.?h)(?![a-z])/i, ' m asl '],
  [
    /(?<![a-z])(?:a\. ?(?:m\. ?)?s\. ?l|m\. ?s\. ?l|s\.? ?[ln]\.? ?m|n\. ?p\. ?m|ü(?:ber|\.)? ?(?:nh?n|m(?:eer)?)|o\. ?h)(?![a-z])/i,
    ' asl ',
  ],
  [/(?<![a-z])d{2,3}\.mmss+/i, ' dd.mmss '],
  [/(?<![a-z])d{2,3}mmss(?:\.s+)?/i, ' ddmmss '],
  [/(?<![a-z])d{2,3}mm(?:\.m+)?/i, ' ddmm '],
  [/d'"|(?<![a-z])d{1,3}[ :°-]+mm?(?:\.m+)?(?:[ :'′-]+ss?(?:\.s+)?)?(?![a-z])/i, ' dms '],
  [/(?<![a-z])d{2,3}\.d+/i, ' dd '],
  [/\bus[ _-]?(?:survey )?f(?:ee|oo)?t|ft[ _-]?us\b|survey f(?:ee|oo)?t/i, ' usft '],
  [/naut(?:ical|\.)? mi(?:les?)?/i, ' nmi '],
  [/(?<![A-Za-z])NM(?![A-Za-z])/, ' nmi '],
  [/(?<=[([])in(?=[)\]])/, 'inch'],
  [/(?<!(?<![a-z])n ?)\/ ?(?:s|sec|h|hr|min|y|yr|a)(?![a-z])/i, ' rate '],
  [
    /j ?2000|(?<![a-z])(?:eci|gcr[fs]|icr[fs]|eme ?2000|cirs|tod|tete)(?![a-z])|inertial/i,
    ' inertial ',
  ],
];

// As in databases' names: ELEVFT, altitudemsl, LATDD.
const RUN_TOGETHER =
  /(?<![a-z])(altitude|alt|elevation|elev|height|hgt|latitude|lat|longitude|lon|long)(a?msl|asl|agl|hae)?(m|ft|feet|met(?:er|re)s|[kcm]m|dd|deg|rad)?(a?msl|asl|agl|hae)?(?![a-z])/;

export function wordsOf(text: string): string[] {
  const spaced = FORMATS.reduce((changed, [format, word]) => changed.replace(format, word), text)
    .replace(/(?<=\p{L})['’]s\b/gu, '')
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
    )
    .replace(RUN_TOGETHER, '$1 $2 $3 $4');
  const words = (spaced.match(/dd\.mmss|(?:deg)?e[67](?!\d)|\p{L}+|\d+/gu) ?? []).filter(
    (word) => !FILLERS.has(word),
  );
  // Beside another word they only say which way is positive, as it is already.
  const others = words.filter((word) => !DIRECTIONS.has(word));
  return others.every((word) => UNITS.has(word)) && DIRECTIONS.has(words[0]) ? words : others;
}
