// The twin of native/kernels/projection/krueger.h, which explains the method. Rows go
// through short loops, so that the processor overlaps them and no double is boxed.
import { twiceAtanh } from '../../generated/distributions.js';
import { sinhTail } from '../../generated/projection.js';
import {
  atan2,
  atan2OfNormal,
  atan2OfRows,
  cosTail,
  DEGREES,
  RADIANS,
  sinCos,
  SinCos,
  sinTail,
} from '../../math/index.js';
import type { AngleUnit } from '../../math/index.js';
import { BLOCK } from '../../runtime/index.js';
import { INVERSE_SLACK, LARGEST_ETA } from './parameters.js';
import type { MapGrid } from './series.js';

const columns = <Name extends string>(...names: Name[]): Record<Name, Float64Array> =>
  Object.fromEntries(names.map((name) => [name, new Float64Array(BLOCK)])) as Record<
    Name,
    Float64Array
  >;

/** A block of rows, at each step of the way. */
export class KruegerRows {
  /** Degrees, with longitudes from the central meridian; and metres from where it meets the equator. */
  readonly block = columns('lat', 'lon', 'east', 'north');
  readonly sphere = columns('x', 'y', 'z', 'slant', 'xi');
  readonly turned = columns('sin', 'cos', 'sinLon', 'cosLon', 'sinh', 'cosh');
  readonly twice = columns('sin', 'cos', 'sinh', 'cosh');
  readonly change = columns('xi', 'eta');
  readonly angle = new SinCos();
}

/** Of eight terms, by Estrin's scheme. */
export function polynomial(x: number, c: Float64Array): number {
  const x2 = x * x;
  const high = c[4] + x * c[5] + x2 * (c[6] + x * c[7]);
  return c[0] + (x * c[1] + x2 * (c[2] + x * c[3] + x2 * high));
}

function sinCosOfRows(
  { angle }: KruegerRows,
  angles: Float64Array,
  rows: number,
  unit: AngleUnit,
  sin: Float64Array,
  cos: Float64Array,
): void {
  for (let i = 0; i < rows; i++) {
    sinCos(angles, i, unit, angle);
    sin[i] = angle.sin;
    cos[i] = angle.cos;
  }
}

/** Nearly all are close to the meridian, and need no reduction. */
function sinCosOfLongitudes({ block, turned, angle }: KruegerRows, rows: number): void {
  const { lon } = block;
  const { sinLon, cosLon } = turned;
  for (let i = 0; i < rows; i++) {
    if (Math.abs(lon[i]) < 45) {
      const r = lon[i] * DEGREES.inRadians;
      const r2 = r * r;
      sinLon[i] = r + r * r2 * sinTail(r2);
      cosLon[i] = 1 + r2 * cosTail(r2);
    } else {
      sinCos(lon, i, DEGREES, angle);
      sinLon[i] = angle.sin;
      cosLon[i] = angle.cos;
    }
  }
}

/** sin 2ζ P(cos 2ζ), from `twice` into `change`. */
function findChange({ twice, change }: KruegerRows, rows: number, c: Float64Array): void {
  const { sin, cos, sinh, cosh } = twice;
  const { xi, eta } = change;
  for (let i = 0; i < rows; i++) {
    const re = cos[i] * cosh[i];
    const im = -sin[i] * sinh[i];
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
    xi[i] = sin[i] * cosh[i] * real - cos[i] * sinh[i] * imaginary;
    eta[i] = sin[i] * cosh[i] * imaginary + cos[i] * sinh[i] * real;
  }
}

function toSphere({ sphere, turned, twice }: KruegerRows, rows: number, grid: MapGrid): void {
  const { sin, cos, sinLon, cosLon } = turned;
  const { rise, slant: slantSeries } = grid;
  for (let i = 0; i < rows; i++) {
    const s = sin[i];
    const x = (sphere.x[i] = cos[i] * cosLon[i]);
    const y = (sphere.y[i] = cos[i] * sinLon[i]);
    const z = (sphere.z[i] = s + s * polynomial(s * s, rise));
    const slant = (sphere.slant[i] = polynomial(s * s, slantSeries));
    const scale = 2 / (x * x + z * z);
    twice.sin[i] = x * z * scale;
    twice.cos[i] = 1 - z * z * scale;
    twice.sinh[i] = y * slant * scale;
    twice.cosh[i] = 1 + y * y * scale;
  }
}

function fromSphere({ block, sphere, change }: KruegerRows, rows: number, grid: MapGrid): void {
  const { x, y, z, slant, xi } = sphere;
  const { lat, east, north } = block;
  for (let i = 0; i < rows; i++) {
    const h2 = x[i] * x[i] + z[i] * z[i];
    const halfTanh = y[i] / (slant[i] + Math.sqrt(h2));
    const eta = halfTanh * twiceAtanh(halfTanh * halfTanh) + change.eta[i];
    const onGrid = Math.abs(lat[i]) <= 90 && h2 > 0.5 && Math.abs(eta) <= LARGEST_ETA;
    const radius = onGrid ? grid.radius : NaN;
    east[i] = radius * eta;
    north[i] = radius * xi[i] + radius * change.xi[i];
  }
}

/** From `block`'s degrees to its metres, which are NaN off the grid. */
export function project(work: KruegerRows, rows: number, grid: MapGrid): void {
  const { block, sphere, turned } = work;
  sinCosOfRows(work, block.lat, rows, DEGREES, turned.sin, turned.cos);
  sinCosOfLongitudes(work, rows);
  toSphere(work, rows, grid);
  atan2OfRows(sphere.z, sphere.x, rows, RADIANS, sphere.xi);
  findChange(work, rows, grid.toRectifying);
  fromSphere(work, rows, grid);
}

/** In degrees, from a multiple of the conformal latitude's sine and cosine. */
function geodeticLatitude(sin: number, cos: number, grid: MapGrid): number {
  const scale = 2 / (sin * sin + cos * cos);
  const excess = sin * cos * scale * polynomial(1 - sin * sin * scale, grid.toGeodetic);
  return atan2OfNormal(sin, cos, DEGREES) + excess * DEGREES.perRadian;
}

function doubleAngles(
  { block, sphere, turned, twice }: KruegerRows,
  rows: number,
  grid: MapGrid,
): void {
  for (let i = 0; i < rows; i++) {
    const eta = block.east[i] / grid.radius;
    const onGrid =
      Math.abs(eta) <= LARGEST_ETA + INVERSE_SLACK &&
      Math.abs(sphere.xi[i]) <= Math.PI + INVERSE_SLACK;
    const sinh = (turned.sinh[i] = onGrid ? eta + eta * eta * eta * sinhTail(eta * eta) : NaN);
    const cosh = (turned.cosh[i] = Math.sqrt(1 + sinh * sinh));
    const sin = turned.sin[i];
    twice.sin[i] = 2 * sin * turned.cos[i];
    twice.cos[i] = 1 - 2 * sin * sin;
    twice.sinh[i] = 2 * sinh * cosh;
    twice.cosh[i] = 1 + 2 * sinh * sinh;
  }
}

const smallSin = (x: number, square: number): number => x + x * square * (square / 120 - 1 / 6);
const smallCos = (square: number): number => 1 + square * (square / 24 - 1 / 2);

function turnOnToSphere({ sphere, turned, change }: KruegerRows, rows: number): void {
  const { sin, cos, sinh, cosh } = turned;
  for (let i = 0; i < rows; i++) {
    const xi = change.xi[i];
    const eta = change.eta[i];
    const turnSin = smallSin(xi, xi * xi);
    const turnCos = smallCos(xi * xi);
    sphere.x[i] = cos[i] * turnCos - sin[i] * turnSin;
    sphere.y[i] = sinh[i] * smallCos(-eta * eta) + cosh[i] * smallSin(eta, -eta * eta) + 0;
    sphere.z[i] = sin[i] * turnCos + cos[i] * turnSin;
  }
}

function findLatitudes({ block, sphere }: KruegerRows, rows: number, grid: MapGrid): void {
  const { x, y, z } = sphere;
  for (let i = 0; i < rows; i++)
    block.lat[i] = geodeticLatitude(z[i], Math.sqrt(x[i] * x[i] + y[i] * y[i]), grid);
}

/** The inverse of `project`. */
export function unproject(work: KruegerRows, rows: number, grid: MapGrid): void {
  const { block, sphere, turned } = work;
  const { x, y, xi } = sphere;
  for (let i = 0; i < rows; i++) xi[i] = block.north[i] / grid.radius;
  sinCosOfRows(work, xi, rows, RADIANS, turned.sin, turned.cos);
  doubleAngles(work, rows, grid);
  findChange(work, rows, grid.fromRectifying);
  turnOnToSphere(work, rows);
  findLatitudes(work, rows, grid);
  atan2OfRows(y, x, rows, DEGREES, block.lon);
}

/** After `project`, does row `i` again as polar stereographic, from the north pole to the equator. */
export function projectPolar({ block, sphere }: KruegerRows, i: number, grid: MapGrid): void {
  const isNorthern = block.lat[i] >= 0 && block.lat[i] <= 90;
  const scale = isNorthern ? grid.polarRadius / (sphere.z[i] + sphere.slant[i]) : NaN;
  block.east[i] = scale * sphere.y[i];
  block.north[i] = -scale * sphere.x[i];
}

export function unprojectPolar({ block }: KruegerRows, i: number, grid: MapGrid): void {
  const x = block.east[i] / grid.polarRadius;
  const y = block.north[i] / grid.polarRadius;
  const t2 = x * x + y * y;
  const isNorthern = t2 <= 1 + INVERSE_SLACK;
  block.lat[i] = isNorthern ? geodeticLatitude(1 - t2, 2 * Math.sqrt(t2), grid) : NaN;
  block.lon[i] = isNorthern ? atan2(x + 0, 0 - y, DEGREES) : NaN;
}
