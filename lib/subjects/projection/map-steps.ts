// From a projection's two formulae to its two steps, as native/kernels/projection/map-kernel.h does.
import { wrapDegrees } from '../../math/index.js';
import { stepOf, type Operands, type Step, type Struct, type Twin } from '../../runtime/index.js';
import type { Ellipsoid } from '../geodetic/index.js';
import { FARTHEST_ON_MAP, MAP_EDGE } from './parameters.js';

/** In degrees and metres. Each method takes some of these; IOGP's Guidance Note 7-2 defines them. */
export interface MapDefinition {
  readonly ellipsoid: Ellipsoid;
  /** The origin, or the centre. */
  readonly lat0: number;
  readonly lon0: number;
  readonly scale: number;
  readonly falseEasting: number;
  readonly falseNorthing: number;
  /** The standard parallels. */
  readonly lat1?: number;
  readonly lat2?: number;
  readonly azimuth?: number;
  /** From the rectified grid to the skew one. */
  readonly gridAngle?: number;
  /** Of the plane of projection. */
  readonly height?: number;
}

export interface MapSteps {
  readonly forward: Step;
  readonly inverse: Step;
}

export type Pair = readonly [number, number];

/** In degrees east of the central meridian, and metres from the false origin. Null for no answer. */
export interface MapFormulae {
  readonly project: (lat: number, lon: number) => Pair | null;
  readonly unproject: (x: number, y: number) => Pair | null;
  /** Whether the map goes on to the east and west. */
  readonly repeats?: boolean;
}

interface Placement {
  readonly lon0: number;
  readonly falseEasting: number;
  readonly falseNorthing: number;
}

function write(out: Operands, i: number, first: number, second: number): void {
  const hasAnswer = Number.isFinite(first) && Number.isFinite(second);
  out[0][i] = hasAnswer ? first : NaN;
  out[1][i] = hasAnswer ? second : NaN;
}

/** An edge of the map keeps its side. */
const onItsSide = (lon: number): number => (Math.abs(lon) > MAP_EDGE ? wrapDegrees(lon) : lon);

/** With `kernel`, `placement` holds its parameters too. */
export function mapSteps(
  placement: Placement,
  { project, unproject, repeats }: MapFormulae,
  kernel?: { readonly name: string; readonly struct: Struct },
): MapSteps {
  const { falseEasting, falseNorthing } = placement;
  const lon0 = wrapDegrees(placement.lon0);
  const farthest = repeats ? Infinity : FARTHEST_ON_MAP;
  const forward: Twin = (place, out, count) => {
    for (let i = 0; i < count; i++) {
      const lat = place[0][i];
      const lon = onItsSide(wrapDegrees(place[1][i]) - lon0);
      const image = Math.abs(lat) <= 90 && !Number.isNaN(lon) ? project(lat, lon) : null;
      write(out, i, image ? image[0] + falseEasting : NaN, image ? image[1] + falseNorthing : NaN);
    }
  };
  const inverse: Twin = (position, out, count) => {
    for (let i = 0; i < count; i++) {
      const x = position[0][i] - falseEasting;
      const y = position[1][i] - falseNorthing;
      const place = Math.abs(x) < farthest && Math.abs(y) < farthest ? unproject(x, y) : null;
      if (!place || !(repeats || Math.abs(place[1]) <= MAP_EDGE)) write(out, i, NaN, NaN);
      else write(out, i, place[0], Math.max(-180, Math.min(onItsSide(place[1] + lon0), 180)));
    }
  };
  const step = (direction: string, twin: Twin): Step =>
    stepOf(
      { name: kernel && `${kernel.name}.${direction}`, struct: kernel?.struct, twin },
      { ...placement, lon0 },
      [],
    );
  return { forward: step('forward', forward), inverse: step('inverse', inverse) };
}

/** The inverse of `project` by Newton's method, where the published one is only approximate. */
export function invertNear(
  project: MapFormulae['project'],
  x: number,
  y: number,
  [lat, lon]: Pair,
): Pair | null {
  for (let step = 0; step < 40; step++) {
    const nudge = lat > 0 ? -1e-6 : 1e-6;
    const [here, north, east] = [
      project(lat, lon),
      project(lat + nudge, lon),
      project(lat, lon + nudge),
    ];
    if (!here || !north || !east) return null;
    const [dx, dy] = [x - here[0], y - here[1]];
    if (Math.abs(dx) + Math.abs(dy) < 2e-8) return [lat, lon];
    const [xByLat, yByLat, xByLon, yByLon] = [
      north[0] - here[0],
      north[1] - here[1],
      east[0] - here[0],
      east[1] - here[1],
    ];
    const perDeterminant = nudge / (xByLat * yByLon - xByLon * yByLat);
    // Short steps, which cannot leap to another fold of the map.
    const limited = (change: number): number =>
      Math.max(-20, Math.min(change * perDeterminant, 20));
    lat = Math.max(-90, Math.min(lat + limited(dx * yByLon - dy * xByLon), 90));
    lon += limited(dy * xByLat - dx * yByLat);
  }
  return null;
}
