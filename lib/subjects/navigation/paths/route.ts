// Routes through waypoints, as GeoJSON.
import { DEGREES, wrapLongitude } from '../../../math/index.js';
import {
  checkNumber,
  checkUnit,
  defineReduction,
  outOfRange,
  solveOnce,
} from '../../../runtime/index.js';
import type { AnglesOption, OptionSet, Twin, UnitOption } from '../../../runtime/index.js';
import { onSurface, type Surface } from '../surface.js';
import { readGeometry, refuseMissing } from './read-geometry.js';
import type { AngleSettings, Geometry, GeometryType, Points } from './read-geometry.js';
import { refuseWinding, Trace, type Curve } from './trace.js';

export interface SpacingOption {
  /** The longest step between positions, in metres or `unit`. The default is one degree of arc. */
  spacing?: number;
}

/** A GeoJSON geometry. Positions are [longitude, latitude]. */
export type RouteGeometry =
  | { type: 'LineString'; coordinates: number[][] }
  | { type: 'MultiLineString'; coordinates: number[][][] };

export type Route<Options> = (
  waypoints: Geometry,
  options?: Options & SpacingOption & AnglesOption & UnitOption,
) => RouteGeometry | null;

const MOST_POSITIONS = 1e6;

/** In degrees, as GeoJSON is. None may be missing. */
export const inDegrees =
  (kind: GeometryType) =>
  (name: string, given: unknown, { unit }: AngleSettings): Points => {
    const points = readGeometry(name, given, kind, unit);
    refuseMissing(points);
    if (points.parts.length > 1)
      throw outOfRange(`the number of lines in ${name}`, '1', points.parts.length);
    const degrees = (x: number): number => (unit === DEGREES ? x : (x / unit.quarterTurn) * 90);
    const copy = new Float64Array(points.lat.length);
    return {
      lat: copy.map((_, i) => degrees(points.lat[i])),
      lon: copy.map((_, i) => wrapLongitude(degrees(points.lon[i]), DEGREES)),
    };
  };

/** `intermediate` takes two points and a fraction. */
export function routeOf<Options, Parameters extends Surface>(
  model: OptionSet<Options, Parameters>,
  distanceTwin: Twin<Parameters>,
  intermediate: Twin<Parameters>,
): Route<Options> {
  return defineReduction({
    arguments: { waypoints: inDegrees('LineString') },
    options: onSurface(model, 'spacing', 'unit'),
    reduce({ waypoints: { lat, lon } }, { options }): RouteGeometry | null {
      const surface = model.parameters({ ...options, angles: undefined });
      const spacing =
        options.spacing === undefined
          ? surface.radius * DEGREES.inRadians
          : checkNumber(
              'options.spacing',
              options.spacing,
              Number.MIN_VALUE,
              Infinity,
              'positive',
            ) * checkUnit(options.unit);
      if (lat.length < 2) throw outOfRange('the number of waypoints', 'at least 2', lat.length);
      const leg = (i: number, fraction: number): number[] => [
        lat[i],
        lon[i],
        lat[i + 1],
        lon[i + 1],
        fraction,
      ];
      const lengths = Array.from(
        lat.subarray(1),
        (_, i) => solveOnce(distanceTwin, leg(i, 0).slice(0, 4), 1, surface)[0],
      );
      if (lengths.reduce((sum, length) => sum + length) / spacing > MOST_POSITIONS)
        throw outOfRange('options.spacing', 'wide enough for at most a million steps', spacing);
      const arcs = lengths.map((length) => length / surface.radius);
      const steps = lengths.map((length) => Math.max(1, Math.ceil(length / spacing)));
      refuseWinding(lon, arcs, steps);

      const trace = new Trace([lat[0], lon[0]]);
      for (let i = 0; i < arcs.length; i++) {
        const curve: Curve = (fraction) => solveOnce(intermediate, leg(i, fraction), 2, surface);
        if (Number.isNaN(curve(0.5)[0])) return null;
        trace.follow(curve, arcs[i], steps[i]);
      }
      const { lines } = trace;
      return lines.length === 1
        ? { type: 'LineString', coordinates: lines[0] }
        : { type: 'MultiLineString', coordinates: lines };
    },
  });
}
