// R = Rz(yaw) Ry(pitch) Rx(roll), which takes body axes to the reference frame.
import {
  checkAngles,
  checkLayout,
  type AnglesOption,
  type LayoutOption,
} from '../backend/options.js';
import { scratch } from '../backend/scratch.js';
import type { AngleUnit } from '../math/angle-unit.js';
import { atan2OfRows } from '../math/atan2.js';
import { SinCos, sinCos } from '../math/sincos.js';
import type { OptionSet } from '../rows/declaration.js';
import { defineItems } from '../rows/items.js';
import type { MatrixOptions, Signed } from './options.js';
import { Quaternion, ROTATION_MATRIX } from './quaternion.js';

export interface YawPitchRollOptions extends MatrixOptions, AnglesOption {}

const OPTIONS: OptionSet<LayoutOption & AnglesOption, Signed & { unit: AngleUnit }> = {
  names: ['layout', 'angles'],
  parameters: ({ layout, angles }) => ({ sign: checkLayout(layout), unit: checkAngles(angles) }),
};

/** Below this cosine of the pitch, rounding alone would decide the roll. */
const LOCKED = 2e-15;

const yaw = new SinCos();
const pitch = new SinCos();
const roll = new SinCos();
const q = new Quaternion();
const r = scratch(9);
const sines = scratch(3);
const cosines = scratch(3);

/**
 * The matrix Rz(yaw) Ry(pitch) Rx(roll) of each triple of angles, in degrees unless `angles` says
 * otherwise. Within 1e-15, and exact at multiples of 90°.
 *
 * @example
 * [...yawPitchRollToMatrix([90, 0, 0])]; // [0, -1, 0, 1, 0, 0, 0, 0, 1]
 */
export const yawPitchRollToMatrix = defineItems({
  arguments: [{ yawPitchRoll: 3 }],
  outputs: 9,
  options: OPTIONS,
  kernel: {
    twin(inputs, outputs, count, { sign, unit }) {
      const m = outputs[0];
      const down = sign > 0 ? 3 : 1;
      const along = 4 - down;
      for (let i = 0, at = 0; i < count; i++, at += 9) {
        sinCos(inputs[0], 3 * i, unit, yaw);
        sinCos(inputs[0], 3 * i + 1, unit, pitch);
        sinCos(inputs[0], 3 * i + 2, unit, roll);
        // 0, or NaN for the whole matrix if an angle is missing.
        const zero = 0 * (yaw.cos + pitch.cos + roll.cos) + 0;
        m[at] = zero + yaw.cos * pitch.cos;
        m[at + along] = zero + yaw.cos * pitch.sin * roll.sin - yaw.sin * roll.cos;
        m[at + 2 * along] = zero + yaw.cos * pitch.sin * roll.cos + yaw.sin * roll.sin;
        m[at + down] = zero + yaw.sin * pitch.cos;
        m[at + 4] = zero + yaw.sin * pitch.sin * roll.sin + yaw.cos * roll.cos;
        m[at + down + 2 * along] = zero + yaw.sin * pitch.sin * roll.cos - yaw.cos * roll.sin;
        m[at + 2 * down] = zero - pitch.sin;
        m[at + 2 * down + along] = zero + pitch.cos * roll.sin;
        m[at + 8] = zero + pitch.cos * roll.cos;
      }
    },
  },
});

/**
 * Yaw and roll in [−180, 180] and pitch in [−90, 90] of each matrix, in degrees unless `angles`
 * says otherwise. They give the matrix back within 4e-15 at any pitch; at ±90° the roll is 0.
 *
 * @example
 * [...matrixToYawPitchRoll(yawPitchRollToMatrix([30, 90, 10]))]; // [20, 90, 0]
 */
export const matrixToYawPitchRoll = defineItems({
  arguments: [{ matrices: 9 }],
  outputs: 3,
  options: OPTIONS,
  domain: ROTATION_MATRIX,
  kernel: {
    twin(inputs, outputs, count, { sign, unit }) {
      for (let i = 0; i < count; i++) {
        q.readMatrix(inputs[0], 9 * i, sign).writeMatrix(r, 0, 1);
        cosines[1] = Math.sqrt(r[7] * r[7] + r[8] * r[8]);
        sines[1] = -r[6];
        sines[2] = r[7];
        cosines[2] = r[8];
        if (cosines[1] < LOCKED) {
          cosines[1] = sines[2] = 0;
          cosines[2] = 1;
        }
        // The yaw is taken with the roll undone, so that the two agree however near the lock.
        sines[0] = sines[2] * r[2] - cosines[2] * r[1];
        cosines[0] = cosines[2] * r[4] - sines[2] * r[5];
        atan2OfRows(sines, cosines, 0, 3, unit, outputs[0], 3 * i);
      }
    },
  },
});
