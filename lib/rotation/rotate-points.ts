import { isColumn, toColumn, type Column } from '../backend/columns.js';
import { checkOptions } from '../backend/options.js';
import {
  itemFunction,
  layoutParameters,
  mapItems,
  MATRIX_OPTIONS,
  type MatrixOptions,
} from './items.js';

const BY_EACH = /* @__PURE__ */ itemFunction({
  name: 'rotatePoints',
  inputs: { matrices: 9, points: 3 },
  output: 3,
  twin(inputs, outputs, count, parameters) {
    const m = inputs[0];
    const points = inputs[1];
    const out = outputs[0];
    const down = parameters[0] > 0 ? 3 : 1;
    const along = 4 - down;
    for (let i = 0; i < count; i++) {
      const x = points[3 * i];
      const y = points[3 * i + 1];
      const z = points[3 * i + 2];
      for (let j = 0, at = 9 * i; j < 3; j++, at += down)
        out[3 * i + j] = x * m[at] + (y * m[at + along] + z * m[at + 2 * along]);
    }
  },
});

const BY_ONE = /* @__PURE__ */ itemFunction({
  name: 'rotatePointsByOne',
  inputs: { points: 3 },
  output: 3,
  twin([points], [out], count, [a, b, c, d, e, f, g, h, k]) {
    for (let at = 0; at < 3 * count; at += 3) {
      const x = points[at];
      const y = points[at + 1];
      const z = points[at + 2];
      out[at] = x * a + (y * b + z * c);
      out[at + 1] = x * d + (y * e + z * f);
      out[at + 2] = x * g + (y * h + z * k);
    }
  },
});

const TRANSPOSED = [0, 3, 6, 1, 4, 7, 2, 5, 8];

/**
 * R p for each matrix and point, within 4e-16 × |p|. One matrix turns every point, and one point is
 * turned by every matrix. The matrices are used as they are, rotations or not.
 *
 * @example
 * [...rotatePoints(expMap([0, 0, Math.PI / 2]), [1, 0, 0, 0, 2, 5])]; // [0, 1, 0, -2, 0, 5]
 */
export function rotatePoints(
  matrices: Column,
  points: Column,
  options?: MatrixOptions,
): Float64Array {
  const checked = checkOptions(options, MATRIX_OPTIONS);
  const layout = layoutParameters(checked);
  if (isColumn(matrices) && matrices.length === 9 && isColumn(points) && points.length > 3)
    return mapItems(BY_ONE, rowByRow(toColumn('matrices', matrices), layout[0]), checked, points);
  return mapItems(BY_EACH, layout, checked, matrices, points);
}

function rowByRow(matrix: Float64Array, sign: number): number[] {
  return TRANSPOSED.map((across, i) => matrix[sign > 0 ? i : across]);
}
