// Rotations in double-double arithmetic, from Eberly's equations 2, 4, 7 and 11 as he writes them.
import { add, dd, div, mul, sinCos, sqrt, sub } from './double-double.js';

const AXES = [0, 1, 2];
const matrix = (entry) => AXES.flatMap((i) => AXES.map((j) => entry(i, j)));
const IDENTITY = matrix((i, j) => dd(Number(i === j)));
const skew = ([x, y, z]) => [0, -z, y, z, 0, -x, -y, x, 0].map(dd);
const product = (a, b) =>
  matrix((i, j) => AXES.map((k) => mul(a[3 * i + k], b[3 * k + j])).reduce(add));
const combine = (...terms) =>
  IDENTITY.map((_, i) => terms.map(([c, m]) => mul(c, m[i])).reduce(add)[0]);

function series(t2, offset, numerator) {
  let term = dd(1);
  for (let n = 2; n <= offset; n++) term = div(term, dd(n));
  let sum = dd(0);
  for (let i = 0; i < 12; i++) {
    sum = add(sum, mul(term, dd(numerator(i))));
    term = div(mul(term, t2), dd(-(2 * i + offset + 1) * (2 * i + offset + 2)));
  }
  return sum;
}

/** α, β, γ, δ and (t − sin t) / t³. */
function coefficients(t2) {
  if (t2[0] < 1) {
    const [one, even] = [() => 1, (i) => 2 * i + 2];
    return [
      series(t2, 1, one),
      series(t2, 2, one),
      series(t2, 3, even),
      series(t2, 4, even),
      series(t2, 3, one),
    ];
  }
  const [sin, cos] = sinCos(sqrt(t2));
  const [a, b] = [div(sin, sqrt(t2)), div(sub(dd(1), cos), t2)];
  return [a, b, div(sub(a, cos), t2), div(sub(add(b, b), a), t2), div(sub(dd(1), a), t2)];
}

export const exactCoefficients = (t) => coefficients(mul(dd(t), dd(t))).map(([high]) => high);

export function exactRotation(s) {
  const [a, b, c, d, e] = coefficients(s.map((x) => mul(dd(x), dd(x))).reduce(add));
  const S = skew(s);
  const S2 = product(S, S);
  return {
    matrix: combine([dd(1), IDENTITY], [a, S], [b, S2]),
    leftJacobian: combine([dd(1), IDENTITY], [b, S], [e, S2]),
    derivatives: AXES.flatMap((k) => {
      const E = skew(AXES.map((i) => Number(i === k)));
      return combine(
        [a, E],
        [b, product(S, E)],
        [b, product(E, S)],
        [mul(c, dd(-s[k])), S],
        [mul(d, dd(-s[k])), S2],
      );
    }),
  };
}

/** Vectors in every direction, with lengths from `length(u)` for uniform u. */
export function randomVectors(count, random, length) {
  return Array.from({ length: count }, () => {
    const [z, around, t] = [2 * random() - 1, 2 * Math.PI * random(), length(random())];
    const across = Math.sqrt(1 - z * z);
    return [t * across * Math.cos(around), t * across * Math.sin(around), t * z];
  });
}

/** The largest difference between a flat array and rows, each divided by `scale(row)`. NaN wins. */
export function worstError(flat, rows, scale = () => 1) {
  return rows.reduce(
    (worst, row, i) =>
      Math.max(worst, ...row.map((x, j) => Math.abs(flat[i * row.length + j] - x) / scale(i))),
    0,
  );
}
