// The spheres through which projections pass. native/kernels/projection/latitudes.h has the method.
import {
  AUTHALIC_TO_GEODETIC,
  CONFORMAL_TO_GEODETIC,
  GEODETIC_TO_AUTHALIC,
  GEODETIC_TO_CONFORMAL,
} from '../../generated/projection.js';
import { atan2, DEGREES, sinCos, SinCos } from '../../math/index.js';
import { outOfRange, withScratch } from '../../runtime/index.js';
import type { Ellipsoid } from '../geodetic/index.js';
import { polynomial } from './krueger.js';
import type { Pair } from './map-steps.js';
import { atFlattening, checkMapEllipsoid, gridOn } from './series.js';

export const RADIAN = Math.PI / 180;

export function sinCosOf(degrees: number): Pair {
  const { sin, cos } = sinCosIn(degrees);
  return [sin, cos];
}

/** For each row, where a new pair would cost more than the sine. The result lasts until the next call. */
export const sinCosIn = withScratch(
  { angle: 1, result: SinCos },
  ({ angle, result }, degrees: number): SinCos => {
    angle[0] = degrees;
    sinCos(angle, 0, DEGREES, result);
    return result;
  },
);

/** In degrees. A pole gets the central meridian. */
export const angleOf = (y: number, x: number): number => atan2(y + 0, x + 1e-200, DEGREES);

export function checkOffPoles(lat: number): number {
  if (Math.abs(lat) < 90) return lat;
  throw outOfRange('the standard parallel', 'off the poles', lat);
}

/** The radius of a parallel. */
export function parallelRadius({ a, f }: Ellipsoid, lat: number): number {
  const [sin, cos] = sinCosOf(lat);
  return (a * cos) / Math.sqrt(1 - f * (2 - f) * sin * sin);
}

/** That of the sphere with the same area. */
export function authalicRadius({ a, f }: Ellipsoid): number {
  const e = Math.sqrt(f * (2 - f));
  return f === 0 ? a : a * Math.sqrt((1 + ((1 - f) ** 2 * Math.atanh(e)) / e) / 2);
}

/** asinh(tan x), from a multiple of its sine and cosine. A pole gives about ±690. */
export function isometricOf(sin: number, cos: number): number {
  const size = Math.abs(sin);
  // This is twice as quick as Math.asinh, and as exact in metres.
  return (
    Math.sign(sin) *
    Math.log((size + Math.sqrt(sin * sin + cos * cos)) / Math.max(cos, 1e-300 * size))
  );
}

/** Its sine and cosine: tanh ψ and sech ψ. */
export function fromIsometric(psi: number): Pair {
  const t = Math.exp(-Math.abs(psi));
  const scale = 1 / (1 + t * t);
  return [Math.sign(psi) * (1 - t) * (1 + t) * scale, 2 * t * scale];
}

/** Its two series are a kernel's parameters. */
export class AuxiliarySphere {
  readonly toSphere: Float64Array;
  readonly fromSphere: Float64Array;

  constructor(ellipsoid: Ellipsoid, keeps: 'angles' | 'areas') {
    const { f } = checkMapEllipsoid('ellipsoid', ellipsoid);
    const [to, from] =
      keeps === 'angles'
        ? [GEODETIC_TO_CONFORMAL, CONFORMAL_TO_GEODETIC]
        : [GEODETIC_TO_AUTHALIC, AUTHALIC_TO_GEODETIC];
    this.toSphere = atFlattening(to, f / (2 - f));
    this.fromSphere = atFlattening(from, f / (2 - f));
  }

  /** The sine and cosine on the sphere of a geodetic latitude, until the next call of `sinCosIn`. */
  latitude(lat: number): SinCos {
    const result = sinCosIn(lat);
    const { sin, cos } = result;
    // It is under 0.007.
    const change = 2 * sin * cos * polynomial(1 - 2 * sin * sin, this.toSphere);
    const square = change * change;
    const turnSin = change + change * square * (square / 120 - 1 / 6);
    const versine = square * (1 / 2 - square * (1 / 24 - square / 720));
    result.sin = sin + (cos * turnSin - sin * versine);
    result.cos = cos - (sin * turnSin + cos * versine);
    return result;
  }

  isometric(lat: number): number {
    const { sin, cos } = this.latitude(lat);
    return isometricOf(sin, cos);
  }

  /** In degrees, from a multiple of the sine and cosine on the sphere. */
  geodetic(sin: number, cos: number): number {
    const scale = 2 / (sin * sin + cos * cos);
    const change = sin * cos * scale * polynomial(1 - sin * sin * scale, this.fromSphere);
    return atan2(sin, cos, DEGREES) + change / RADIAN;
  }

  fromIsometric(psi: number): number {
    const t = Math.exp(-Math.abs(psi));
    return this.geodetic(Math.sign(psi) * (1 - t) * (1 + t), 2 * t);
  }
}

/** Distances north along a meridian from the parallel `lat0`, and back. */
export function meridianFrom(
  ellipsoid: Ellipsoid,
  lat0: number,
): { distance(lat: number): number; latitude(distance: number): number } {
  const { radius, toRectifying, fromRectifying } = gridOn('ellipsoid', ellipsoid, 1);
  const sphere = new AuxiliarySphere(ellipsoid, 'angles');
  const through = (series: Float64Array, x: number): number =>
    x + Math.sin(2 * x) * polynomial(Math.cos(2 * x), series);
  function fromEquator(lat: number): number {
    const { sin, cos } = sphere.latitude(lat);
    return radius * through(toRectifying, Math.atan2(sin, cos));
  }
  const start = fromEquator(lat0);
  return {
    distance: (lat) => fromEquator(lat) - start,
    // Beyond a pole it gives the pole.
    latitude(distance) {
      const chi = through(fromRectifying, (distance + start) / radius);
      return Math.abs(chi) < Math.PI / 2
        ? sphere.geodetic(Math.sin(chi), Math.cos(chi))
        : 90 * Math.sign(chi);
    },
  };
}
