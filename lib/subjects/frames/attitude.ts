// A vehicle's attitude and its body axes. The twins of native/kernels/frames/attitude.h, which explains them.
import { attitudeAccess, bodyAccess, quaternionAccess } from '../../generated/record-access.js';
import { atan2, DEGREES, sinCos, SinCos, wrapCourse } from '../../math/index.js';
import {
  ANGLE,
  defineRows,
  eachRow,
  guarded,
  LENGTH,
  NUMBER,
  rangeError,
  withAccess,
} from '../../runtime/index.js';
import type { Kind, Scratch, Twin } from '../../runtime/index.js';
import { LAT_LON } from '../geodetic/index.js';
import { NED } from './kinds.js';
import { LOST_IN_ROUNDING } from './parameters.js';

/** Against local north, east and down. The turns are made in this order, each about the axes that the last one left. */
export interface Attitude {
  /** Clockwise from true north. */
  heading: number;
  /** Nose up. */
  pitch: number;
  /** Right side down. */
  roll: number;
}

/** A vector along a vehicle's own axes, in any unit. */
export interface Body {
  forward: number;
  right: number;
  down: number;
}

const ATTITUDE: Kind<Attitude, 'angle'> = withAccess(attitudeAccess, {
  heading: ANGLE,
  pitch: ANGLE,
  roll: ANGLE,
});
const BODY: Kind<Body, 'length'> = withAccess(bodyAccess, {
  forward: LENGTH,
  right: LENGTH,
  down: LENGTH,
});
const ORIENTATION = withAccess(quaternionAccess, { x: NUMBER, y: NUMBER, z: NUMBER, w: NUMBER });

const WORK = { v: 4, angle: 1, turn: SinCos };
type Work = Scratch<typeof WORK>;

function turnInPlane({ v, turn: { sin, cos } }: Work, p: number, q: number): void {
  const first = v[p];
  v[p] = cos * first - sin * v[q];
  v[q] = sin * first + cos * v[q];
}

function turnVector(work: Work, axis: number, degrees: number): void {
  work.angle[0] = degrees;
  sinCos(work.angle, 0, DEGREES, work.turn);
  turnInPlane(work, (axis + 1) % 3, (axis + 2) % 3);
}

function turnQuaternion(work: Work, axis: number, degrees: number): void {
  turnVector(work, axis, degrees / 2);
  turnInPlane(work, 3, axis);
}

const turnBodyTwin = (toNed: boolean): Twin =>
  eachRow(WORK, (work, inputs, outputs, i) => {
    for (let f = 0; f < 3; f++) work.v[f] = inputs[f][i];
    for (let step = 0; step < 3; step++) {
      const axis = toNed ? step : 2 - step;
      turnVector(work, axis, toNed ? inputs[5 - axis][i] : -inputs[5 - axis][i]);
    }
    for (let f = 0; f < 3; f++) outputs[f][i] = work.v[f] + 0;
  });

const attitudeToEcefTwin: Twin = eachRow(WORK, (work, inputs, outputs, i) => {
  const { v } = work;
  v[0] = v[1] = v[2] = 0;
  v[3] = 1;
  for (let axis = 0; axis < 3; axis++) turnQuaternion(work, axis, inputs[2 - axis][i]);
  turnQuaternion(work, 1, -90 - inputs[3][i]);
  turnQuaternion(work, 2, inputs[4][i]);
  for (let f = 0; f < 4; f++) outputs[f][i] = (v[3] < 0 ? -v[f] : v[f]) + 0;
});

const ecefToAttitudeTwin: Twin = eachRow(WORK, (work, inputs, outputs, i) => {
  const { v } = work;
  let largest = 0;
  for (let f = 0; f < 4; f++) largest = Math.max(largest, Math.abs(inputs[f][i]));
  for (let f = 0; f < 4; f++) v[f] = inputs[f][i] * (1 / largest);
  turnQuaternion(work, 2, -inputs[5][i]);
  turnQuaternion(work, 1, 90 + inputs[4][i]);
  let a = v[3] + v[1];
  let b = v[2] - v[0];
  let c = v[3] - v[1];
  let d = v[2] + v[0];
  const less2 = a * a + b * b;
  const plus2 = c * c + d * d;
  if (less2 < LOST_IN_ROUNDING) [a, b] = [c, d];
  if (plus2 < LOST_IN_ROUNDING) [c, d] = [a, b];
  outputs[0][i] = wrapCourse(atan2(a * d + b * c, a * c - b * d, DEGREES), DEGREES);
  outputs[1][i] = atan2(less2 - plus2, 2 * Math.sqrt(less2 * plus2), DEGREES);
  outputs[2][i] = atan2(a * d - b * c + 0, a * c + b * d, DEGREES);
});

/**
 * A vector along a vehicle's axes, as north, east and down. Within 2e-15 of its length.
 *
 * @example
 * bodyToNed({ forward: 10, right: 0, down: 2 }, { heading: 90, pitch: 30, roll: 0 });
 * // { north: 0, east: 9.660, down: -3.268 }
 */
export const bodyToNed = defineRows({
  inputs: BODY,
  flat: 'any',
  arguments: [{ attitude: ATTITUDE }],
  outputs: NED,
  kernel: guarded('bodyToNed', {}, turnBodyTwin(true)),
});

/**
 * The inverse of `bodyToNed`, to the same accuracy.
 *
 * @example
 * nedToBody({ north: 5, east: 0, down: 1 }, { heading: 90, pitch: 0, roll: 0 });
 * // { forward: 0, right: -5, down: 1 }
 */
export const nedToBody = defineRows({
  inputs: NED,
  flat: 'any',
  arguments: [{ attitude: ATTITUDE }],
  outputs: BODY,
  kernel: guarded('nedToBody', {}, turnBodyTwin(false)),
});

/**
 * The unit quaternion that rotates body axes (forward, right, down) into ECEF, for a vehicle at an
 * origin. Its `w` is never negative. Within 2e-15.
 *
 * @example
 * attitudeToEcef({ heading: 30, pitch: 10, roll: 5 }, { lat: 45, lon: 10 });
 * // { x: -0.15198, y: -0.86913, z: 0.15446, w: 0.44459 }
 */
export const attitudeToEcef = defineRows({
  inputs: ATTITUDE,
  flat: 'any',
  arguments: [{ origin: LAT_LON }],
  outputs: ORIENTATION,
  kernel: guarded('attitudeToEcef', {}, attitudeToEcefTwin),
});

/**
 * The inverse of `attitudeToEcef`, for a quaternion of any length. Heading is in [0, 360), pitch
 * from −90 to 90 and roll from −180 to 180. At a pitch of ±90 only their sum or difference is
 * fixed, and the three still give the same rotation.
 *
 * @throws RangeError for a single quaternion that is zero.
 * @example
 * ecefToAttitude({ x: 0.1, y: -0.8, z: 0.2, w: 0.5 }, { lat: 45, lon: 10 });
 * // { heading: 7.261, pitch: 19.024, roll: 19.943 }
 */
export const ecefToAttitude = defineRows({
  inputs: ORIENTATION,
  flat: 'any',
  arguments: [{ origin: LAT_LON }],
  outputs: ATTITUDE,
  kernel: guarded('ecefToAttitude', {}, ecefToAttitudeTwin),
  refuse() {
    throw rangeError('Expected a quaternion that is not zero');
  },
});
