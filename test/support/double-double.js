// About 32 digits as [high, low], after Dekker (1971): an oracle that is quick enough for a
// million points and shares nothing with the library.

function quickSum(a, b) {
  const sum = a + b;
  return [sum, b - (sum - a)];
}

export const dd = (x) => [x, 0];
export const neg = (a) => [-a[0], -a[1]];

export function add(a, b) {
  const sum = a[0] + b[0];
  const part = sum - a[0];
  return quickSum(sum, a[0] - (sum - part) + (b[0] - part) + a[1] + b[1]);
}

export const sub = (a, b) => add(a, neg(b));

const upperHalf = (x) => 134217729 * x - (134217729 * x - x);

export function mul(a, b) {
  const product = a[0] * b[0];
  const ah = upperHalf(a[0]);
  const bh = upperHalf(b[0]);
  const al = a[0] - ah;
  const bl = b[0] - bh;
  return quickSum(
    product,
    ah * bh - product + ah * bl + al * bh + al * bl + (a[0] * b[1] + a[1] * b[0]),
  );
}

export function div(a, b) {
  const guess = a[0] / b[0];
  return quickSum(guess, sub(a, mul(b, dd(guess)))[0] / b[0]);
}

export function sqrt(a) {
  const guess = Math.sqrt(a[0]);
  return guess ? quickSum(guess, sub(a, mul(dd(guess), dd(guess)))[0] / (2 * guess)) : dd(0);
}

export const PI = [Math.PI, 1.2246467991473532e-16];
const HALF_PI = mul(PI, dd(0.5));
const DEGREE = div(PI, dd(180));
export const toRadians = (degrees) => mul(dd(degrees), DEGREE);

const RECIPROCAL_FACTORIALS = [dd(1)];
for (let n = 1; n < 24; n++) RECIPROCAL_FACTORIALS.push(div(RECIPROCAL_FACTORIALS[n - 1], dd(n)));

/** [sin, cos] to about 1e-25. */
export function sinCos(radians) {
  const quarters = Math.round(radians[0] / HALF_PI[0]);
  const r = sub(radians, mul(HALF_PI, dd(quarters)));
  const r2 = mul(r, r);
  let series = dd(0);
  for (let n = 21; n > 0; n -= 2) series = sub(RECIPROCAL_FACTORIALS[n], mul(r2, series));
  const s = mul(r, series);
  const c = sqrt(sub(dd(1), mul(s, s)));
  const [sin, cos] = quarters & 1 ? [c, neg(s)] : [s, c];
  return quarters & 2 ? [neg(sin), neg(cos)] : [sin, cos];
}
