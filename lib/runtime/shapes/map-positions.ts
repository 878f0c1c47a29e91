import { isColumn, toColumn, type Column } from '../check/columns.js';
import { checkRecord, outOfRange, wrongLength, wrongType } from '../check/errors.js';
import { walkGeoJson } from './geojson.js';

/** Results in GeoJSON's order. With `solid`, the third number is given even to a pair. */
const ORDERS: readonly { keys: readonly string[]; solid: boolean }[] = [
  { keys: ['lon', 'lat', 'height'], solid: false },
  { keys: ['easting', 'northing', 'height'], solid: false },
  { keys: ['x', 'y', 'z'], solid: true },
  { keys: ['east', 'north', 'up'], solid: true },
  { keys: ['north', 'east', 'down'], solid: true },
  { keys: ['azimuth', 'elevation', 'range'], solid: true },
];

function orderOf(result: Record<string, unknown>): (typeof ORDERS)[number] {
  const has = (key: string): boolean => result[key] !== undefined;
  const order =
    ORDERS.find(({ keys, solid }) => keys.slice(0, solid ? 3 : 2).every(has)) ??
    ORDERS.find(({ keys }) => has(keys[0]) && has(keys[1]) && keys[0] !== 'north');
  if (!order) {
    const expected = ORDERS.map(({ keys }) => `{ ${keys.slice(0, 2).join(', ')}, … }`).join(', ');
    throw wrongType('the result', `the columns ${expected}`, result);
  }
  // East comes first, as in every GeoJSON position.
  if (order.keys[0] === 'north') return { keys: ['east', 'north', 'down'], solid: true };
  return !order.solid && has('elevation') && !has('height')
    ? { keys: [order.keys[0], order.keys[1], 'elevation'], solid: false }
    : order;
}

/** Eastings of different zones would be drawn on one plane. */
function refuseMixedZones(result: Record<string, unknown>): void {
  for (const key of ['zone', 'hemisphere']) {
    if (!isColumn(result[key])) continue;
    const known = toColumn(key, result[key]).filter((x) => !Number.isNaN(x));
    const other = known.find((x) => x !== known[0]);
    if (other !== undefined)
      throw outOfRange(
        `every ${key}`,
        `${known[0]}, like the first: force one by the option ${key}`,
        other,
      );
  }
}

/** A GeoJSON object that has a `bbox`, with the range of its positions in order of visit. */
interface Boxed {
  readonly copy: Record<string, unknown>;
  readonly first: number;
  readonly end: number;
}

function recomputeBox(
  { copy, first, end }: Boxed,
  positions: readonly unknown[][],
  isGeodetic: boolean,
): void {
  const least = [Infinity, Infinity, Infinity];
  const most = [-Infinity, -Infinity, -Infinity];
  // A box across longitude 180 runs from the least eastern longitude to the greatest western one.
  let [west, east] = [Infinity, -Infinity];
  let axes = 3;
  for (let i = first; i < end; i++) {
    const position = positions[i] as number[];
    axes = Math.min(axes, position.length);
    for (let axis = 0; axis < axes; axis++) {
      if (position[axis] < least[axis]) least[axis] = position[axis];
      if (position[axis] > most[axis]) most[axis] = position[axis];
    }
    if (position[0] >= 0) west = Math.min(west, position[0]);
    else if (position[0] < 0) east = Math.max(east, position[0]);
  }
  const old = Array.isArray(copy.bbox) ? (copy.bbox as number[]) : [];
  if (isGeodetic && old[0] > old[old.length / 2] && west - east > 180 && west - east <= 360)
    [least[0], most[0]] = [west, east];
  const box = [...least.slice(0, axes), ...most.slice(0, axes)];
  if (box.every(Number.isFinite)) copy.bbox = box;
  else delete copy.bbox;
}

/**
 * A copy of any GeoJSON object, or nested array of positions, with new coordinates. `convert` is
 * called once, with columns, in which a position of two numbers has height 0. Its results go back
 * with longitude, easting, east or x first. Pairs stay pairs unless the result is ECEF or local,
 * and each `bbox` is recomputed. Nesting is limited to 64 deep.
 *
 * @throws TypeError for an unknown GeoJSON type, or a coordinate that is not a number.
 * @example
 * mapPositions({ type: 'Point', coordinates: [90, 0] }, (p) => geodeticToEcef(p));
 * // { type: 'Point', coordinates: [0, 6378137, 0] }
 */
export function mapPositions<GeoJson extends object>(
  geoJson: GeoJson,
  convert: (columns: { lat: Float64Array; lon: Float64Array; height: Float64Array }) => object,
): GeoJson {
  if (typeof convert !== 'function') throw wrongType('convert', 'a function', convert);
  const positions: unknown[][] = [];
  const boxed: Boxed[] = [];
  const root = walkGeoJson('geoJson', geoJson, {
    copies: true,
    object(copy) {
      const first = positions.length;
      return copy.bbox === undefined
        ? undefined
        : () => boxed.push({ copy, first, end: positions.length });
    },
    position(position: unknown[], place) {
      for (let i = 0; i < Math.max(2, Math.min(position.length, 3)); i++) {
        if (typeof position[i] !== 'number' && position[i] !== null)
          throw wrongType(`${place()}[${i}]`, 'a number', position[i]);
      }
      positions.push(position);
    },
  });
  const count = positions.length;
  const [lon, lat, height] = [0, 1, 2].map(() => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    const position = positions[i] as (number | null)[];
    lon[i] = position[0] ?? NaN;
    lat[i] = position[1] ?? NaN;
    if (position.length > 2) height[i] = position[2] ?? NaN;
  }

  const result = checkRecord('the result', convert({ lat, lon, height }));
  const { keys, solid } = orderOf(result);
  refuseMixedZones(result);
  keys.forEach((key, axis) => {
    const given = result[key] as Column | number | undefined;
    if (given === undefined) return;
    const column =
      typeof given === 'number' ? new Float64Array(count).fill(given) : toColumn(key, given);
    if (column.length !== count) throw wrongLength(key, count, column.length);
    for (let i = 0; i < count; i++) {
      if (axis < 2 || solid || positions[i].length > 2) positions[i][axis] = column[i];
    }
  });
  for (const object of boxed) recomputeBox(object, positions, keys[0] === 'lon');
  return root as GeoJson;
}
