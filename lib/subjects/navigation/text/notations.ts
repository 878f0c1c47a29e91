// Notations of a whole position that fix the order and the meaning of their numbers.
import type { LatLon } from '../../geodetic/index.js';

/** What the text should have been, to follow "Expected the coordinates to be". */
export type Refusal = string;

export interface Position extends LatLon {
  /** In metres, if the notation has one. */
  readonly height?: number;
}

const REAL = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const DIGITS = String.raw`\d+(?:\.\d+)?`;
const pattern = (source: string): RegExp => new RegExp(`^${source}$`, 'i');

// RFC 5870, with the zoom that map applications add.
const GEO_URI = pattern(
  `geo:(${REAL}), ?(${REAL})(?:,(${REAL}))?(?:;crs=wgs84)?(?:;u=${DIGITS})?(?:\\?z=${DIGITS})?`,
);
// From a map's address, where the last number is a zoom or the width of the view.
const AT = pattern(`@(${REAL}), ?(${REAL})(?:,${DIGITS}[zm])?`);
const WKT = pattern(`(?:SRID=4326; ?)?POINT ?(?:Z ?)?\\( ?(${REAL}) (${REAL})(?: (${REAL}))? ?\\)`);
const ISO_6709 = pattern(
  `([+-])(${DIGITS})([+-])(${DIGITS})([+-]${DIGITS})?(?:CRS(?:WGS_?84|EPSG:?(?:4326|4979)))?/?`,
);
// As in flight plans and NMEA sentences.
const LETTERS_AFTER = pattern(`(${DIGITS})[ ,]?([NS])[ ,/]{0,2}(${DIGITS})[ ,]?([EW])`);
const LETTERS_BEFORE = pattern(`([NS]) ?(${DIGITS})[ ,/]{0,2}([EW]) ?(${DIGITS})`);

const wholeDigits = (number: string): number => number.split('.')[0].length;

/** DD, DDMM or DDMMSS, and a longitude with one more digit. Undefined if they are not that. */
function unpack(
  latSign: string,
  lat: string,
  lonSign: string,
  lon: string,
): LatLon | Refusal | undefined {
  const digits = wholeDigits(lat);
  if (![2, 4, 6].includes(digits) || wholeDigits(lon) !== digits + 1) return undefined;
  const [north, east] = [lat, lon].map((number, extra) => {
    const cuts = [0, 2 + extra, 4 + extra].slice(0, digits / 2);
    const [degrees, ...parts] = cuts.map((cut, i) => Number(number.slice(cut, cuts[i + 1])));
    const fits = parts.every(
      (part, i) =>
        part < 60 || (part === 60 && i === parts.length - 1 && (i > 0 || number.includes('.'))),
    );
    return fits ? degrees + ((parts[0] ?? 0) + (parts[1] ?? 0) / 60) / 60 : NaN;
  });
  if (Number.isNaN(north + east)) return 'written with minutes and seconds below 60';
  const signed = (sign: string, size: number): number => (/[-SW]/i.test(sign) ? 0 - size : size);
  return { lat: signed(latSign, north), lon: signed(lonSign, east) };
}

const withHeight = (point: LatLon, height: string | undefined): Position =>
  height === undefined ? point : { ...point, height: Number(height) };

/** Undefined if the text is in none of them. The ranges are still to be checked. */
export function readNotation(text: string): Position | Refusal | undefined {
  let match = GEO_URI.exec(text) ?? AT.exec(text);
  if (match) return withHeight({ lat: Number(match[1]), lon: Number(match[2]) }, match[3]);
  if (/^geo:/i.test(text)) return 'a geo: URI of numbers in WGS84, with no query';
  if ((match = WKT.exec(text)))
    return withHeight({ lat: Number(match[2]), lon: Number(match[1]) }, match[3]);
  if (/^(?:SRID|POINT)/i.test(text)) return 'POINT(longitude latitude) in WGS84';
  if ((match = ISO_6709.exec(text))) {
    const point = unpack(match[1], match[2], match[3], match[4]);
    return typeof point === 'object'
      ? withHeight(point, match[5])
      : (point ?? 'in ISO 6709, with one more digit of degrees in the longitude');
  }
  if ((match = LETTERS_AFTER.exec(text))) return unpack(match[2], match[1], match[4], match[3]);
  if ((match = LETTERS_BEFORE.exec(text))) return unpack(match[1], match[2], match[3], match[4]);
  return undefined;
}
