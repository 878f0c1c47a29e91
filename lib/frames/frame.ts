import type { Twin } from '../backend/kernel.js';
import { angleUnit } from '../math/angle-unit.js';
import { SinCos, sinCos } from '../math/sincos.js';

// A kernel's parameters are the five of plan.ts, then these two kinds, then any single origin.
export const GLOBAL_KIND = 5;
export const LOCAL_KIND = 6;
export const ORIGIN = 7;

export const ECEF_KIND = 0;
export const GEODETIC_KIND = 1;
export const VELOCITY_KIND = 2;

export const ENU_KIND = 0;
export const NED_KIND = 1;
export const AER_KIND = 2;

/** A place, with the directions of east, north and up there. All NaN if the place is not valid. */
export class Frame {
  readonly lat = new SinCos();
  readonly lon = new SinCos();
  readonly position = new Float64Array(3);

  /** Moves to row `i` of the latitude, longitude and height that start at `columns[first]`. */
  moveTo(
    columns: readonly Float64Array[],
    first: number,
    i: number,
    parameters: readonly number[],
  ): void {
    const { lat, lon, position } = this;
    const unit = angleUnit(parameters[2]);
    const height = columns[first + 2][i];
    sinCos(columns[first], i, unit, lat);
    sinCos(columns[first + 1], i, unit, lon);
    if (!(Math.abs(columns[first][i]) <= unit.quarterTurn && Number.isFinite(lon.sin + height)))
      lat.sin = lat.cos = lon.sin = lon.cos = NaN;
    // As in geodetic-to-ecef.ts.
    const a = parameters[0];
    const e2 = parameters[1] * (2 - parameters[1]);
    const w2 = e2 * lat.sin * lat.sin;
    const root = Math.sqrt(1 - w2);
    const excess = (a * w2) / (root * root + root);
    position[0] = (a + (excess + height)) * (lat.cos * lon.cos);
    position[1] = (a + (excess + height)) * (lat.cos * lon.sin);
    position[2] = (a + (excess * (1 - e2) - a * e2 + height)) * lat.sin;
  }
}

/** Converts row `i` of the first three inputs. */
export type RowConversion = (
  origin: Frame,
  inputs: readonly Float64Array[],
  outputs: readonly Float64Array[],
  i: number,
  parameters: readonly number[],
) => void;

const origin = /* @__PURE__ */ new Frame();
const place = /* @__PURE__ */ Array.from({ length: 3 }, () => new Float64Array(1));

export function aboutEachOrigin(convert: RowConversion): Twin {
  return (inputs, outputs, count, parameters) => {
    for (let i = 0; i < count; i++) {
      origin.moveTo(inputs, 3, i, parameters);
      convert(origin, inputs, outputs, i, parameters);
    }
  };
}

export function aboutOneOrigin(convert: RowConversion): Twin {
  return (inputs, outputs, count, parameters) => {
    for (let f = 0; f < 3; f++) place[f][0] = parameters[ORIGIN + f];
    origin.moveTo(place, 0, 0, parameters);
    for (let i = 0; i < count; i++) convert(origin, inputs, outputs, i, parameters);
  };
}
