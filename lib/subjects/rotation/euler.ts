// Euler angles in any of the 24 conventions. Renaming the axes makes each of them x, y, z or else
// x, y, x; an odd renaming is a mirror, which negates the angles. Turns about fixed axes are the
// transpose of turns about moving ones by the negated angles.
import { atan2OfRows, sinCos, SinCos, type AngleUnit } from '../../math/index.js';
import {
  checkAngles,
  checkLayout,
  defineRows,
  outOfRange,
  withScratch,
  wrongType,
  type AnglesOption,
  type Kernel,
  type LayoutOption,
  type Options,
  type OptionSet,
  type ParametersOf,
} from '../../runtime/index.js';
import { EULER_ANGLES, MATRIX, ROTATION_MATRIX, YAW_PITCH_ROLL } from './kinds.js';
import type { MatrixOptions } from './options.js';
import { EULER_PARAMETERS, GIMBAL_LOCK } from './parameters.js';
import { Rotor } from './rotor.js';

type Intrinsic =
  | `X${'Y' | 'Z'}X`
  | `Y${'X' | 'Z'}Y`
  | `Z${'X' | 'Y'}Z`
  | 'XYZ'
  | 'XZY'
  | 'YXZ'
  | 'YZX'
  | 'ZXY'
  | 'ZYX';

/** As in scipy: upper case is intrinsic (about the body's axes), and lower case extrinsic. */
export type EulerOrder = Intrinsic | Lowercase<Intrinsic>;

export interface OrderOption {
  /** It must be given. */
  order: EulerOrder;
}

export interface YawPitchRollOptions extends MatrixOptions, AnglesOption {}
export interface EulerOptions extends YawPitchRollOptions, OrderOption {}

interface Convention extends ParametersOf<typeof EULER_PARAMETERS> {
  readonly unit: AngleUnit;
  /** The sign of the first two angles, and that of the third in its turn from y to another axis. */
  readonly handed: number;
  readonly third: number;
  /** 1 if the third axis is the first again. */
  readonly proper: number;
  /** Where the renamed matrix's columns lie: the third axis's, y's, and the one that y turns toward. */
  readonly places: Int32Array;
}

function conventionOf(order: unknown, { layout, angles }: Options): Convention {
  if (typeof order !== 'string' || !/^(?!.?(.)\1)(?:[XYZ]{3}|[xyz]{3})$/.test(order)) {
    const expected =
      "three axes such as 'ZYX' (intrinsic) or 'zxz' (extrinsic), with no axis twice in a row";
    throw (typeof order === 'string' ? outOfRange : wrongType)('options.order', expected, order);
  }
  const [i, j, k] = [...order.toLowerCase()].map((axis) => 'xyz'.indexOf(axis));
  const axes = [i, j, 3 - i - j];
  const extrinsic = order === order.toLowerCase() ? -1 : 1;
  const handed = extrinsic * (j === (i + 1) % 3 ? 1 : -1);
  const down = extrinsic * checkLayout(layout) > 0 ? 3 : 1;
  const columns = i === k ? [0, 1, 2] : [2, 1, 0];
  const unit = checkAngles(angles);
  return {
    unit,
    quarterTurn: unit.quarterTurn,
    handed,
    third: i === k ? handed : -handed,
    proper: +(i === k),
    places: Int32Array.from(
      columns.flatMap((column) => axes.map((row) => down * row + (4 - down) * axes[column])),
    ),
  };
}

const ANY_ORDER: OptionSet<LayoutOption & AnglesOption & OrderOption, Convention> = {
  names: ['order', 'layout', 'angles'],
  parameters: (options) => conventionOf(options.order, options),
};

const ZYX: OptionSet<LayoutOption & AnglesOption, Convention> = {
  names: ['layout', 'angles'],
  parameters: (options) => conventionOf('ZYX', options),
};

const TO_MATRIX: Kernel<Convention> = {
  name: 'eulerToMatrix',
  struct: EULER_PARAMETERS,
  twin: withScratch(
    { a: SinCos, b: SinCos, c: SinCos },
    ({ a, b, c }, inputs, outputs, count, { unit, handed, third, proper, places }) => {
      const m = outputs[0];
      for (let i = 0, at = 0; i < count; i++, at += 9) {
        sinCos(inputs[0], 3 * i, unit, a);
        sinCos(inputs[0], 3 * i + 1, unit, b);
        sinCos(inputs[0], 3 * i + 2, unit, c);
        const sinA = handed * a.sin;
        const sinB = handed * b.sin;
        const sinC = third * c.sin;
        // 0, or NaN for the whole matrix if an angle is missing.
        const zero = 0 * (a.cos + b.cos + c.cos) + 0;
        for (let row = 0; row < 3; row++) {
          // A row of Rx(a) Ry(b).
          const x = row === 0 ? b.cos : row === 1 ? sinA * sinB : -a.cos * sinB;
          const y = row === 0 ? 0 : row === 1 ? a.cos : sinA;
          const z = row === 0 ? sinB : row === 1 ? -sinA * b.cos : a.cos * b.cos;
          const turned = proper ? z : x;
          m[at + places[row]] = zero + (proper ? x : z);
          m[at + places[3 + row]] = zero + y * c.cos + turned * sinC;
          m[at + places[6 + row]] = zero + turned * c.cos - y * sinC;
        }
      }
    },
  ),
};

const FROM_MATRIX: Kernel<Convention> = {
  name: 'matrixToEuler',
  struct: EULER_PARAMETERS,
  twin: withScratch(
    { q: Rotor, r: 9, sines: 3, cosines: 3 },
    ({ q, r, sines, cosines }, inputs, outputs, count, { unit, handed, third, proper, places }) => {
      const side = proper ? handed : 1;
      for (let i = 0; i < count; i++) {
        q.readMatrix(inputs[0], 9 * i, 1).writeMatrix(r, 0, 1);
        let sinC = side * r[places[3]];
        let cosC = side * r[places[6]];
        let reach = Math.sqrt(sinC * sinC + cosC * cosC);
        if (reach < GIMBAL_LOCK) {
          reach = sinC = 0;
          cosC = 1;
        }
        // The first angle is taken with the third undone, so that the two agree however near the lock.
        sines[0] = handed * (r[places[5]] * cosC - r[places[8]] * sinC);
        cosines[0] = r[places[4]] * cosC - r[places[7]] * sinC;
        sines[1] = proper ? reach : handed * r[places[0]];
        cosines[1] = proper ? r[places[0]] : reach;
        sines[2] = third * sinC;
        cosines[2] = cosC;
        atan2OfRows(sines, cosines, 3, unit, outputs[0], 3 * i);
      }
    },
  ),
};

/**
 * The matrix of each triple of Euler angles, in degrees unless `angles` says otherwise. Within
 * 1e-15, and exact at multiples of 90°.
 *
 * @example
 * [...eulerToMatrix([90, 90, 0], { order: 'ZXZ' })]; // [0, 0, 1, 1, 0, 0, 0, 1, 0]
 */
export const eulerToMatrix = defineRows({
  arguments: [{ euler: EULER_ANGLES }],
  outputs: MATRIX,
  options: ANY_ORDER,
  kernel: TO_MATRIX,
});

/**
 * The Euler angles of each matrix. The first and third are in [−180, 180]; the second is in [0,
 * 180] if those share an axis, and otherwise in [−90, 90]. They give the matrix back within 4e-15;
 * at gimbal lock the third is 0.
 *
 * @example
 * [...matrixToEuler([0, -1, 0, 1, 0, 0, 0, 0, 1], { order: 'zxz' })]; // [90, 0, 0]
 */
export const matrixToEuler = defineRows({
  arguments: [{ matrices: ROTATION_MATRIX }],
  outputs: EULER_ANGLES,
  options: ANY_ORDER,
  kernel: FROM_MATRIX,
});

/**
 * The matrix Rz(yaw) Ry(pitch) Rx(roll), which takes body axes to the reference frame:
 * `eulerToMatrix` in the order 'ZYX'.
 *
 * @example
 * [...yawPitchRollToMatrix([90, 0, 0])]; // [0, -1, 0, 1, 0, 0, 0, 0, 1]
 */
export const yawPitchRollToMatrix = defineRows({
  arguments: [{ yawPitchRoll: YAW_PITCH_ROLL }],
  outputs: MATRIX,
  options: ZYX,
  kernel: TO_MATRIX,
});

/**
 * Yaw and roll in [−180, 180] and pitch in [−90, 90] of each matrix, in degrees unless `angles`
 * says otherwise. They give the matrix back within 4e-15 at any pitch; at ±90° the roll is 0.
 *
 * @example
 * [...matrixToYawPitchRoll(yawPitchRollToMatrix([30, 90, 10]))]; // [20, 90, 0]
 */
export const matrixToYawPitchRoll = defineRows({
  arguments: [{ matrices: ROTATION_MATRIX }],
  outputs: YAW_PITCH_ROLL,
  options: ZYX,
  kernel: FROM_MATRIX,
});
