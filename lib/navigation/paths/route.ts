// Routes as GeoJSON lines, cut at longitude 180 as RFC 7946 §3.1.9 asks.
import type { Column } from '../../backend/columns.js';
import { checkNumber, outOfRange } from '../../backend/errors.js';
import {
  checkAngles,
  checkOptions,
  checkUnit,
  type AnglesOption,
  type UnitOption,
} from '../../backend/options.js';
import { LAT_LON } from '../../geodetic/kinds.js';
import type { LatLon } from '../../geodetic/positions.js';
import { DEGREES, type AngleUnit } from '../../math/angle-unit.js';
import { longitudeDifference, wrapLongitude } from '../../math/bearing.js';
import type { OptionSet } from '../../rows/declaration.js';
import { checkField, fieldOf, outOfBounds } from '../../rows/field.js';
import { readColumns } from '../../rows/read-columns.js';
import { records } from '../../rows/records.js';
import type { Records, Strided } from '../../rows/shapes.js';
import type { Formula, Surface } from '../surface.js';

export type Waypoints =
  readonly LatLon[] | Records | { readonly lat: Column | Strided; readonly lon: Column | Strided };

export interface SpacingOption {
  /** The longest step between positions, in metres or `unit`. The default is one degree of arc. */
  spacing?: number;
}

/** A GeoJSON geometry. Positions are [longitude, latitude]. */
export type RouteGeometry =
  | { type: 'LineString'; coordinates: number[][] }
  | { type: 'MultiLineString'; coordinates: number[][][] };

export type Route<Options> = (
  waypoints: Waypoints,
  options?: Options & SpacingOption & AnglesOption & UnitOption,
) => RouteGeometry | null;

const MOST_POSITIONS = 1e6;
// Near a pole, steps are halved until none spans more degrees of longitude than this,
const WIDEST_STEP = 5;
// or is this many radians long (0.6 m), as when the route goes over the pole itself.
const SHORTEST_STEP = 1e-7;

/** In degrees, as GeoJSON is. None may be missing. */
function readWaypoints(waypoints: unknown, { quarterTurn }: AngleUnit): number[][] {
  const columns = readColumns(
    'waypoints',
    LAT_LON,
    Array.isArray(waypoints) ? records(waypoints) : waypoints,
  );
  if (columns[0].length < 2)
    throw outOfRange('the number of waypoints', 'at least 2', columns[0].length);
  const units = { metres: 1, quarterTurn, kernelQuarterTurn: 90 };
  const fields = Object.entries(LAT_LON).map(([name, quantity]) =>
    fieldOf({ name, quantity }, units),
  );
  return Array.from(columns[0], (_, i) => {
    const [lat, lon] = fields.map((field, f) => {
      const value = columns[f][i];
      const named = { ...field, name: `waypoints[${i}].${field.name}` };
      if (Number.isNaN(value)) throw outOfBounds(named, value);
      return checkField(named, value);
    });
    return [lat, wrapLongitude(lon, DEGREES)];
  });
}

/** The latitude and longitude at a fraction of one leg. */
type Path = (fraction: number) => readonly number[];

/** The latitude at which `path` leaves the side of longitude 180 that it is on at `before`. */
function latitudeOfCut(path: Path, before: number, after: number): number {
  const eastern = path(before)[1] > 0;
  for (let halvings = 0; halvings < 53; halvings++) {
    const middle = (before + after) / 2;
    if (path(middle)[1] > 0 === eastern) before = middle;
    else after = middle;
  }
  return path(before)[0];
}

/** Adds the stretch between two fractions of `path` to the last line, or cuts it and starts one. */
function extend(lines: number[][][], path: Path, arc: number, start: number, end: number): void {
  let line = lines[lines.length - 1];
  const [lastLon, lastLat] = line[line.length - 1];
  const [lat, reached] = path(end);
  const wide = Math.abs(longitudeDifference(lastLon, reached, DEGREES)) > WIDEST_STEP;
  if (wide && (end - start) * arc > SHORTEST_STEP) {
    extend(lines, path, arc, start, (start + end) / 2);
    return extend(lines, path, arc, (start + end) / 2, end);
  }
  const edge = lastLon < 0 ? -180 : 180;
  const lon = Math.abs(reached) === 180 ? edge : reached;
  if (Math.abs(lon - lastLon) > 180) {
    const cut = lastLon === edge ? lastLat : latitudeOfCut(path, start, end);
    if (lastLon !== edge) line.push([edge, cut]);
    if (line.length === 1) lines.pop();
    lines.push((line = [[-edge, cut]]));
  }
  line.push([lon, lat]);
}

/** `distance` takes two points, and `intermediate` two points and a fraction. */
export function routeOf<Options>(
  model: OptionSet<Options, Surface>,
  distance: Formula,
  intermediate: Formula,
): Route<Options> {
  return (waypoints, given) => {
    const options = checkOptions(given, ['spacing', 'unit', ...model.names]);
    const surface = model.parameters({ ...options, angles: undefined }, []);
    const spacing =
      options.spacing === undefined
        ? surface.radius * DEGREES.inRadians
        : checkNumber('options.spacing', options.spacing, Number.MIN_VALUE, Infinity, 'positive') *
          checkUnit(options.unit);
    const points = readWaypoints(waypoints, checkAngles(options.angles));
    const legs = points.slice(1).map((to, i) => [...points[i], ...to]);
    const lengths = legs.map((leg) => distance(leg, surface) as number);
    if (lengths.reduce((sum, length) => sum + length) / spacing > MOST_POSITIONS)
      throw outOfRange('options.spacing', 'wide enough for at most a million steps', spacing);

    const lines = [[[points[0][1], points[0][0]]]];
    for (const [i, leg] of legs.entries()) {
      if (!intermediate([...leg, 0.5], surface)) return null;
      const path: Path = (fraction) => intermediate([...leg, fraction], surface) as number[];
      const steps = Math.max(1, Math.ceil(lengths[i] / spacing));
      for (let n = 0; n < steps; n++)
        extend(lines, path, lengths[i] / surface.radius, n / steps, (n + 1) / steps);
    }
    return lines.length === 1
      ? { type: 'LineString', coordinates: lines[0] }
      : { type: 'MultiLineString', coordinates: lines };
  };
}
