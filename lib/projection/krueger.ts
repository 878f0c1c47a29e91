// The twin of native/kernels/projection/krueger.h, which explains the method. Each function works
// in place on a pair of numbers, since a double passed to a function that is not inlined is boxed.
import { scratch } from '../backend/scratch.js';
import { twiceAtanh } from '../generated/distributions.js';
import { sinhTail } from '../generated/projection.js';
import { DEGREES, RADIANS } from '../math/angle-unit.js';
import { atan2, atan2OfNormal } from '../math/atan2.js';
import { SinCos, sinCos } from '../math/sincos.js';
import type { Grid } from './series.js';

const LARGEST_ETA = 0.691;
const SLACK = 1e-9;

const first = new SinCos();
const second = new SinCos();

/** Of eight terms, by Estrin's scheme: one row at a time, the length of the chain is what counts. */
function polynomial(x: number, c: Float64Array): number {
  const x2 = x * x;
  const high = c[4] + x * c[5] + x2 * (c[6] + x * c[7]);
  return c[0] + (x * c[1] + x2 * (c[2] + x * c[3] + x2 * high));
}

/** sin 2ζ P(cos 2ζ), for ζ = ξ + iη. */
class Correction {
  sin2Xi = 0.5;
  cos2Xi = 0.5;
  sinh2Eta = 0.5;
  cosh2Eta = 0.5;
  xi = 0.5;
  eta = 0.5;

  sum(c: Float64Array): void {
    const { sin2Xi, cos2Xi, sinh2Eta, cosh2Eta } = this;
    const re = cos2Xi * cosh2Eta;
    const im = -sin2Xi * sinh2Eta;
    const norm = re * re + im * im;
    let linear = c[c.length - 1];
    let constant = c[c.length - 2];
    for (let k = c.length - 3; k >= 0; k--) {
      const next = constant + 2 * re * linear;
      constant = c[k] - norm * linear;
      linear = next;
    }
    const real = linear * re + constant;
    const imaginary = linear * im;
    this.xi = sin2Xi * cosh2Eta * real - cos2Xi * sinh2Eta * imaginary;
    this.eta = sin2Xi * cosh2Eta * imaginary + cos2Xi * sinh2Eta * real;
  }
}

const correction = new Correction();

/** x, y, z and their length. */
const point = scratch(4);

function toSphere(pair: Float64Array, grid: Grid): void {
  sinCos(pair, 0, DEGREES, first);
  sinCos(pair, 1, DEGREES, second);
  const s = first.sin;
  point[0] = first.cos * second.cos;
  point[1] = first.cos * second.sin;
  point[2] = s + s * polynomial(s * s, grid.rise);
  point[3] = polynomial(s * s, grid.slant);
}

/** From the latitude and the degrees east of the meridian to metres east and north, or NaN. */
export function project(pair: Float64Array, grid: Grid): void {
  toSphere(pair, grid);
  const x = point[0];
  const y = point[1];
  const z = point[2];
  const slant = point[3];
  const h2 = x * x + z * z;
  const twice = 2 / h2;
  const halfTanh = y / (slant + Math.sqrt(h2));
  const xi = atan2OfNormal(z, x, RADIANS);
  const sphereEta = halfTanh * twiceAtanh(halfTanh * halfTanh);
  correction.sin2Xi = x * z * twice;
  correction.cos2Xi = 1 - z * z * twice;
  correction.sinh2Eta = y * slant * twice;
  correction.cosh2Eta = 1 + y * y * twice;
  correction.sum(grid.toRectifying);
  const eta = sphereEta + correction.eta;
  const radius =
    Math.abs(pair[0]) <= 90 && h2 > 0.5 && Math.abs(eta) <= LARGEST_ETA ? grid.radius : NaN;
  pair[0] = radius * eta;
  pair[1] = radius * xi + radius * correction.xi;
}

/** In degrees, from a multiple of the conformal latitude's sine and cosine. */
function geodeticLatitude(sin: number, cos: number, grid: Grid): number {
  const twice = 2 / (sin * sin + cos * cos);
  const excess = sin * cos * twice * polynomial(1 - sin * sin * twice, grid.toGeodetic);
  return atan2OfNormal(sin, cos, DEGREES) + excess * DEGREES.perRadian;
}

const smallSin = (x: number, square: number): number => x + x * square * (square / 120 - 1 / 6);
const smallCos = (square: number): number => 1 + square * (square / 24 - 1 / 2);

/** The inverse of `project`. */
export function unproject(pair: Float64Array, grid: Grid): void {
  const eta = pair[0] / grid.radius;
  const xi = (pair[1] /= grid.radius);
  if (!(Math.abs(eta) <= LARGEST_ETA + SLACK && Math.abs(xi) <= Math.PI + SLACK)) {
    pair[0] = pair[1] = NaN;
    return;
  }
  sinCos(pair, 1, RADIANS, first);
  const { sin, cos } = first;
  const sinh = eta + eta * eta * eta * sinhTail(eta * eta);
  const cosh = Math.sqrt(1 + sinh * sinh);
  correction.sin2Xi = 2 * sin * cos;
  correction.cos2Xi = 1 - 2 * sin * sin;
  correction.sinh2Eta = 2 * sinh * cosh;
  correction.cosh2Eta = 1 + 2 * sinh * sinh;
  correction.sum(grid.fromRectifying);
  const { xi: dXi, eta: dEta } = correction;
  const turnSin = smallSin(dXi, dXi * dXi);
  const turnCos = smallCos(dXi * dXi);
  const x = cos * turnCos - sin * turnSin;
  const y = sinh * smallCos(-dEta * dEta) + cosh * smallSin(dEta, -dEta * dEta);
  const z = sin * turnCos + cos * turnSin;
  pair[0] = geodeticLatitude(z, Math.sqrt(x * x + y * y), grid);
  pair[1] = atan2(y + 0, x, DEGREES);
}

/** Polar stereographic about the north pole, as far as the equator. */
export function projectPolar(pair: Float64Array, grid: Grid): void {
  toSphere(pair, grid);
  const scale = pair[0] >= 0 && pair[0] <= 90 ? grid.polarRadius / (point[2] + point[3]) : NaN;
  pair[0] = scale * point[1];
  pair[1] = -scale * point[0];
}

export function unprojectPolar(pair: Float64Array, grid: Grid): void {
  const x = pair[0] / grid.polarRadius;
  const y = pair[1] / grid.polarRadius;
  const t2 = x * x + y * y;
  const isNorthern = t2 <= 1 + SLACK;
  pair[0] = isNorthern ? geodeticLatitude(1 - t2, 2 * Math.sqrt(t2), grid) : NaN;
  pair[1] = isNorthern ? atan2(x + 0, 0 - y, DEGREES) : NaN;
}
