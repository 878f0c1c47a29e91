// Pairs of points of each kind that troubles a geodesic solver.
import { seededRandom } from './random.js';

const clamp = (lat) => Math.max(-90, Math.min(90, lat));

/** Each takes a uniform draw from −1 to 1, and one of a size from 1e-16 to 10. */
const KINDS = {
  anywhere: (lat, lon, any) => [lat, lon, (Math.asin(any()) * 180) / Math.PI, 180 * any()],
  near: (lat, lon, _, small) => [lat, lon, clamp(lat + small()), lon + small()],
  antipodal: (lat, lon, any) => [lat, lon, clamp(any() - lat), lon + 180 + any()],
  'all but antipodal': (lat, lon, _, small) => [
    lat,
    lon,
    clamp(small() - lat),
    lon + 180 + small(),
  ],
  'between vertices': (lat, lon, any) => [lat, lon, -lat, lon + 180 + any()],
  'at the cusp': (lat, _, __, small) => {
    const cos = Math.cos((lat * Math.PI) / 180);
    return [lat, 0, clamp(small() * 1e-3 - lat), 180 - 0.6035 * cos + small() * 1e-2];
  },
  equatorial: (_, lon, any, small) => [
    small() ** 3 / 100,
    lon,
    small() ** 3 / 100,
    lon + 180 * Math.cbrt(Math.cbrt(any())),
  ],
  polar: (lat, lon, any, small) => [
    90 - Math.abs(small()),
    lon,
    any() < 0 ? lat : Math.sign(any()) * (90 - Math.abs(small())),
    180 * any(),
  ],
  meridional: (lat, lon, any, small) => [
    lat,
    lon,
    90 * any(),
    lon + 180 * Math.round(any()) + small() ** 3,
  ],
  'whole degrees': (_, __, any) =>
    [0, 1, 0, 1].map((isLon) => (isLon ? 45 : 30) * Math.round((3.4 + isLon) * any())),
};

export const PAIR_KINDS = Object.keys(KINDS);

export function awkwardPairs(kind, count, seed = 1) {
  const random = seededRandom(seed);
  const any = () => 2 * random() - 1;
  const small = () => any() * 10 ** (1 - 17 * random());
  const columns = [0, 1, 2, 3].map(() => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    const row = KINDS[kind]((Math.asin(any()) * 180) / Math.PI, 180 * any(), any, small);
    row.forEach((x, f) => (columns[f][i] = x));
  }
  return [
    { lat: columns[0], lon: columns[1] },
    { lat: columns[2], lon: columns[3] },
  ];
}
