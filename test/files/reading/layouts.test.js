// One set of positions, in many layouts and among columns that could mislead: each gives the right
// positions or a refusal, and none gives wrong ones.
import { geodeticToEcef } from 'pelorus';
import { toMgrs, toUtm } from 'pelorus/projection';
import { TableError } from 'pelorus/stream';
import { expect, test } from 'vitest';
import { ROUNDS } from '../../fuzz/junk.js';
import { seededRandom } from '../../support/random.js';
import { converted } from '../formats/support.js';

const random = seededRandom(25);
const below = (n) => Math.floor(random() * n);
const pick = (items) => items[below(items.length)];
const shuffled = (items) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
const round = (x, decimals) => Number(x.toFixed(decimals));
const named = (names, values) =>
  Object.fromEntries(names.split('|').map((name, i) => [name, values[i]]));

const degrees =
  (names) =>
  ({ lat, lon }) =>
    named(names, [round(lat, 7), round(lon, 7)]);
const ecef =
  (names, unit = 1) =>
  (place) =>
    named(
      names,
      Object.values(geodeticToEcef(place)).map((x) => round(x / unit, unit > 1 ? 6 : 3)),
    );
const utm = (names) => (place) => {
  const { zone, hemisphere, easting, northing } = toUtm(place);
  return named(names, [round(easting, 2), round(northing, 2), zone, hemisphere > 0 ? 'N' : 'S']);
};
const text =
  (name, write) =>
  ({ lat, lon }) => ({ [name]: write(lat.toFixed(7), lon.toFixed(7)) });

const FLAT = [
  ...[
    'lat|lon',
    'Latitude (deg)|Longitude (deg)',
    'Breitengrad|Längengrad',
    'gps_lat|gps_lng',
    'Y|X',
  ].map(degrees),
  ({ lat, lon }) => ({ latitudeE7: Math.round(lat * 1e7), longitudeE7: Math.round(lon * 1e7) }),
  text('location', (lat, lon) => `(${lat},${lon})`),
  text('coordinates', (lat, lon) => `[${lon}, ${lat}]`),
  text('WKT', (lat, lon) => `POINT (${lon} ${lat})`),
  utm('easting|northing|zone|hemisphere'),
  (place) => ({ mgrs: toMgrs(place, { digits: 7 }) }),
];
const SOLID = [ecef('x|y|z'), ecef('ECEF X (km)|ECEF Y (km)|ECEF Z (km)', 1000)];
const HEIGHTS = [
  ['height', 1],
  ['alt_ft', 0.3048],
  ['Ellipsoid height (mm)', 0.001],
  ['altitudeft', 0.3048],
];

const noise = (names, size) => () =>
  named(
    names,
    [0, 1, 2].map(() => round(size * (random() - 0.5), 2)),
  );
/** Each is given the row's place, and another that is the same for all rows. */
const DECOYS = [
  noise('x|y|z', 20),
  noise('acc_x|acc_y|acc_z', 20),
  noise('mag_x|mag_y|mag_z', 100),
  noise('east|north|up', 50),
  noise('vx|vy|vz', 50),
  (_, base) => degrees('base_lat|base_lon')(base),
  (_, base) => ecef('base_x|base_y|base_z')(base),
  // A national grid, and a zone that is none of UTM's.
  ({ lat, lon }) => ({
    easting: round(4e5 + 100 * lon, 1),
    northing: round(3e5 + 100 * lat, 1),
    zone: 1,
  }),
  () => ({ location: pick(['Bern', 'Pier 39']) }),
  ({ height }) => ({ baro_altitude: round(height + 80, 1) }),
  ({ height }) => ({ 'Altitude (MSL)': round(height - 47, 1), undulation: 47, hae_error: 1.5 }),
  () => ({ antenna_height: 1.8 }),
];

const table = (delimiter, mark) => (rows) => {
  const cell = (value) =>
    typeof value === 'number' ? String(value).replace('.', mark) : `"${value}"`;
  return [Object.keys(rows[0]), ...rows.map(Object.values)]
    .map((cells) => cells.map(cell).join(delimiter))
    .join('\r\n');
};
const WRITERS = [
  table(',', '.'),
  table(';', ','),
  table('\t', '.'),
  (rows) => rows.map((row) => JSON.stringify(row)).join('\n'),
  (rows) => JSON.stringify(rows, null, 1),
  (rows) => JSON.stringify({ count: rows.length, data: { items: rows } }),
];

function layout() {
  const centre = { lat: 150 * (random() - 0.5), lon: 340 * (random() - 0.5) };
  const near = (reach) => ({
    lat: centre.lat + reach * random(),
    lon: centre.lon + reach * random(),
    height: round(3000 * random(), 1),
  });
  const places = Array.from({ length: 1 + below(5) }, () => near(1e-3));
  const base = near(pick([0.01, 1]));
  base.lat += 0.005;
  const write = pick(random() < 0.75 ? FLAT : SOLID);
  const [heightName, unit] = pick(HEIGHTS);
  const own = (place) => ({
    ...write(place),
    ...(FLAT.includes(write) && { [heightName]: round(place.height / unit, 3) }),
  });
  const parts = [own];
  const taken = new Set(Object.keys(own(base)).map((name) => name.toLowerCase()));
  for (const decoy of shuffled(DECOYS).slice(0, below(4))) {
    const names = Object.keys(decoy(base, base));
    if (!names.some((name) => taken.has(name))) parts.push(decoy);
  }
  const order = shuffled(parts);
  const rows = places.map((place) => Object.assign({}, ...order.map((part) => part(place, base))));
  return { places, input: pick(WRITERS)(rows), isPlain: parts.length === 1 };
}

test('no layout gives wrong positions', async () => {
  const rounds = 500 * ROUNDS;
  const wrong = [];
  let read = 0;
  for (let i = 0; i < rounds; i++) {
    const { places, input, isPlain } = layout();
    const to = pick(['geodetic', 'ecef']);
    const outcome = await converted({ to, format: 'ndjson' }, input).catch((error) => error);
    if (outcome instanceof Error) {
      const namesFlag = outcome instanceof TableError && /options\./.test(outcome.message);
      if (isPlain || !namesFlag) wrong.push([input, outcome.message]);
      continue;
    }
    read++;
    const gaps = outcome.text
      .trim()
      .split('\n')
      .map((line, row) => {
        const [a, b, c] = Object.values(JSON.parse(line))
          .slice(-3)
          .map((x) => x ?? NaN);
        const found =
          to === 'ecef' ? { x: a, y: b, z: c } : geodeticToEcef({ lat: a, lon: b, height: c });
        const { x, y, z } = geodeticToEcef(places[row]);
        return Math.hypot(found.x - x, found.y - y, found.z - z);
      });
    if (gaps.length !== places.length || !gaps.every((gap) => gap < 0.05))
      wrong.push([input, outcome.warnings]);
  }
  expect(wrong.slice(0, 8)).toEqual([]);
  expect(read).toBeGreaterThan(0.6 * rounds);
});
