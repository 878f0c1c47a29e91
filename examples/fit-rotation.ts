// Recovers a rotation from noisy pairs of points, by Gauss-Newton on the derivatives of exp.
//   npx tsx examples/fit-rotation.ts
import { composeVectors, expMap, expMapWithDerivatives, rotatePoints } from 'pelorus/rotation';

type Vector = ArrayLike<number>;

function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

const cross = (a: Vector, b: Vector): number[] =>
  [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);

/** Cramer's rule, for a matrix given by its three columns. */
function solve([a, b, c]: Vector[], right: Vector): number[] {
  return [cross(b, c), cross(c, a), cross(a, b)].map(
    (row) => dot(row, right) / dot(a, cross(b, c)),
  );
}

let seed = 1;
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1;

const truth = [0.9, -1.4, 0.6];
const points = Float64Array.from({ length: 3 * 500 }, random);
const observed = rotatePoints(expMap(truth), points).map((x) => x + 0.01 * random());

let s = [0, 0, 0];
for (let round = 1; round <= 20; round++) {
  const { matrices, derivatives } = expMapWithDerivatives(s);
  const residuals = rotatePoints(matrices, points).map((x, i) => observed[i] - x);
  // Column k of the Jacobian is ∂R/∂sₖ applied to every point.
  const jacobian = [0, 9, 18].map((at) => rotatePoints(derivatives.subarray(at, at + 9), points));
  const step = solve(
    jacobian.map((a) => jacobian.map((b) => dot(a, b))),
    jacobian.map((a) => dot(a, residuals)),
  );
  s = s.map((x, k) => x + step[k]);
  console.log(
    `Round ${round}: rms residual ${Math.sqrt(dot(residuals, residuals) / points.length).toFixed(6)}`,
  );
  if (Math.hypot(...step) < 1e-9) break;
}

const miss = Math.hypot(
  ...composeVectors(
    s,
    truth.map((x) => -x),
  ),
);
console.log(
  `Found (${s.map((x) => x.toFixed(4)).join(', ')}), off by ${miss.toExponential(1)} rad`,
);
