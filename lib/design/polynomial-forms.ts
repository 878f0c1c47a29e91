// The twin of native/kernels/design/polynomial-forms.h: Nilsson's Table 1 at any index limits.
import type { Kernel, Twin } from '../backend/kernel.js';
import { storeExactGeodetic } from '../geodetic/ecef-to-geodetic.js';
import { storeExactNVector } from '../geodetic/ecef-to-n-vector.js';
import { angleUnit, type AngleUnit } from '../math/angle-unit.js';
import { isAdditive, shellOf, usesArcsine, type Approximation } from './design.js';

// Places in the parameters, after the five of every geodetic kernel.
const [INNER, OUTER, SCALE, OFFSET, INVERSE, ARCSINE, ADDITIVE] = [5, 6, 7, 8, 9, 10, 11];
// Each polynomial is described by where it starts, its rows and its columns.
const [OMEGA, MU, SIGMA, TAU, LATITUDE, LONGITUDE] = [12, 15, 18, 21, 24, 27];
const FIRST_COEFFICIENT = 30;
const PARAMETER_COUNT = 330;

export function packParameters(approximation: Approximation, unit: AngleUnit): number[] {
  const { ellipsoid, form, variable, polynomials } = approximation;
  const { inner, outer, scale, offset } = shellOf(approximation);
  const { omega, mu, sigma, tau, latitude, longitude } = polynomials;
  const flags = [variable === 'inverseRadius', usesArcsine(form), isAdditive(form)].map(Number);
  const header = [
    ellipsoid.a,
    ellipsoid.f,
    unit.quarterTurn,
    0,
    0,
    inner,
    outer,
    scale,
    offset,
    ...flags,
  ];
  const coefficients: number[] = [];
  for (const rows of [omega, mu, [sigma], [tau], [latitude], [longitude]]) {
    const table = rows[0]?.length ? rows : [[0]];
    header.push(FIRST_COEFFICIENT + coefficients.length, table.length, table[0].length);
    coefficients.push(...table.flat());
  }
  const packed = [...header, ...coefficients];
  return Array.from({ length: PARAMETER_COUNT }, (_, i) => packed[i] ?? 0);
}

const BLOCK = 128;
const column = (): Float64Array => new Float64Array(BLOCK);
// Each step runs down a block of rows, which spreads the cost of reading its degrees.
const p = column();
const t = column();
const u = column();
const v = column();
const omega = column();
const mu = column();
const sigma = column();
const tau = column();
const latitude = column();
const longitude = column();
const north = column();
const outward = column();
const work = column();
const zeros = column();

/** sum = carried × v + the polynomial in x whose coefficients begin at `start`. */
function horner(
  parameters: readonly number[],
  start: number,
  terms: number,
  x: Float64Array,
  rows: number,
  carried: Float64Array,
  sum: Float64Array,
): void {
  // The lowest three terms, which are often all, stay in registers.
  const c0 = parameters[start];
  const c1 = terms > 1 ? parameters[start + 1] : 0;
  const c2 = terms > 2 ? parameters[start + 2] : 0;
  if (terms <= 3) {
    for (let row = 0; row < rows; row++)
      sum[row] = carried[row] * v[row] + (c0 + x[row] * (c1 + x[row] * c2));
    return;
  }
  for (let row = 0; row < rows; row++) {
    const at = x[row];
    let value = parameters[start + terms - 1];
    for (let i = start + terms - 2; i > start + 2; i--) value = value * at + parameters[i];
    sum[row] = carried[row] * v[row] + (c0 + at * (c1 + at * (c2 + at * value)));
  }
}

/** The polynomial described at `place`: in x, and for ω and μ in t² too. */
function evaluate(
  parameters: readonly number[],
  place: number,
  x: Float64Array,
  rows: number,
  sum: Float64Array,
): void {
  const start = parameters[place] | 0;
  const last = (parameters[place + 1] | 0) - 1;
  const terms = parameters[place + 2] | 0;
  for (let k = last; k >= 0; k--)
    horner(parameters, start + k * terms, terms, x, rows, k === last ? zeros : sum, sum);
}

/** Fills p, t, v = t², ω and μ; for the forms that multiply, η goes in `north` and ρ in `outward`. */
function findCorrections(
  [x, y, z]: readonly Float64Array[],
  first: number,
  rows: number,
  parameters: readonly number[],
): void {
  const inverted = parameters[INVERSE] !== 0;
  const scale = parameters[SCALE];
  const offset = parameters[OFFSET];
  for (let row = 0, i = first; row < rows; row++, i++) {
    const radius = Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
    const inverse = 1 / radius;
    const sine = z[i] * inverse;
    p[row] = radius;
    t[row] = sine;
    v[row] = sine * sine;
    u[row] = (inverted ? inverse : radius) * scale + offset;
  }
  evaluate(parameters, OMEGA, u, rows, omega);
  evaluate(parameters, MU, u, rows, mu);
  if (parameters[ADDITIVE]) {
    north.fill(1, 0, rows);
    outward.fill(1, 0, rows);
    return;
  }
  for (let row = 0; row < rows; row++) work[row] = v[row] * (1 - v[row]) * omega[row] * omega[row];
  evaluate(parameters, SIGMA, work, rows, sigma);
  evaluate(parameters, TAU, work, rows, tau);
  for (let row = 0; row < rows; row++) {
    outward[row] = sigma[row] - v[row] * omega[row] * tau[row];
    north[row] = outward[row] + omega[row] * tau[row];
  }
}

/** (7) for the first quadrant, given (y − x) / (y + x) in `angle`. */
function arctangent(
  parameters: readonly number[],
  place: number,
  rows: number,
  angle: Float64Array,
): void {
  for (let row = 0; row < rows; row++) work[row] = angle[row] * angle[row];
  evaluate(parameters, place, work, rows, sigma);
  for (let row = 0; row < rows; row++) angle[row] = Math.PI / 4 + angle[row] * sigma[row];
}

/** The latitude's size, in radians. */
function findLatitudes(
  [x, y, z]: readonly Float64Array[],
  first: number,
  rows: number,
  parameters: readonly number[],
): void {
  if (parameters[ARCSINE]) {
    for (let row = 0; row < rows; row++) work[row] = Math.min(Math.abs(t[row] * north[row]), 1);
    evaluate(parameters, LATITUDE, work, rows, latitude);
    for (let row = 0; row < rows; row++) {
      latitude[row] = Math.PI / 2 - Math.sqrt(1 - work[row]) * latitude[row];
      outward[row] = Math.sqrt(Math.max(1 - v[row], 0));
    }
  } else {
    for (let row = 0, i = first; row < rows; row++, i++) {
      const q = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
      const up = Math.abs(z[i]) * north[row];
      latitude[row] = (up - q * outward[row]) / (up + q * outward[row]);
      outward[row] = q / p[row];
    }
    arctangent(parameters, LATITUDE, rows, latitude);
  }
  if (!parameters[ADDITIVE]) return;
  for (let row = 0; row < rows; row++)
    latitude[row] += Math.abs(t[row]) * outward[row] * omega[row];
}

const inShell = (row: number, parameters: readonly number[]): boolean =>
  p[row] >= parameters[INNER] && p[row] <= parameters[OUTER];

const toGeodetic: Twin = (xyz, [lat, lon, height], count, parameters) => {
  const [x, y, z] = xyz;
  const unit = angleUnit(parameters[2]);
  for (let first = 0; first < count; first += BLOCK) {
    const rows = Math.min(BLOCK, count - first);
    findCorrections(xyz, first, rows, parameters);
    findLatitudes(xyz, first, rows, parameters);
    for (let row = 0, i = first; row < rows; row++, i++) {
      longitude[row] = (Math.abs(y[i]) - Math.abs(x[i])) / (Math.abs(y[i]) + Math.abs(x[i]));
    }
    arctangent(parameters, LONGITUDE, rows, longitude);
    for (let row = 0, i = first; row < rows; row++, i++) {
      if (inShell(row, parameters) && !Number.isNaN(longitude[row])) {
        const east = Math.min(x[i] < 0 ? Math.PI - longitude[row] : longitude[row], Math.PI);
        const southward = z[i] < 0;
        lon[i] = (y[i] < 0 ? -east : east) * unit.perRadian;
        lat[i] =
          Math.min(latitude[row], Math.PI / 2) * (southward ? -unit.perRadian : unit.perRadian);
        height[i] = p[row] - parameters[0] + mu[row];
      } else {
        storeExactGeodetic(xyz, lat, lon, height, i, parameters);
      }
    }
  }
};

const toNVector: Twin = (xyz, out, count, parameters) => {
  const [xs, ys] = xyz;
  const [nx, ny, nz, height] = out;
  for (let first = 0; first < count; first += BLOCK) {
    const rows = Math.min(BLOCK, count - first);
    findCorrections(xyz, first, rows, parameters);
    for (let row = 0, i = first; row < rows; row++, i++) {
      if (!inShell(row, parameters)) {
        storeExactNVector(xyz, out, i, parameters);
        continue;
      }
      const y = ys[i];
      const scale = outward[row] / p[row];
      nx[i] = xs[i] * scale;
      ny[i] = y * scale;
      nz[i] = t[row] * north[row];
      height[i] = p[row] - parameters[0] + mu[row];
    }
  }
};

export const GEODETIC_KERNEL: Kernel = { name: 'designedGeodetic', twin: toGeodetic };
export const N_VECTOR_KERNEL: Kernel = { name: 'designedNVector', twin: toNVector };
