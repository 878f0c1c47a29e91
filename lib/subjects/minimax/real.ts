import { Decimal } from 'decimal.js';

/**
 * The class of 60-digit numbers, from decimal.js. That is enough to solve for twenty powers of x
 * and still round correctly to doubles.
 *
 * @throws Error from decimal.js, with no `code`, for text that is not a number.
 * @usage `(value: number | string) => Real`
 * @example
 * new Real(2).sqrt().toFixed(30); // '1.414213562373095048801688724210'
 */
export const Real = Decimal.clone({ defaults: true, precision: 60 });
export type Real = Decimal;

/** The value that a double really has; `new Real(x)` takes its shortest decimal form instead. */
export function exactly(x: number): Real {
  return new Real(x.toPrecision(60));
}

export function dot(a: readonly Real[], b: readonly Real[]): Real {
  return a.reduce((sum, value, i) => sum.plus(value.times(b[i])), new Real(0));
}

/** Solves `matrix · x = right` by Gaussian elimination. Undefined if the matrix is singular. */
export function solve(
  matrix: readonly (readonly Real[])[],
  right: readonly Real[],
): Real[] | undefined {
  const n = right.length;
  const rows = matrix.map((row, i) => [...row, right[i]]);
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (rows[i][k].abs().gt(rows[pivot][k].abs())) pivot = i;
    if (rows[pivot][k].isZero()) return undefined;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (let i = k + 1; i < n; i++) {
      const factor = rows[i][k].div(rows[k][k]);
      for (let j = k + 1; j <= n; j++) rows[i][j] = rows[i][j].minus(factor.times(rows[k][j]));
    }
  }
  const x: Real[] = [];
  for (let k = n - 1; k >= 0; k--) {
    x.unshift(rows[k][n].minus(dot(rows[k].slice(k + 1, n), x)).div(rows[k][k]));
  }
  return x;
}
