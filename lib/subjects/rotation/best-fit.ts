// The one rotation that best fits many. Both problems come to the leading eigenvector of a symmetric
// 4 × 4 matrix, and have no single answer if its eigenvalue is shared.
import { binade, sumOf } from '../../math/index.js';
import {
  defineReduction,
  outOfRange,
  rangeError,
  readRows,
  scaledWeights,
  type AnyShape,
  type Column,
  type Operands,
  type OptionSet,
  type Strided,
  type Values,
  type WholeColumns,
} from '../../runtime/index.js';
import { inOrder, QUATERNION, VECTOR, type Quaternion, type Vector } from './kinds.js';
import { checkScalarFirst, type ScalarFirstOption } from './options.js';
import { Rotor } from './rotor.js';

export interface FitOptions extends ScalarFirstOption {
  /** A weight for each item, finite and not negative. Only their proportions matter. */
  weights?: Values;
}

// Rounding turns the answer by about 1e-16 over the eigenvalue's lead, as a share of the whole.
const LEAST_LEAD = 1e-11;

/** Σ weight × a bᵀ */
const sumOfProducts = (a: Operands, b: Operands, weights?: Float64Array): number[][] =>
  a
    .map((column) => (weights ? column.map((x, i) => weights[i] * x) : column))
    .map((weighted) => b.map((column) => sumOf(weighted, column)));

/** Jacobi's rotations, which leave the eigenvalues on the diagonal of `k`. Returns the eigenvectors. */
function diagonalise(k: number[][]): number[][] {
  const vectors = k.map((row, i) => row.map((_, j): number => +(i === j)));
  // Convergence is quadratic, and five sweeps are usually enough.
  for (let sweep = 0; sweep < 10; sweep++) {
    for (let p = 0; p < 3; p++) {
      for (let q = p + 1; q < 4; q++) {
        if (k[p][q] === 0) continue;
        const angle = Math.atan((2 * k[p][q]) / (k[q][q] - k[p][p])) / 2;
        const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
        const turn = (x: number, y: number): number[] => [cos * x - sin * y, sin * x + cos * y];
        for (const row of k) [row[p], row[q]] = turn(row[p], row[q]);
        for (const m of [k, vectors])
          for (let j = 0; j < 4; j++) [m[p][j], m[q][j]] = turn(m[p][j], m[q][j]);
        k[p][q] = k[q][p] = 0;
      }
    }
  }
  return vectors;
}

/** `whole` bounds the eigenvalues. */
function leadingQuaternion(k: number[][], whole: number): Float64Array | null {
  const result = new Float64Array(4);
  if (k.flat().some(Number.isNaN)) return result.fill(NaN);
  const vectors = diagonalise(k);
  const [first, second] = [0, 1, 2, 3].sort((i, j) => k[j][j] - k[i][i]);
  if (!(k[first][first] - k[second][second] > LEAST_LEAD * whole)) return null;
  const sign = vectors[first][3] < 0 ? -1 : 1;
  result.set(vectors[first].map((x) => sign * x + 0));
  new Rotor().read(result, 0, 0).write(result, 0, 0);
  return result;
}

const FIT_OPTIONS: OptionSet<FitOptions, number> = {
  names: ['weights', 'scalarFirst'],
  parameters: ({ scalarFirst }) => checkScalarFirst(scalarFirst),
};

/** A flat array if the input was. */
function inShape(
  q: Float64Array | null,
  isFlat: boolean,
  scalarFirst: number,
): Float64Array | Quaternion | null {
  if (!q || !isFlat) return q && { x: q[0], y: q[1], z: q[2], w: q[3] };
  return scalarFirst ? Float64Array.of(q[3], q[0], q[1], q[2]) : q;
}

type Fitted<Rows> = ([Rows] extends [Column | Strided] ? Float64Array : Quaternion) | null;

/**
 * The rotation whose matrix has the least weighted sum of squared distances from theirs (Markley,
 * Cheng, Crassidis and Oshman 2007), with w ≥ 0. The signs of the quaternions do not matter. Null
 * if there are none, or several rotations tie, as for two that are a half turn apart.
 *
 * @throws RangeError for a quaternion that is zero or infinite, or a negative weight.
 * @usage `(quaternions, options?) => { x, y, z, w } | Float64Array | null`
 * @example
 * [...meanRotation([0, 0, 0, 1, 0, 0, -1, -1])]; // [0, 0, 0.382683432, 0.923879533]
 * meanRotation([0, 0, 0, 1, 0, 0, 1, 0]); // null
 */
export const meanRotation = defineReduction({
  arguments: {
    quaternions: (name, given, scalarFirst) =>
      readRows(name, inOrder(QUATERNION, scalarFirst), given),
  },
  options: FIT_OPTIONS,
  reduce({ quaternions: { columns, length, isFlat } }, scalarFirst, weights) {
    const units = columns.map(() => new Float64Array(length));
    const [q, row] = [new Rotor(), new Float64Array(4)];
    for (let i = 0; i < length; i++) {
      for (let f = 0; f < 4; f++) row[f] = columns[f][i];
      const isMissing = row.includes(NaN);
      q.read(row, 0, scalarFirst).write(row, 0, 0);
      if (Number.isNaN(row[0]) && !isMissing)
        throw rangeError(`Expected quaternions to be ${QUATERNION.domain}, but item ${i} is not`);
      for (let f = 0; f < 4; f++) units[f][i] = row[f];
    }
    const k = sumOfProducts(units, units, scaledWeights(weights));
    const trace = k.reduce((sum, each, i) => sum + each[i], 0);
    return inShape(leadingQuaternion(k, trace), isFlat, scalarFirst);
  },
}) as <Rows extends AnyShape<Quaternion, 'any'>>(
  quaternions: Rows,
  options?: FitOptions,
) => Fitted<Rows>;

/** A copy, scaled by a power of two so that no product overflows or vanishes. */
function readVectors(name: string, given: unknown): WholeColumns {
  const rows = readRows(name, VECTOR, given);
  let largest = 0;
  rows.columns.forEach((column, f) =>
    column.forEach((x, i) => {
      if (Math.abs(x) === Infinity)
        throw outOfRange(
          rows.isFlat ? `${name}[${3 * i + f}]` : `${name}[${i}].${'xyz'[f]}`,
          'finite',
          x,
        );
      largest = Math.max(largest, Math.abs(x));
    }),
  );
  const scale = binade(largest);
  return {
    ...rows,
    columns: rows.columns.map((column) => new Float64Array(column).map((x) => x / scale)),
  };
}

/**
 * The rotation R with the least weighted sum of |R from − to|², as a quaternion with w ≥ 0 (Wahba's
 * problem, by Davenport's method). Longer vectors count for more. Null if several rotations tie, as
 * for one pair of vectors or parallel ones.
 *
 * @throws RangeError for unequal lengths, an infinite vector or a negative weight.
 * @usage `(from, to, options?) => { x, y, z, w } | Float64Array | null`
 * @example
 * [...alignVectors([1, 0, 0, 0, 1, 0], [0, 1, 0, -1, 0, 0])]; // [0, 0, 0.707106781, 0.707106781]
 * alignVectors([1, 0, 0], [0, 1, 0]); // null
 */
export const alignVectors = defineReduction({
  arguments: { from: readVectors, to: readVectors },
  areAligned: true,
  options: FIT_OPTIONS,
  reduce({ from, to }, scalarFirst, given) {
    const weights = scaledWeights(given);
    const [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = sumOfProducts(
      from.columns,
      to.columns,
      weights,
    );
    let whole = 0;
    for (let i = 0; i < from.length; i++) {
      const squares = ({ columns: [x, y, z] }: WholeColumns): number =>
        x[i] ** 2 + y[i] ** 2 + z[i] ** 2;
      whole += (weights ? weights[i] : 1) * Math.sqrt(squares(from) * squares(to));
    }
    const k = [
      [xx - yy - zz, xy + yx, xz + zx, yz - zy],
      [xy + yx, yy - xx - zz, yz + zy, zx - xz],
      [xz + zx, yz + zy, zz - xx - yy, xy - yx],
      [yz - zy, zx - xz, xy - yx, xx + yy + zz],
    ];
    return inShape(leadingQuaternion(k, whole), from.isFlat, scalarFirst);
  },
}) as <Rows extends AnyShape<Vector, 'any'>>(
  from: Rows,
  to: AnyShape<Vector, 'any'>,
  options?: FitOptions,
) => Fitted<Rows>;
