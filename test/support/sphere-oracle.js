// Great circles from unit vectors in double-double arithmetic.
import { add, dd, mul, sinCos, sqrt, sub, toRadians } from './double-double.js';

const RADIUS = 6371008.8;

/** `to` in the frame at `from`. */
function seenFrom(from, to) {
  const [s1, c1] = sinCos(toRadians(from.lat));
  const [s2, c2] = sinCos(toRadians(to.lat));
  const [s, c] = sinCos(sub(toRadians(to.lon), toRadians(from.lon)));
  return [mul(c2, s), sub(mul(c1, s2), mul(mul(s1, c2), c)), add(mul(s1, s2), mul(mul(c1, c2), c))];
}

/** How many metres `distance` is off. It is compared through its own sine and cosine. */
export function distanceError(from, to, distance) {
  const [east, north, up] = seenFrom(from, to);
  const guess = distance / RADIUS;
  const arc = add(dd(guess), dd(sub(dd(distance), mul(dd(guess), dd(RADIUS)))[0] / RADIUS));
  const [sin, cos] = sinCos(arc);
  const level = sqrt(add(mul(east, east), mul(north, north)));
  return RADIUS * Math.abs(sub(mul(sin, up), mul(cos, level))[0]);
}

/** How many degrees `course` is off. */
export function courseError(from, to, course) {
  const [east, north] = seenFrom(from, to);
  const [sin, cos] = sinCos(toRadians(course));
  const across = sub(mul(sin, north), mul(cos, east))[0];
  return (Math.abs(Math.atan2(across, sin[0] * east[0] + cos[0] * north[0])) * 180) / Math.PI;
}

export function trueDistance(from, to) {
  const [east, north, up] = seenFrom(from, to);
  return RADIUS * Math.atan2(Math.hypot(east[0], north[0]), up[0]);
}

/** Pairs that are far, near, nearly antipodal, across longitude 180 and beside a pole, in turn. */
export function samplePairs(count, random) {
  const spread = (size) => (2 * random() - 1) * size;
  const clamp = (lat) => (Math.abs(lat) > 90 ? Math.sign(lat) * 180 - lat : lat);
  return Array.from({ length: count }, (_, i) => {
    const small = 10 ** (-8 * random());
    const from = { lat: spread(90), lon: spread(180) };
    if (i % 5 === 3) from.lon = 180 - small * random();
    if (i % 5 === 4) from.lat = 90 - small * random();
    const near = { lat: clamp(from.lat + spread(small)), lon: from.lon + spread(small) };
    const to = [
      { lat: spread(90), lon: spread(180) },
      near,
      { lat: -near.lat, lon: near.lon - 180 * Math.sign(near.lon) },
      { lat: near.lat, lon: small * random() - 180 },
      { lat: near.lat, lon: spread(180) },
    ][i % 5];
    return { from, to };
  });
}
