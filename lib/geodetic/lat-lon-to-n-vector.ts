import type { Twin } from '../backend/kernel.js';
import { angleUnit } from '../math/angle-unit.js';
import { SinCos, sinCos } from '../math/sincos.js';

/** Finds the unit normal of row `i`, or NaN if the row is not valid. */
export type NormalFinder = (
  inputs: readonly Float64Array[],
  i: number,
  parameters: readonly number[],
  normal: Float64Array,
) => void;

const lat = /* @__PURE__ */ new SinCos();
const lon = /* @__PURE__ */ new SinCos();
const normal = /* @__PURE__ */ new Float64Array(3);

export const normalOfLatLon: NormalFinder = (latLon, i, parameters, n) => {
  const unit = angleUnit(parameters[2]);
  sinCos(latLon[0], i, unit, lat);
  sinCos(latLon[1], i, unit, lon);
  const valid = Math.abs(latLon[0][i]) <= unit.quarterTurn && Number.isFinite(latLon[1][i]);
  if (!valid) lat.sin = lat.cos = NaN;
  n[0] = lat.cos * lon.cos;
  n[1] = lat.cos * lon.sin;
  n[2] = lat.sin;
};

export const latLonToNVectorTwin: Twin = (latLon, [nx, ny, nz], count, parameters) => {
  for (let i = 0; i < count; i++) {
    normalOfLatLon(latLon, i, parameters, normal);
    nx[i] = normal[0];
    ny[i] = normal[1];
    nz[i] = normal[2];
  }
};
