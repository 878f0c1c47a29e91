import type { Twin } from '../backend/kernel.js';
import { angleUnit, DEGREES } from '../math/angle-unit.js';
import { atan2, atan2OfNormal } from '../math/atan2.js';
import { exactFootPoint } from './exact-foot-point.js';
import { FootPoint } from './foot-point.js';
import { DEFAULT_PLAN } from './plan.js';
import type { Ecef, Geodetic } from './positions.js';

type Wanted = Float64Array | undefined;

const foot = /* @__PURE__ */ new FootPoint();

function convertExactly(
  xyz: readonly Float64Array[],
  lat: Wanted,
  lon: Wanted,
  height: Wanted,
  i: number,
  parameters: readonly number[],
): void {
  const exact = exactFootPoint(xyz[0][i], xyz[1][i], xyz[2][i], parameters[0], parameters[1]);
  const unit = angleUnit(parameters[2]);
  if (lat) lat[i] = atan2(exact.sinLat, exact.cosLat, unit);
  if (lon) lon[i] = atan2(exact.sinLon, exact.cosLon, unit);
  if (height) height[i] = exact.height;
}

function convert(
  xyz: readonly Float64Array[],
  lat: Wanted,
  lon: Wanted,
  height: Wanted,
  count: number,
  parameters: readonly number[],
): void {
  const x = xyz[0];
  const y = xyz[1];
  const z = xyz[2];
  const unit = angleUnit(parameters[2]);
  for (let i = 0; i < count; i++) {
    if (!foot.find(x, y, z, i, parameters)) {
      convertExactly(xyz, lat, lon, height, i, parameters);
      continue;
    }
    if (lat && lon) {
      const q = Math.sqrt(foot.q2);
      const north = z[i] + z[i] * foot.polar;
      lon[i] = atan2OfNormal(y[i], x[i], unit);
      lat[i] = atan2OfNormal(north, q + q * foot.equatorial, unit);
    }
    if (height) height[i] = foot.height;
  }
}

export const ecefToGeodeticTwin: Twin = (xyz, out, count, parameters) =>
  convert(xyz, out[0], out[1], out[2], count, parameters);

export const ecefToLatLonTwin: Twin = (xyz, out, count, parameters) =>
  convert(xyz, out[0], out[1], undefined, count, parameters);

export const ecefToHeightTwin: Twin = (xyz, out, count, parameters) =>
  convert(xyz, undefined, undefined, out[0], count, parameters);

const xs = /* @__PURE__ */ new Float64Array(1);
const ys = /* @__PURE__ */ new Float64Array(1);
const zs = /* @__PURE__ */ new Float64Array(1);

/**
 * The commonest call of all, one ordinary point with no options, in half the time of the general
 * route. Undefined for anything else.
 */
export function convertPlainPoint({ x, y, z }: Partial<Ecef>): Geodetic | undefined {
  if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') return undefined;
  xs[0] = x;
  ys[0] = y;
  zs[0] = z;
  if (!foot.find(xs, ys, zs, 0, DEFAULT_PLAN.parameters)) return undefined;
  const q = Math.sqrt(foot.q2);
  return {
    lat: atan2OfNormal(z + z * foot.polar, q + q * foot.equatorial, DEGREES),
    lon: atan2OfNormal(y, x, DEGREES),
    height: foot.height,
  };
}
