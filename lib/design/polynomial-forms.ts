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
const [p, t, u, v, omega, mu, sigma, tau, latitude, longitude, north, outward, work, partial] =
  Array.from({ length: 14 }, column);

function horner(
  parameters: readonly number[],
  start: number,
  terms: number,
  x: Float64Array,
  rows: number,
  sum: Float64Array,
): void {
  for (let row = 0; row < rows; row++) {
    const at = x[row];
    let value = parameters[start + terms - 1];
    for (let i = start + terms - 2; i >= start; i--) value = value * at + parameters[i];
    sum[row] = value;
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
  horner(parameters, start + last * terms, terms, x, rows, sum);
  for (let k = last - 1; k >= 0; k--) {
    horner(parameters, start + k * terms, terms, x, rows, partial);
    for (let row = 0; row < rows; row++) sum[row] = sum[row] * v[row] + partial[row];
  }
}

/** Fills p, t, v = t², ω and μ; for the forms that multiply, η goes in `north` and ρ in `outward`. */
function findCorrections(
  [x, y, z]: readonly Float64Array[],
  first: number,
  rows: number,
  parameters: readonly number[],
): void {
  for (let row = 0, i = first; row < rows; row++, i++) {
    p[row] = Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
    const inverse = 1 / p[row];
    t[row] = z[i] * inverse;
    v[row] = t[row] * t[row];
    u[row] = (parameters[INVERSE] ? inverse : p[row]) * parameters[SCALE] + parameters[OFFSET];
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
      nx[i] = xs[i] * (outward[row] / p[row]);
      ny[i] = y * (outward[row] / p[row]);
      nz[i] = t[row] * north[row];
      height[i] = p[row] - parameters[0] + mu[row];
    }
  }
};

export const GEODETIC_KERNEL: Kernel = { name: 'designedGeodetic', twin: toGeodetic };
export const N_VECTOR_KERNEL: Kernel = { name: 'designedNVector', twin: toNVector };
