// Routes as GeoJSON lines, cut at longitude 180 as RFC 7946 §3.1.9 asks.
import { toColumn, type Column } from '../backend/columns.js';
import { checkNumber, checkRecord, outOfRange } from '../backend/errors.js';
import { checkOptions } from '../backend/options.js';
import type { LatLon } from '../geodetic/positions.js';
import { DEGREES } from '../math/angle-unit.js';
import { longitudeDifference, wrapLongitude } from '../math/bearing.js';
import { SPHERE, surfaceOf, type Formula, type Model } from './operation.js';

export type Waypoints = readonly LatLon[] | { readonly lat: Column; readonly lon: Column };

export interface SpacingOption {
  /** The longest step between positions, in metres. The default is one degree of arc. */
  spacing?: number;
}

/** A GeoJSON geometry. Positions are [longitude, latitude]. */
export type RouteGeometry =
  | { type: 'LineString'; coordinates: number[][] }
  | { type: 'MultiLineString'; coordinates: number[][][] };

export type Route<Options> = (
  waypoints: Waypoints,
  options?: Options & SpacingOption,
) => RouteGeometry | null;

const MOST_POSITIONS = 1e6;
// Near a pole, steps are halved until none spans more degrees of longitude than this,
const WIDEST_STEP = 5;
// or is this many radians long (0.6 m), as when the route goes over the pole itself.
const SHORTEST_STEP = 1e-7;

function readWaypoints(waypoints: unknown): number[][] {
  let points: unknown[];
  if (Array.isArray(waypoints)) points = waypoints;
  else {
    const columns = checkRecord('waypoints', waypoints);
    const lat = toColumn('waypoints.lat', columns.lat);
    const lon = toColumn('waypoints.lon', columns.lon);
    if (lon.length !== lat.length)
      throw outOfRange('the length of waypoints.lon', String(lat.length), lon.length);
    points = Array.from(lat, (_, i) => ({ lat: lat[i], lon: lon[i] }));
  }
  if (points.length < 2) throw outOfRange('the number of waypoints', 'at least 2', points.length);
  return Array.from(points, (point, i) => {
    const { lat, lon } = checkRecord(`waypoints[${i}]`, point);
    const largest = Number.MAX_VALUE;
    return [
      checkNumber(`waypoints[${i}].lat`, lat, -90, 90, 'from -90 to 90'),
      wrapLongitude(checkNumber(`waypoints[${i}].lon`, lon, -largest, largest, 'finite'), DEGREES),
    ];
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
  model: Model,
  distance: Formula,
  intermediate: Formula,
): Route<Options> {
  return (waypoints, given) => {
    const options = checkOptions(given, ['spacing', model === SPHERE ? 'radius' : 'ellipsoid']);
    const surface = surfaceOf(model.parameters(options));
    const { spacing: step = surface.radius * DEGREES.inRadians } = options;
    const spacing = checkNumber('options.spacing', step, Number.MIN_VALUE, Infinity, 'positive');
    const points = readWaypoints(waypoints);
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
