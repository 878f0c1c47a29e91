import { outOfRange, readOptions, wrongType } from '../../runtime/index.js';
import type { AnglesOption, BackendOption, Columns } from '../../runtime/index.js';
import type { LatLon } from '../geodetic/index.js';
import type { Utm } from './kinds.js';
import { bandEdges, BANDS, POLAR_BANDS, SQUARE, squaresOf } from './mgrs-letters.js';
import { fromUtm } from './utm.js';

const LONGEST = 100;
const MOST_DIGITS = 11;
const ROWS_IN_CYCLE = 20;
const ROWS_PER_DEGREE = 1.11;
const SOUTHERN_EQUATOR = 100;

/** Whether a square, counted from the equator and the false origin, has any part in a band. */
function touchesBand(column: number, row: number, band: number): boolean {
  const [south, north] = bandEdges(band);
  if (row < 0 !== south < 0) return false;
  // A square reaches furthest toward the pole at its corner nearest the central meridian.
  const [out, up] = [column < 5 ? 4 - column : column - 5, row < 0 ? -1 - row : row];
  const latitudeAt = (columns: number, rows: number): number =>
    fromUtm({ zone: 31, hemisphere: 1, easting: (5 + columns) * SQUARE, northing: rows * SQUARE })
      .lat;
  const [nearest, furthest] = south < 0 ? [-north, -south] : [south, north];
  return latitudeAt(out, up + 1) > nearest && latitudeAt(out + 1, up) < furthest;
}

const knownRows = new Map<number, number>();

/** Row letters repeat, and the band tells which is meant. NaN if none of them is in the band. */
function rowInBand(column: number, rowInCycle: number, band: number): number {
  const key = (band * 10 + column) * ROWS_IN_CYCLE + rowInCycle;
  let row = knownRows.get(key);
  if (row === undefined) {
    const [south, north] = bandEdges(band);
    const middle = (ROWS_PER_DEGREE * (south + north)) / 2;
    row = rowInCycle + ROWS_IN_CYCLE * Math.round((middle - rowInCycle) / ROWS_IN_CYCLE);
    if (!touchesBand(column, row, band)) row = NaN;
    else if (row < 0) row += SOUTHERN_EQUATOR;
    knownRows.set(key, row);
  }
  return row;
}

const [SPACE, ZERO, A] = [32, 48, 65];
const LOWER_CASE = 32;
const FORM = "of a zone, three letters and digits, such as '31U DQ 48251 11932'";

/** Reads one reference after another, and holds the centre of the last. */
class ReferenceReader implements Utm {
  zone = NaN;
  hemisphere = NaN;
  easting = NaN;
  northing = NaN;
  // The text without its spaces: digits as their values, and letters as upper-case codes.
  readonly #symbols: number[] = [];

  /** Says what the reference should have had, if anything. */
  read(text: string): string | undefined {
    if (text.length > LONGEST) return `of at most ${LONGEST} characters`;
    const symbols = this.#symbols;
    let [count, letters, lettersEnd, gaps, lastGap] = [0, 0, 0, 0, 0];
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const upper = code & ~LOWER_CASE;
      if (code >= ZERO && code < ZERO + 10) {
        symbols[count++] = code - ZERO;
      } else if (upper >= A && upper < A + 26) {
        if (letters++ > 0 && lettersEnd < count) return FORM;
        symbols[count++] = upper;
        lettersEnd = count;
      } else if (code !== SPACE && !/\s/.test(text[i])) {
        return FORM;
      } else if (
        letters === 3 &&
        count > lettersEnd &&
        count > lastGap &&
        /\d/.test(text.slice(i))
      ) {
        gaps++;
        lastGap = count;
      }
    }
    if (letters !== 3) return FORM;
    const digits = (count - lettersEnd) / 2;
    const wrongSquare = this.#readSquare(lettersEnd - 3);
    if (wrongSquare) return wrongSquare;
    // '123 45678' has an even number of digits, and would be read as 1234 and 5678.
    if (!Number.isInteger(digits) || (gaps === 1 && lastGap !== lettersEnd + digits))
      return 'with as many digits of northing as of easting';
    if (digits > MOST_DIGITS) return `with at most ${MOST_DIGITS} digits for each axis`;
    this.easting += this.#offset(lettersEnd, digits);
    this.northing += this.#offset(lettersEnd + digits, digits);
    return undefined;
  }

  #readSquare(zoneDigits: number): string | undefined {
    const symbols = this.#symbols;
    const zone =
      zoneDigits === 0 ? 0 : zoneDigits === 1 ? symbols[0] : 10 * symbols[0] + symbols[1];
    if (zoneDigits > 2 || zone > 60 || (zoneDigits > 0 && zone < 1))
      return 'whose zone is from 1 to 60';
    const letter = (at: number): string => String.fromCharCode(symbols[zoneDigits + at]);
    const band = indexOfCode(zone ? BANDS : POLAR_BANDS, symbols[zoneDigits]);
    if (band < 0)
      return zone ? `whose band is one of ${BANDS}` : 'that starts with a zone, or A, B, Y or Z';
    const { columns, rows } = squaresOf(zone, band);
    const across = indexOfCode(columns.letters, symbols[zoneDigits + 1]);
    const up = indexOfCode(rows.letters, symbols[zoneDigits + 2]);
    if (across < 0 || up < 0) {
      const [which, { letters }] = across < 0 ? ['column', columns] : ['row', rows];
      return `whose ${which} letter, in ${symbols.slice(0, zoneDigits).join('')}${letter(0)}, is one of ${letters}`;
    }
    const column = columns.first + across;
    const row = zone ? rowInBand(column, up, band) : rows.first + up;
    if (Number.isNaN(row)) return `whose square lies in its band, ${letter(0)}`;
    this.zone = zone;
    this.hemisphere = letter(0) >= 'N' ? 1 : -1;
    this.easting = column * SQUARE;
    this.northing = row * SQUARE;
    return undefined;
  }

  /** The metres from a square's corner to the centre of what the digits name. */
  #offset(at: number, digits: number): number {
    let [value, parts] = [0, 1];
    for (let i = 0; i < digits; i++, parts *= 10) value = 10 * value + this.#symbols[at + i];
    return ((value + 0.5) * SQUARE) / parts;
  }
}

function indexOfCode(letters: string, code: number): number {
  return letters.indexOf(String.fromCharCode(code));
}

function readOrThrow(reader: ReferenceReader, text: unknown, index?: number): void {
  const expected = typeof text === 'string' ? reader.read(text) : '';
  if (expected === undefined) return;
  const name = index === undefined ? 'the text' : `texts[${index}]`;
  throw (expected ? outOfRange : wrongType)(name, `an MGRS reference ${expected}`.trim(), text);
}

/**
 * The centre of the square that an MGRS reference names, in any case and spacing. A list gives
 * columns, with NaN for null and ''.
 *
 * @throws RangeError for a malformed reference, even in a list.
 * @example
 * fromMgrs('33u xp'); // { lat: 48.28541578, lon: 17.02207097 }
 * [...fromMgrs(['31UDQ4825111932', '']).lat]; // [48.85820, NaN]
 */
export function fromMgrs<Texts extends string | readonly (string | null)[]>(
  text: Texts,
  options?: AnglesOption & BackendOption,
): [Texts] extends [string] ? LatLon : Columns<LatLon>;
export function fromMgrs(
  given: unknown,
  options?: AnglesOption & BackendOption,
): LatLon | Columns<LatLon> {
  readOptions({ names: ['angles', 'backend'], parameters: () => undefined }, options);
  const centre = new ReferenceReader();
  if (!Array.isArray(given)) {
    readOrThrow(centre, given);
    return fromUtm(centre, options);
  }
  const [zone, hemisphere, easting, northing] = [0, 1, 2, 3].map(() =>
    new Float64Array(given.length).fill(NaN),
  );
  for (let i = 0; i < zone.length; i++) {
    const text: unknown = given[i];
    if (text === null || text === '') continue;
    readOrThrow(centre, text, i);
    zone[i] = centre.zone;
    hemisphere[i] = centre.hemisphere;
    easting[i] = centre.easting;
    northing[i] = centre.northing;
  }
  return fromUtm({ zone, hemisphere, easting, northing }, options);
}
