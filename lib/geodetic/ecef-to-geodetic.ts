import type { Twin } from '../backend/kernel.js';
import { angleUnit } from '../math/angle-unit.js';
import { atan2, atan2OfNormal } from '../math/atan2.js';
import { exactFootPoint } from './exact-foot-point.js';
import { BLOCK, findFootPoints, findHeights, foot } from './foot-point.js';

const latitudes = /* @__PURE__ */ new Float64Array(BLOCK);
const longitudes = /* @__PURE__ */ new Float64Array(BLOCK);

function findAngles(
  xyz: readonly Float64Array[],
  first: number,
  rows: number,
  parameters: readonly number[],
): void {
  const x = xyz[0];
  const y = xyz[1];
  const z = xyz[2];
  const unit = angleUnit(parameters[2]);
  for (let row = 0, i = first; row < rows; row++, i++) {
    const q = Math.sqrt(foot.q2[row]);
    latitudes[row] = atan2OfNormal(
      z[i] + z[i] * foot.polar[row],
      q + q * foot.equatorial[row],
      unit,
    );
    longitudes[row] = atan2OfNormal(y[i], x[i], unit);
  }
}

function redoExactly(
  xyz: readonly Float64Array[],
  i: number,
  row: number,
  parameters: readonly number[],
): void {
  const exact = exactFootPoint(xyz[0][i], xyz[1][i], xyz[2][i], parameters[0], parameters[1]);
  const unit = angleUnit(parameters[2]);
  latitudes[row] = atan2(exact.sinLat, exact.cosLat, unit);
  longitudes[row] = atan2(exact.sinLon, exact.cosLon, unit);
  foot.height[row] = exact.height;
}

function convert(
  xyz: readonly Float64Array[],
  lat: Float64Array | undefined,
  lon: Float64Array | undefined,
  height: Float64Array | undefined,
  count: number,
  parameters: readonly number[],
): void {
  for (let first = 0; first < count; first += BLOCK) {
    const rows = Math.min(BLOCK, count - first);
    findFootPoints(xyz, first, rows, parameters);
    if (height) findHeights(rows, parameters);
    if (lat) findAngles(xyz, first, rows, parameters);
    for (let row = 0, i = first; row < rows; row++, i++) {
      if (Number.isNaN(foot.q2[row])) redoExactly(xyz, i, row, parameters);
      if (lat) lat[i] = latitudes[row];
      if (lon) lon[i] = longitudes[row];
      if (height) height[i] = foot.height[row];
    }
  }
}

export const ecefToGeodeticTwin: Twin = (xyz, out, count, parameters) =>
  convert(xyz, out[0], out[1], out[2], count, parameters);

export const ecefToLatLonTwin: Twin = (xyz, out, count, parameters) =>
  convert(xyz, out[0], out[1], undefined, count, parameters);

export const ecefToHeightTwin: Twin = (xyz, out, count, parameters) =>
  convert(xyz, undefined, undefined, out[0], count, parameters);
