// Typed text becomes a table of one row, and so gets the checks and warnings that a file does.
import { describeCrs } from 'pelorus/crs';
import { fromMgrs } from 'pelorus/projection';
import { SURFACE } from '../../lib/files/reading/doubts.js';
import { parsePosition } from '../../lib/subjects/navigation/text/parse-coordinates.js';
import { inPageWords } from './advice.js';
import type { Input } from './input.js';

interface Row {
  readonly from: string;
  readonly cells: Readonly<Record<string, number | string | undefined>>;
  /** What the text was taken for. */
  readonly meaning: string;
  /** Something else that it could be. */
  readonly doubt?: string;
  /** What to type instead, should the library doubt it. */
  readonly hint?: string;
}

const REAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MGRS = /^\d{0,2}[a-z]{3}\d*$/i;
const UTM_ZONE = /^(\d\d?) ?(north|south|[a-z])[\s,;]+(?=\d{5})/i;
const KILOMETRES = /\s*km$/i;
const HEIGHT = 'height (m)';
const UTM_HINT =
  'For UTM, start with the zone and its hemisphere or band: 31 north 448252 5411933.';

/** None unless the text holds nothing else. */
function numbersIn(text: string): number[] {
  // Beside a bare space, a comma between digits may be a decimal mark.
  if (/\d,\d/.test(text) && /\d\s+[\d+-]/.test(text)) return [];
  const words = text.split(/\s*[,;]\s*|\s+/);
  return words.every((word) => REAL.test(word)) ? words.map(Number) : [];
}

const areDegrees = ([lat, lon]: number[]): boolean => Math.abs(lat) <= 90 && Math.abs(lon) <= 360;
const areUtm = (easting: number, northing: number, other: number): boolean =>
  easting > 1e5 && easting < 9e5 && northing >= 0 && northing <= 1e7 && Math.abs(other) < 1e4;

function geographic(text: string, from: string): Row {
  const numbers = numbersIn(text);
  const { lat, lon, height } =
    numbers.length === 3
      ? { ...parsePosition(`${numbers[0]}, ${numbers[1]}`), height: numbers[2] }
      : parsePosition(text);
  const place = `latitude ${+lat.toFixed(7)}°, longitude ${+lon.toFixed(7)}°`;
  return {
    from,
    cells: { lat, lon, [HEIGHT]: height },
    meaning: height === undefined ? place : `${place}, height ${height} m`,
  };
}

function projected(text: string, from: string): Row {
  const numbers = numbersIn(text);
  if (numbers.length !== 2 && numbers.length !== 3)
    throw new RangeError(`${from} needs an easting and a northing, and may have a height.`);
  const [easting, northing, height] = [numbers[0], numbers[1], numbers.at(2)];
  const place = `easting ${easting}, northing ${northing}`;
  return {
    from,
    cells: { easting, northing, [HEIGHT]: height },
    meaning: height === undefined ? place : `${place}, height ${height} m`,
  };
}

function geocentric(text: string, from: string): Row {
  const numbers = numbersIn(text.replace(KILOMETRES, ''));
  if (numbers.length !== 3) throw new RangeError('An ECEF position needs X, Y and Z.');
  const [x, y, z] = numbers;
  const unit = KILOMETRES.test(text) ? 'km' : 'm';
  return {
    from,
    cells: { [`x (${unit})`]: x, [`y (${unit})`]: y, [`z (${unit})`]: z },
    meaning: `ECEF X ${x}, Y ${y}, Z ${z}, in ${unit === 'm' ? 'metres' : 'kilometres'}`,
  };
}

function utm(text: string, [start, zone, side]: RegExpExecArray): Row {
  const { cells, meaning } = projected(text.slice(start.length), 'UTM');
  const letter = side.toUpperCase();
  if (letter === 'S')
    throw new RangeError(
      `S could be the southern hemisphere, or band S in the northern. Write ${zone} south or ${zone} north.`,
    );
  return {
    from: 'utm',
    cells: { zone, hemisphere: letter, ...cells },
    meaning: `UTM zone ${zone} ${letter < 'N' || letter === 'SOUTH' ? 'south' : 'north'}, ${meaning}`,
  };
}

/** Three numbers that could be either are ECEF only if that puts them on the ground. */
function threeNumbers(text: string, [a, b, c]: number[]): Row {
  const radius = Math.hypot(a, b, c);
  if (!areDegrees([a, b])) {
    const mayBeUtm = areUtm(a, b, c) || areUtm(b, c, a);
    return {
      ...geocentric(text, 'ecef'),
      doubt: mayBeUtm ? `It could be UTM. ${UTM_HINT}` : undefined,
      hint: 'For ECEF in kilometres, end with km. For a grid, choose an input system.',
    };
  }
  if (radius < SURFACE[0]) return geographic(text, 'geodetic');
  return radius < SURFACE[1]
    ? {
        ...geocentric(text, 'ecef'),
        doubt: 'For a latitude, a longitude and a height, choose EPSG:4979 as the input system.',
      }
    : { ...geographic(text, 'geodetic'), doubt: 'For ECEF, choose EPSG:4978 as the input system.' };
}

function detect(text: string): Row {
  const zone = UTM_ZONE.exec(text);
  if (zone) return utm(text, zone);
  if (MGRS.test(text.replace(/\s/g, '')))
    return { from: 'geodetic', cells: { ...fromMgrs(text) }, meaning: 'an MGRS reference' };
  if (KILOMETRES.test(text)) return geocentric(text, 'ecef');
  const numbers = numbersIn(text);
  if (numbers.length === 3) return threeNumbers(text, numbers);
  if (numbers.length === 2 && numbers.every((number) => Math.abs(number) > 360))
    throw new RangeError(
      `These are too large for degrees. For an easting and a northing, choose an input system. ${UTM_HINT}`,
    );
  return geographic(text, 'geodetic');
}

/** The visitor has seen no table, and so no line of one. */
const withoutLine = (message: string): string =>
  message
    .replace(/^Line 2 is(?: the first)?/, 'It is')
    .replace(/ Such rows are/, ' It is')
    .replace(/line 2 is/, 'it is')
    .replace(/^1 bad row.*\n *line 2: /, 'It cannot be converted: ');

export function typedInput(given: string, system: string | undefined): Input {
  const text = given.trim();
  const { from, cells, meaning, doubt, hint } = system
    ? { geographic, projected, geocentric }[describeCrs(system).kind](text, system)
    : detect(text);
  const known = Object.entries(cells).filter(([, value]) => value !== undefined);
  return {
    content: new Blob([
      `${known.map(([name]) => name).join()}\n${known.map(([, value]) => value).join()}\n`,
    ]),
    from,
    reading: `Read as ${meaning}${system ? `, in ${system}` : ''}.${doubt ? ` ${doubt}` : ''}`,
    reword: (messages) => inPageWords(messages.map(withoutLine), hint),
  };
}
