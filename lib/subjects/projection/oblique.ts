// The twin of native/kernels/projection/oblique.h.
import { outOfRange, type ParametersOf } from '../../runtime/index.js';
import type { MapDefinition, Pair } from './map-steps.js';
import { MAP_EDGE, type OBLIQUE_PARAMETERS } from './parameters.js';
import {
  angleOf,
  AuxiliarySphere,
  fromIsometric,
  isometricOf,
  parallelRadius,
  sinCosIn,
  sinCosOf,
} from './spheres.js';

/** A unit vector on the sphere, in the axes at the centre. */
export type FromCentre = readonly [east: number, north: number, up: number];

/** A sphere seen from a projection's centre. */
export class ObliqueSphere {
  /** Those of a kernel, to which a method adds its own. */
  readonly parameters: ParametersOf<typeof OBLIQUE_PARAMETERS>;
  private readonly sphere: AuxiliarySphere;

  /** Its radius makes the scale at the centre true, along the parallel. */
  constructor(
    { ellipsoid, lat0, lon0, scale, falseEasting, falseNorthing }: MapDefinition,
    private readonly kind: 'conformal' | 'gauss' | 'authalic',
  ) {
    const sphere = (this.sphere = new AuxiliarySphere(
      ellipsoid,
      kind === 'authalic' ? 'areas' : 'angles',
    ));
    let { sin: sin0, cos: cos0 } = sphere.latitude(lat0);
    let [n, shift] = [1, 0];
    if (kind === 'gauss') {
      if (Math.abs(lat0) === 90)
        throw outOfRange('the latitude of the centre', 'off the poles', lat0);
      const [sin, cos] = sinCosOf(lat0);
      const bulge = (1 / (1 - ellipsoid.f) ** 2 - 1) * cos * cos;
      n = Math.sqrt(1 + bulge * cos * cos);
      [sin0, cos0] = [sin / n, (cos * Math.sqrt(1 + bulge)) / n];
      shift = isometricOf(sin0, cos0) - n * sphere.isometric(lat0);
    }
    const radius = (scale * parallelRadius(ellipsoid, lat0)) / (n * cos0);
    this.parameters = {
      ...sphere,
      lon0,
      falseEasting,
      falseNorthing,
      radius,
      n,
      shift,
      sin0,
      cos0,
      stretch: 1,
      sinAzimuth: 0,
      cosAzimuth: 1,
      sinGrid: 0,
      cosGrid: 1,
    };
  }

  /** Null where Gauss's sphere laps itself, on the far meridian. */
  toCentre(lat: number, lon: number): FromCentre | null {
    const { n, shift, sin0, cos0 } = this.parameters;
    if (Math.abs(lon) * n > MAP_EDGE) return null;
    let { sin, cos } = this.sphere.latitude(lat);
    if (this.kind === 'gauss') {
      const turned = fromIsometric(n * isometricOf(sin, cos) + shift);
      sin = turned[0];
      cos = turned[1];
    }
    const { sin: sinLon, cos: cosLon } = sinCosIn(n * lon);
    return [cos * sinLon, sin * cos0 - cos * cosLon * sin0, sin * sin0 + cos * cosLon * cos0];
  }

  /** The vector may have any length. */
  fromCentre(east: number, north: number, up: number): Pair {
    const { n, shift, sin0, cos0 } = this.parameters;
    const z = up * sin0 + north * cos0;
    const x = up * cos0 - north * sin0;
    const across = Math.sqrt(x * x + east * east);
    const lat =
      this.kind === 'gauss'
        ? this.sphere.fromIsometric((isometricOf(z, across) - shift) / n)
        : this.sphere.geodetic(z, across);
    return [lat, angleOf(east, x) / n];
  }
}
