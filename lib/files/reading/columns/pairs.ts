// A whole position in one cell.
import { rangeError } from '../../../runtime/index.js';
import { parsePosition, plainTypography } from '../../../subjects/navigation/index.js';
import { AXIS_ORDERS, type AxisOrder, type ReadSettings } from '../../text/settings.js';
import type { Name } from './names.js';
import { GEODETIC_ROLES } from './roles.js';

export const LONGEST_CELL = 400;

export interface PairForm {
  /** That of bare numbers. Letters and notations such as WKT have their own. */
  readonly order: AxisOrder;
  /** Why it is that, if any cell of the sample depends on it. */
  readonly why?: string;
  /** Whether a height in the cell is read, or else is unwanted; otherwise it makes a bad row. */
  readonly allowsHeight: boolean;
}

/** The two or three numbers of a cell, if nothing in it says which is which. */
function bareParts(text: string): string[] | undefined {
  if (/[NSEW](?![+-]?\d)|^[NSEW@]|^[a-z]{3}|\d[+-]/i.test(text)) return undefined;
  const inside = text.replace(/^[([] ?(.*?) ?[)\]]$/, '$1');
  // The first divider that leaves a pair, since a comma may be a decimal mark too.
  const parts = [/ ?; ?/, / ?, /, inside.includes(' ') ? / ,| / : /,/]
    .map((divider) => inside.split(divider))
    .find(
      (some) =>
        some.length === 2 ||
        (some.length === 3 &&
          (text.startsWith('[') || /[,;]/.test(text)) &&
          /^\[|\..*\./.test(text)),
    );
  return parts?.map((part) => part.replace(/^"(.*)"$/, '$1'));
}

/** Throws a RangeError with the reason. */
export function parsePair(text: string, order: AxisOrder): ReturnType<typeof parsePosition> {
  const parts = bareParts(text);
  if (order === 'lat-lon' && parts?.length !== 3 && !text.startsWith('['))
    return parsePosition(text);
  if (!parts) {
    if (/[a-z@]|\d[+-]/i.test(text)) return parsePosition(text);
    throw rangeError('Expected two coordinates, separated by a comma', 'INVALID_DATA');
  }
  const [lat, lon] = order === 'lat-lon' ? parts : [parts[1], parts[0]];
  const height = parts.length === 3 ? Number(parts[2].replace(',', '.')) : undefined;
  if (Number.isNaN(height)) throw rangeError('Expected its height to be a number', 'INVALID_DATA');
  return { ...parsePosition(`${lat}; ${lon}`), height };
}

function tryPair(cell: string, order: AxisOrder): ReturnType<typeof parsePosition> | undefined {
  try {
    return cell.length <= LONGEST_CELL ? parsePair(plainTypography(cell), order) : undefined;
  } catch {
    return undefined;
  }
}

export const holdsPair = (cell: string): boolean =>
  /\d/.test(cell) && !/^[\d,]+$/.test(cell) && AXIS_ORDERS.some((order) => tryPair(cell, order));

export const holdsHeight = (cell: string): boolean =>
  AXIS_ORDERS.some((order) => tryPair(cell, order)?.height !== undefined);

function orderOfPairs(
  name: Name | undefined,
  bare: readonly string[],
  { axisOrder, nameOfSetting }: ReadSettings,
): [order: AxisOrder, why: string] {
  if (axisOrder) return [axisOrder, `as ${nameOfSetting('axisOrder')} says`];
  const [lat, lon] = GEODETIC_ROLES.map(
    ({ words }) => name?.words.findIndex((word) => words.includes(word)) ?? -1,
  );
  if (lat >= 0 && lon >= 0) return [lon < lat ? 'lon-lat' : 'lat-lon', 'as its name says'];
  const sizes = bare.map(
    (cell) => bareParts(cell)?.map((part) => Math.abs(parseFloat(part))) ?? [],
  );
  const [lonFirst, latFirst] = [0, 1].map((i) => sizes.filter((pair) => pair[i] > 90).length);
  // One slip among many rows is a bad row, and no evidence.
  if (Math.abs(latFirst - lonFirst) > bare.length / 5)
    return [latFirst > lonFirst ? 'lat-lon' : 'lon-lat', 'since the other is beyond ±90°'];
  return bare[0]?.startsWith('[')
    ? ['lon-lat', 'as in GeoJSON']
    : ['lat-lon', 'as positions are usually written'];
}

/** `cells` are the column's first. */
export function pairFormOf(
  name: Name | undefined,
  cells: readonly string[],
  settings: ReadSettings,
): PairForm {
  const bare = cells.filter((cell) => !/[a-df-z@]/i.test(cell));
  const [order, why] = orderOfPairs(name, bare, settings);
  return {
    order,
    why: bare.length > 0 ? why : undefined,
    allowsHeight: settings.columns.height === false,
  };
}
