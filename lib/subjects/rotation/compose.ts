// One rotation after another, undoing one, and the angle between two.
import { angleUnit, atan2OfNormal } from '../../math/index.js';
import { ANY_NUMBER, defineRows } from '../../runtime/index.js';
import { MATRIX, QUATERNION, VECTOR, withQuaternions } from './kinds.js';
import { ANGLES_AND_SCALAR, formKernel, LAYOUT, PLAIN, SCALAR } from './options.js';

/**
 * The product a b of matrices: the rotation b, followed by a. Either may be one item for all.
 * Within 1e-15 for rotations.
 *
 * @example
 * const quarter = [0, -1, 0, 1, 0, 0, 0, 0, 1];
 * [...composeMatrices(quarter, quarter)]; // [-1, 0, 0, 0, -1, 0, 0, 0, 1]
 */
export const composeMatrices = defineRows({
  arguments: [{ a: MATRIX }, { b: MATRIX }],
  outputs: MATRIX,
  options: LAYOUT,
  kernel: formKernel('composeMatrices', (_, inputs, outputs, count, { sign }) => {
    // Transposing a product swaps its factors.
    const left = inputs[sign > 0 ? 0 : 1];
    const right = inputs[sign > 0 ? 1 : 0];
    const out = outputs[0];
    for (let at = 0; at < 9 * count; at += 9) {
      // prettier-ignore
      const a = right[at], b = right[at + 1], c = right[at + 2], d = right[at + 3], e = right[at + 4],
        f = right[at + 5], g = right[at + 6], h = right[at + 7], k = right[at + 8];
      for (let row = at; row < at + 9; row += 3) {
        const x = left[row];
        const y = left[row + 1];
        const z = left[row + 2];
        out[row] = x * a + y * d + z * g;
        out[row + 1] = x * b + y * e + z * h;
        out[row + 2] = x * c + y * f + z * k;
      }
    }
  }),
});

/**
 * The product a b of quaternions, scaled to length 1: the rotation b, followed by a. Either may be
 * one item for all. Within 1e-15.
 *
 * @example
 * [...composeQuaternions([1, 0, 0, 0], [0, 1, 0, 0])]; // [0, 0, 1, 0]
 */
export const composeQuaternions = defineRows({
  ...withQuaternions([{ a: QUATERNION }, { b: QUATERNION }], QUATERNION),
  options: SCALAR,
  kernel: formKernel('composeQuaternions', ({ p, q }, inputs, outputs, count, { scalarFirst }) => {
    for (let i = 0; i < count; i++) {
      p.read(inputs[0], 4 * i, scalarFirst)
        .multiply(q.read(inputs[1], 4 * i, scalarFirst))
        .write(outputs[0], 4 * i, scalarFirst);
    }
  }),
});

/**
 * The rotation vector, of at most π radians, of b followed by a. Either may be one item for all.
 * Within 4e-15 for vectors of up to a half turn.
 *
 * @example
 * [...composeVectors([0, 0, 2], [0, 0, 2])]; // [0, 0, -2.28318530717959]
 */
export const composeVectors = defineRows({
  arguments: [{ a: VECTOR }, { b: VECTOR }],
  outputs: VECTOR,
  options: PLAIN,
  kernel: formKernel('composeVectors', ({ p, q }, inputs, outputs, count) => {
    for (let i = 0; i < count; i++) {
      p.readVector(inputs[0], 3 * i).multiply(q.readVector(inputs[1], 3 * i));
      p.writeVector(outputs[0], 3 * i);
    }
  }),
});

/**
 * The unit quaternion that undoes each. Within 1e-15.
 *
 * @example
 * [...invertQuaternions([0, 3, 0, 4])]; // [0, -0.6, 0, 0.8]
 */
export const invertQuaternions = defineRows({
  ...withQuaternions([{ quaternions: QUATERNION }], QUATERNION),
  options: SCALAR,
  kernel: formKernel('invertQuaternions', ({ q }, inputs, outputs, count, { scalarFirst }) => {
    for (let at = 0; at < 4 * count; at += 4)
      q.read(inputs[0], at, scalarFirst).conjugate().write(outputs[0], at, scalarFirst);
  }),
});

/**
 * The angle of the smallest rotation from one rotation to another, from 0 to 180 degrees unless
 * `angles` says otherwise. Either may be one item for all. Within 2e-15 rad, however small.
 *
 * @example
 * [...angleBetween([0, 0, 0, 1], [0, 0, 1, 1, 0, 0, 0, -1])]; // [90, 0]
 */
export const angleBetween = defineRows({
  ...withQuaternions([{ a: QUATERNION }, { b: QUATERNION }], ANY_NUMBER),
  options: ANGLES_AND_SCALAR,
  kernel: formKernel(
    'angleBetween',
    ({ p, q }, inputs, outputs, count, { scalarFirst, quarterTurn }) => {
      const unit = angleUnit(quarterTurn);
      for (let i = 0; i < count; i++) {
        p.read(inputs[0], 4 * i, scalarFirst).conjugate();
        const { x, y, z, w } = p.multiply(q.read(inputs[1], 4 * i, scalarFirst));
        outputs[0][i] = 2 * atan2OfNormal(Math.sqrt(x * x + y * y + z * z), Math.abs(w), unit);
      }
    },
  ),
});
