import { readFileSync } from 'node:fs';
import { backends, ellipsoids, mapPositions, records } from 'pelorus';
import { transformer } from 'pelorus/crs';
import { datumRoute, helmert, shiftDatum } from 'pelorus/datum';
import { transverseMercator } from 'pelorus/projection';
import { describe, expect, test } from 'vitest';
import { rowOf, toColumns } from '../../support/columns.js';
import { dataTest, fixture, readRows } from '../../support/data.js';
import { uniform, worstApart, worstOnGround } from '../../support/ground.js';
import { seededRandom } from '../../support/random.js';

const XYZ = ['x', 'y', 'z'];
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
// Every pair of the datums that the first release named, with its route and its result.
const RELEASED = readJson(fixture('datum-routes-released.json'));
const NAMES = [...new Set(RELEASED.map(({ from }) => from))];
const degrees = (text) => {
  const [d, m, s, side] = text.split(' ');
  return (+d + m / 60 + s / 3600) * (/[SW]/.test(side) ? -1 : 1);
};

// prettier-ignore
const PAIRS = {
  1133: ['ED50', 'WGS84'], 1238: ['WGS72', 'WGS84'],
  1311: ['ED50(North Sea)', 'WGS84'], 1314: ['OSGB36', 'WGS84'],
  4833: ['Amersfoort', 'WGS84'], 6276: ['ITRF2008', 'GDA94'],
  7790: ['ITRF2008', 'ITRF2014'], 7807: ['ITRF2008', 'NAD83(2011)'],
  7941: ['ITRF2000', 'ETRF2000'], 8048: ['GDA94', 'GDA2020'],
  8049: ['ITRF2014', 'GDA2020'], 8366: ['ITRF2014', 'ETRF2014'],
  8405: ['ITRF2014', 'ETRF2000'], 8970: ['ITRF2014', 'NAD83(2011)'],
  9682: ['ITRF2014', 'GDA94'], 9757: ['WGS84(G2139)', 'ITRF2014'],
  9991: ['ITRF2014', 'ITRF2020'], 9992: ['ITRF2008', 'ITRF2020'],
  9994: ['ITRF2000', 'ITRF2020'], 10334: ['ITRF2020', 'NAD83(2011)'],
  10573: ['ITRF2020', 'ETRF2020'], 10574: ['ITRF2014', 'ETRF2020'],
  10586: ['ITRF2020', 'ETRF2000'], 10587: ['ITRF2020', 'ETRF2014'],
  10608: ['WGS84(G2296)', 'ITRF2020'],
};

function pairOf(code) {
  const [from, to] = PAIRS[code];
  expect(datumRoute({ from, to }).steps).toEqual([code]);
  return { from, to };
}

describe.each(backends())('on %s', (backend) => {
  const apply = (f, [x, y, z], options) =>
    Object.values(rowOf(f({ x: [x], y, z }, { ...options, backend }), 0));
  const shiftPlace = (place, options) => shiftDatum(toColumns([place]), { ...options, backend });

  test('each operation agrees with cct', () => {
    for (const { code, x, y, z, epoch, toX, toY, toZ } of readRows(fixture('datums-ecef.csv')))
      expect(apply(shiftDatum, [x, y, z], { ...pairOf(code), epoch })).toBeNear(
        [toX, toY, toZ],
        2e-8,
      );
    for (const { code, lat, lon, toLat, toLon } of readRows(fixture('datums-geodetic.csv'))) {
      const shifted = shiftPlace({ lat, lon }, pairOf(code));
      expect(worstOnGround(shifted, { lat: [toLat], lon: [toLon] })).toBeLessThan(1e-6);
    }
  });

  test('the cases that others have got wrong', () => {
    expect(apply(shiftDatum, [3900000, 350000, 5020000], pairOf(4833))).toBeNear(
      [3900592.8574, 350025.9694, 5020478.8153],
      5e-5,
    );
    expect(
      apply(shiftDatum, [3900000, 900000, 4950000], { ...pairOf(8366), epoch: 2025 }),
    ).toBeNear([3900000.5797, 899999.4024, 4949999.6519], 5e-5);
    const { lat, lon, height } = shiftPlace(
      { lat: 53, lon: -1.5, height: 100 },
      { from: 'WGS84', to: 'OSGB36' },
    );
    expect([...lat, ...lon]).toBeNear([52.999684597, -1.498491691], 1e-9);
    expect(height).toBeNear([50.7388], 5e-5);
  });

  test('every route leads back', () => {
    const random = seededRandom(2);
    const ecef = Object.fromEntries(XYZ.map((key) => [key, uniform(random, 30, -5e6, 5e6)]));
    const places = {
      lat: uniform(random, 30, -90, 90),
      lon: uniform(random, 30, -180, 180),
      height: new Float64Array(30),
    };
    for (const from of NAMES) {
      for (const to of NAMES) {
        const shift = (points, pair) => shiftDatum(points, { ...pair, epoch: 2031.3, backend });
        const roundTrip = (points) => shift(shift(points, { from, to }), { from: to, to: from });
        expect(worstApart(roundTrip(ecef), ecef, XYZ)).toBeLessThan(10e-9);
        expect(worstOnGround(roundTrip(places), places)).toBeLessThan(15e-9);
        expect(roundTrip(places).height).toBeNear(places.height, 15e-9);
      }
    }
  });

  dataTest('every operation is as EPSG publishes it', (path) => {
    const SIZES = {
      metre: 1,
      millimetre: 1e-3,
      'arc-second': 1,
      'milliarc-second': 1e-3,
      microradian: 0.648 / Math.PI,
      'parts per million': 1,
      'parts per billion': 1e-3,
    };
    const point = [3e6, -4e6, 3.9e6];
    for (const published of readJson(path('epsg-helmert.json'))) {
      const seven = (prefix) =>
        Object.fromEntries(
          ['tx', 'ty', 'tz', 'rx', 'ry', 'rz', 'scale'].map((name) => [
            name,
            (published[prefix + name.replace('scale', 's')] ?? 0) *
              (SIZES[published[`${name[0]}_unit`]] ?? 0),
          ]),
        );
      const { forward } = helmert({
        ...seven(''),
        ...(published.epoch && { rates: seven('d'), epoch: published.epoch }),
        convention: /Coordinate Frame/.test(published.method)
          ? 'coordinate-frame'
          : 'position-vector',
      });
      // 10572 is 10573 from another epoch.
      const pair = pairOf(published.code === '10572' ? 10573 : Number(published.code));
      const epoch = 2027;
      expect(apply(shiftDatum, point, { ...pair, epoch })).toBeNear(
        apply(forward, point, { epoch }),
        5e-9,
      );
      expect(datumRoute(pair).accuracy).toBe(published.accuracy_m);
    }
  });

  dataTest('the worked examples', (path) => {
    const examples = readJson(path('worked-examples.json'));
    const check = (from, to, epoch, given, expected, tolerance) =>
      expect(apply(shiftDatum, given, { from, to, epoch })).toBeNear(expected, tolerance);
    const { iogp_position_vector: wgs72, iogp_time_dependent: gda94, gda2020 } = examples;
    check('WGS72', 'WGS84', undefined, wgs72.in, wgs72.out, 0.01);
    check('ITRF2008', 'GDA94', gda94.epoch, gda94.in, gda94.out, 1e-3);
    check('GDA94', 'GDA2020', undefined, gda2020.gda94, gda2020.gda2020_from_gda94, 1e-4);
    check(
      'ITRF2014',
      'GDA2020',
      2018,
      gda2020['itrf2014_at_2018.0'],
      gda2020.gda2020_from_itrf2014,
      1e-4,
    );
    for (const epoch of ['2010.0', '2020.0']) {
      const frames = Object.entries(examples.euref_tn1[epoch]);
      for (const [from, given] of frames)
        for (const [to, expected] of frames) check(from, to, +epoch, given, expected, 2e-4);
    }

    const byHand = ({ t: [tx, ty, tz], r_arcsec: [rx, ry, rz] = [], s_ppm: scale }) =>
      helmert({ tx, ty, tz, rx, ry, rz, scale, convention: 'position-vector' }).forward;
    const { iogp_translation: northSea, ordnance_survey: os } = examples;
    expect(apply(byHand(northSea), northSea.in)).toBeNear(northSea.out, 1e-6);
    expect(apply(byHand(os), os.in)).toBeNear(os.out, 1e-3);
    const [lat, lon] = os.in_geodetic.slice(0, 2).map(degrees);
    const osgb = shiftPlace(
      { lat, lon, height: os.in_geodetic[2] },
      { from: 'WGS84', to: 'OSGB36' },
    );
    const grid = transverseMercator({
      lat0: 49,
      lon0: -2,
      scale: 0.9996012717,
      falseEasting: 4e5,
      falseNorthing: -1e5,
      ellipsoid: ellipsoids.AIRY1830,
    }).forward(osgb, { backend });
    expect([...grid.easting, ...grid.northing]).toBeNear(os.out_grid, 0.02);
  });

  test('an inverse is the true one, and the conventions are opposite', () => {
    const seven = { tx: 500, ty: -100, tz: 30, rx: 40, ry: -20, rz: 70, scale: 300 };
    const drift = { rates: { tx: 0.1, rz: 0.01, scale: 0.1 }, epoch: 2000 };
    const { forward, inverse } = helmert({ ...seven, ...drift, convention: 'coordinate-frame' });
    const point = [3e6, -4e6, 3.9e6];
    const there = apply(forward, point, { epoch: 2010 });
    expect(apply(inverse, there, { epoch: 2010 })).toBeNear(point, 5e-9);
    const tenYearsOn = { ...seven, tx: 501, rx: -40, ry: 20, rz: -70.1, scale: 301 };
    expect(
      apply(helmert({ ...tenYearsOn, convention: 'position-vector' }).forward, point),
    ).toBeNear(there, 5e-9);
  });
});

test('a route joins regions only through global frames, and counts what WGS84 leaves open', () => {
  const route = (from, to) => datumRoute({ from, to });
  expect(route('ITRF2008', 'ITRF2014')).toEqual({ steps: [7790], accuracy: 0.01 });
  expect(route('ITRF2008', 'GDA2020')).toEqual({ steps: [7790, 8049], accuracy: 0.04 });
  expect(route('WGS84', 'ITRF2020')).toEqual({ steps: [6326, 10608], accuracy: 2.01 });
  expect(route('ED50', 'OSGB36')).toEqual({ steps: [1133, 1314], accuracy: 12 });
  expect(route('GDA94', 'GDA94')).toEqual({ steps: [], accuracy: 0 });
});

test('the released routes and results stand, but for those that went the long way', () => {
  const wentRound = /(Amersfoort|OSGB36) ETRF|ETRF\d+ OSGB36|WGS84\(G2139\) WGS84\(G/;
  for (const { from, to, steps, accuracy, result } of RELEASED) {
    if (wentRound.test(`${from} ${to}`)) continue;
    expect(datumRoute({ from, to }), `${from} ${to}`).toEqual({ steps, accuracy });
    const { lat, lon, height } = shiftDatum(
      { lat: 52, lon: 5, height: 100 },
      { from, to, epoch: 2026.5 },
    );
    expect([lat, lon, height / 1e5], `${from} ${to}`).toBeNear(
      [result[0], result[1], result[2] / 1e5],
      2e-13,
    );
  }
});

test('a route takes the short way', () => {
  const { lat, lon } = shiftDatum(
    { lat: 52.15616056, lon: 5.38763889 },
    { from: 'Amersfoort', to: 'ETRF2000' },
  );
  expect([lat, lon]).toBeNear([52.1551723, 5.3872035], 1e-7);
  expect(datumRoute({ from: 'OSGB36', to: 'ETRF2000' }).accuracy).toBeLessThan(4);
  expect(datumRoute({ from: 'WGS84(G2139)', to: 'WGS84(G2296)' }).steps).toEqual([10607]);
});

test.each([
  ['ETRS89', 4258, 6258],
  ['NAD83', 4269, 6269],
  ['NAD27', 4267, 6267],
  ['DHDN', 4314, 6314],
])('%s is found by name and by code, and shifts as pelorus/crs does', (name, system, datum) => {
  const place = { lat: 45, lon: name.startsWith('NAD') ? -100 : 10 };
  const { lat, lon } = transformer(system, 4326).forward(place);
  for (const from of [name, system, `EPSG:${datum}`]) {
    const shifted = shiftDatum(place, { from, to: 'WGS84' });
    expect([shifted.lat, shifted.lon]).toBeNear([lat, lon], 2e-9);
  }
});

test('what is missing or unknown is named', () => {
  const point = { x: 39e5, y: 9e5, z: 495e4 };
  const pair = { from: 'ITRF2014', to: 'ETRF2014' };
  expect(() => shiftDatum(point, pair)).toThrow(
    /options.epoch .* ITRF2014 to ETRF2014 changes with time/,
  );
  expect(() => shiftDatum(point, { ...pair, epoch: Date.UTC(2025) })).toThrow(/decimal year/);
  expect(() => shiftDatum(point)).toThrow(/options.from/);
  expect(() => datumRoute({ from: 'NAD38', to: 'WGS84' })).toThrow(/EPSG code.*received "NAD38"/);
  expect(() => datumRoute({ from: 'OSGB36', to: 'Tokyo' })).toThrow(/no Helmert transformation/);
  const shift = { tx: 1, ty: 2, tz: 3, convention: 'position-vector' };
  expect(() => helmert({ ...shift, convention: undefined })).toThrow(/'coordinate-frame'/);
  expect(() => helmert({ ...shift, s: 1 })).toThrow(/"s"/);
  expect(() => helmert({ ...shift, rates: { tx: 1 } })).toThrow(/epoch/);
  expect(() => helmert({ ...shift, rates: { tx: 1 }, epoch: 2000 }).inverse(point)).toThrow(
    /options.epoch/,
  );
});

test('the form of the result is that of the input, which must be beyond doubt', () => {
  const pair = { from: 'WGS84', to: 'OSGB36' };
  const place = { lat: 53, lon: -1.5, height: 100 };
  const { lat, lon, height } = shiftDatum(place, pair);
  const flat = Float64Array.of(53, -1.5, 100);
  expect(() => shiftDatum(flat, pair)).toThrow(/options.coordinates/);
  expect(() => shiftDatum({ ...place, x: 1, y: 2, z: 3 }, pair)).toThrow(/fields of both/);
  expect(shiftDatum(flat, { ...pair, coordinates: 'geodetic' })).toBeNear([lat, lon, height], 1e-8);
  expect(shiftDatum(records([]), pair)).toEqual([]);
  expect(Object.keys(shiftDatum(records([null, { x: 7e6, y: 0, z: 0 }]), pair)[1])).toEqual(XYZ);
  expect(mapPositions([-1.5, 53, 100], (p) => shiftDatum(p, pair))).toBeNear(
    [lon, lat, height],
    1e-8,
  );
  const turned = { lat: 53 * (Math.PI / 180), lon: -1.5 * (Math.PI / 180), height: 0.1 };
  expect(shiftDatum(turned, { ...pair, angles: 'radians', unit: 'km' }).height).toBeNear(
    height / 1000,
    1e-11,
  );
});
