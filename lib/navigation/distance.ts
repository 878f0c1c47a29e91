// Short loops over a block, one after another, because the engine keeps their doubles in registers.
import type { Twin } from '../backend/kernel.js';
import { HALF_PI_PARTS, sinTail } from '../generated/trigonometry.js';
import { angleUnit, RADIANS, type AngleUnit } from '../math/angle-unit.js';
import { atan2OfNormal } from '../math/atan2.js';
import { wrapLongitude } from '../math/bearing.js';
import { sumError } from '../math/sum-error.js';

const BLOCK = 128;
const [RISE, MIDDLE, SWEEP] = [0, 1, 2];
const sines = /* @__PURE__ */ new Float64Array(3 * BLOCK);
const cosines = /* @__PURE__ */ new Float64Array(3 * BLOCK);

/** sin² and cos² of (x ± y) / 2 from one polynomial: the smaller of the two gives the larger. */
function findSquares(
  angle: number,
  xs: Float64Array,
  sign: number,
  ys: Float64Array,
  first: number,
  end: number,
  unit: AngleUnit,
): void {
  const degrees = unit.quarterTurn === 90;
  const perQuarter = 0.5 / unit.quarterTurn;
  const inRadians = unit.inRadians;
  for (let i = first, at = angle; i < end; i++, at += 3) {
    let x = xs[i];
    let y = sign * ys[i];
    if (Math.abs(x) + Math.abs(y) > 720) {
      x = wrapLongitude(x, unit);
      y = wrapLongitude(y, unit);
    }
    const sum = x + y;
    const lost = sumError(x, y, sum);
    const quarters = Math.floor(sum * perQuarter + 0.5);
    const r = degrees
      ? (sum - 180 * quarters + lost) * (0.5 * inRadians)
      : 0.5 * sum -
        quarters * HALF_PI_PARTS[0] -
        quarters * HALF_PI_PARTS[1] -
        (quarters * HALF_PI_PARTS[2] - 0.5 * lost);
    const r2 = r * r;
    const sine = r + r * r2 * sinTail(r2);
    const odd = quarters & 1;
    const signed = (1 - 2 * odd) * (sine * sine);
    sines[at] = odd + signed;
    cosines[at] = 1 - odd - signed;
  }
}

export const distanceTwin: Twin = (points, outputs, count, parameters) => {
  const radius = parameters[0];
  const unit = angleUnit(parameters[1]);
  const pole = unit.quarterTurn;
  const fromLat = points[0];
  const toLat = points[2];
  const distance = outputs[0];
  for (let first = 0; first < count; first += BLOCK) {
    const end = Math.min(count, first + BLOCK);
    findSquares(RISE, toLat, -1, fromLat, first, end, unit);
    findSquares(MIDDLE, toLat, 1, fromLat, first, end, unit);
    findSquares(SWEEP, points[3], -1, points[1], first, end, unit);
    for (let i = first, at = 0; i < end; i++, at += 3) {
      const sin2 = sines[at + SWEEP];
      const cos2 = cosines[at + SWEEP];
      const haversine = sines[at + RISE] * cos2 + cosines[at + MIDDLE] * sin2;
      const havercosine = cosines[at + RISE] * cos2 + sines[at + MIDDLE] * sin2;
      sines[at] = 2 * Math.sqrt(haversine * havercosine);
      cosines[at] = havercosine - haversine;
      if (!(Math.abs(fromLat[i]) <= pole && Math.abs(toLat[i]) <= pole)) sines[at] = NaN;
    }
    for (let i = first, at = 0; i < end; i++, at += 3)
      distance[i] = radius * atan2OfNormal(sines[at], cosines[at], RADIANS);
  }
};
