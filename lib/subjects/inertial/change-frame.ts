// The twin of native/kernels/inertial/change-frame.h, which explains the method.
import { DEGREES, sinCos, SinCos } from '../../math/index.js';
import { eachRow, type Twin } from '../../runtime/index.js';
import { EarthAt, type Orientation } from './orientation.js';
import {
  DAY,
  EARTH_SPIN,
  FRAME_KINDS,
  J2000,
  MICROARCSECOND,
  ROTATION_ANGLE,
  TIO_DRIFT,
} from './parameters.js';
import { meanSiderealAngle, TIME } from './sidereal-angle.js';

/** Turns the axis `p` toward the axis `q`, for a position and any velocity. */
function turn(
  state: Float64Array,
  fields: number,
  p: number,
  q: number,
  sin: number,
  cos: number,
): void {
  for (let at = 0; at < fields; at += 3) {
    const first = state[at + p];
    state[at + p] = cos * first + sin * state[at + q];
    state[at + q] = cos * state[at + q] - sin * first;
  }
}

const nod = (state: Float64Array, fields: number, p: number, q: number, angle: number): void =>
  turn(state, fields, p, q, angle, 1 - (angle * angle) / 2);

/** Brings the z axis to the pole (x, y) by the shortest way. */
function tilt(state: Float64Array, fields: number, x: number, y: number): void {
  const z = Math.sqrt(1 - x * x - y * y);
  for (let at = 0; at < fields; at += 3) {
    const along = x * state[at] + y * state[at + 1];
    const lean = along / (1 + z) + state[at + 2];
    state[at] -= x * lean;
    state[at + 1] -= y * lean;
    state[at + 2] = along + z * state[at + 2];
  }
}

/** What a frame's conversions need of the sky. TEME's need nothing, and so no series. */
export interface Pole {
  readonly values: Float64Array;
  moveTo(elapsed: number): void;
}

/** In degrees. */
function rotationAngle(time: number, toUt1: number): number {
  const elapsed = time - J2000;
  const sinceNoon = elapsed - DAY * Math.round(elapsed / DAY) + toUt1;
  const turns = ROTATION_ANGLE[0] + (ROTATION_ANGLE[1] * (elapsed + toUt1)) / DAY;
  return 360 * (turns - Math.round(turns) + sinceNoon / DAY);
}

export const changeFrameTwin = (fields: number, pole?: Pole): Twin<Orientation> =>
  eachRow(
    { state: 6, angle: 1, spin: SinCos, earth: EarthAt },
    ({ state, angle, spin, earth }, inputs, outputs, i, orientation) => {
      const time = inputs[fields][i];
      earth.moveTo(time >= TIME.min && time <= TIME.max ? time : NaN, orientation);
      // NaN unless all are finite.
      let zero = time >= TIME.min && time <= TIME.max ? 0 * earth.toUt1 : NaN;
      for (let f = 0; f < fields; f++) zero += 0 * (state[f] = inputs[f][i]);
      // Into the frame that turns with the Earth about its true pole, and then out of it.
      for (let sense = 1; sense >= -1; sense -= 2) {
        const frame = sense > 0 ? orientation.source : orientation.target;
        if (frame === FRAME_KINDS.ecef) {
          if (sense > 0) nod(state, fields, 1, 2, earth.poleY);
          nod(state, fields, 2, 0, sense * earth.poleX);
          if (sense < 0) nod(state, fields, 1, 2, -earth.poleY);
          continue;
        }
        let x = 0;
        let y = 0;
        if (frame === FRAME_KINDS.gcrf && pole) {
          const elapsed = time - J2000 + earth.toTt;
          pole.moveTo(elapsed);
          x = pole.values[0] + earth.dX;
          y = pole.values[1] + earth.dY;
          const locators =
            (TIO_DRIFT * MICROARCSECOND * elapsed) / (36525 * DAY) - (pole.values[2] - (x * y) / 2);
          angle[0] = rotationAngle(time, earth.toUt1) + locators * DEGREES.perRadian;
          if (sense > 0) tilt(state, fields, x, y);
        } else {
          angle[0] = meanSiderealAngle(time, earth.toUt1);
        }
        sinCos(angle, 0, DEGREES, spin);
        if (fields > 3) {
          state[3] += sense * EARTH_SPIN * state[1];
          state[4] -= sense * EARTH_SPIN * state[0];
        }
        turn(state, fields, 0, 1, sense * spin.sin, spin.cos);
        if (frame === FRAME_KINDS.gcrf && sense < 0) tilt(state, fields, -x, -y);
      }
      for (let f = 0; f < fields; f++) outputs[f][i] = state[f] + zero;
    },
  );
