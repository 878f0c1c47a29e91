import { defineRows, whenFixed, type Kernel, type ParametersOf } from '../../runtime/index.js';
import { MATRIX, QUATERNION, VECTOR, withQuaternions } from './kinds.js';
import { formKernel, LAYOUT, SCALAR } from './options.js';
import { LAYOUT_PARAMETERS, ONE_MATRIX_PARAMETERS } from './parameters.js';

const TRANSPOSED = [0, 3, 6, 1, 4, 7, 2, 5, 8];

const BY_ONE: Kernel<ParametersOf<typeof ONE_MATRIX_PARAMETERS>> = {
  name: 'rotatePointsByOne',
  struct: ONE_MATRIX_PARAMETERS,
  twin([points], [out], count, { sign, matrix }) {
    const [a, b, c, d, e, f, g, h, k] = TRANSPOSED.map(
      (across, i) => matrix[sign > 0 ? i : across],
    );
    for (let at = 0; at < 3 * count; at += 3) {
      const x = points[at];
      const y = points[at + 1];
      const z = points[at + 2];
      out[at] = x * a + (y * b + z * c);
      out[at + 1] = x * d + (y * e + z * f);
      out[at + 2] = x * g + (y * h + z * k);
    }
  },
};

/**
 * Points rotated by matrices, R p, within 4e-16 × |p|. One matrix rotates every point, and one
 * point is rotated by every matrix. The matrices are used as they are, rotations or not.
 *
 * @example
 * [...rotatePoints(expMap([0, 0, Math.PI / 2]), [1, 0, 0, 0, 2, 5])]; // [0, 1, 0, -2, 0, 5]
 */
export const rotatePoints = defineRows({
  arguments: [{ matrices: { ...MATRIX, isApplied: true } }, { points: VECTOR }],
  outputs: VECTOR,
  options: LAYOUT,
  whenFixed: whenFixed('matrices', BY_ONE, 'matrix'),
  kernel: {
    name: 'rotatePoints',
    struct: LAYOUT_PARAMETERS,
    twin(inputs, outputs, count, { sign }) {
      const m = inputs[0];
      const points = inputs[1];
      const out = outputs[0];
      const down = sign > 0 ? 3 : 1;
      const along = 4 - down;
      for (let i = 0; i < count; i++) {
        const x = points[3 * i];
        const y = points[3 * i + 1];
        const z = points[3 * i + 2];
        for (let j = 0, at = 9 * i; j < 3; j++, at += down)
          out[3 * i + j] = x * m[at] + (y * m[at + along] + z * m[at + 2 * along]);
      }
    },
  },
});

/**
 * Each point rotated by a quaternion of any length but 0, within 2e-15 × |p|. Either may be one
 * item for all.
 *
 * @example
 * [...rotateByQuaternions([0, 0, 1, 1], [1, 0, 0, 0, 2, 5])]; // [0, 1, 0, -2, 0, 5]
 */
export const rotateByQuaternions = defineRows({
  ...withQuaternions(
    [{ quaternions: { ...QUATERNION, isApplied: true } }, { points: VECTOR }],
    VECTOR,
  ),
  options: SCALAR,
  kernel: formKernel(
    'rotateByQuaternions',
    ({ q }, [quaternions, points], [out], count, { scalarFirst }) => {
      for (let i = 0, at = 0; i < count; i++, at += 3) {
        const { x, y, z, w } = q.read(quaternions, 4 * i, scalarFirst);
        const px = points[at];
        const py = points[at + 1];
        const pz = points[at + 2];
        // p + w t + v × t, where t = 2 v × p / |q|².
        const scale = 2 / (x * x + y * y + (z * z + w * w));
        const tx = scale * (y * pz - z * py);
        const ty = scale * (z * px - x * pz);
        const tz = scale * (x * py - y * px);
        out[at] = px + w * tx + (y * tz - z * ty);
        out[at + 1] = py + w * ty + (z * tx - x * tz);
        out[at + 2] = pz + w * tz + (x * ty - y * tx);
      }
    },
  ),
});
