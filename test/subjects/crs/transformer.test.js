import { readFileSync } from 'node:fs';
import { backends, geodeticToEcef, records, toAsync } from 'pelorus';
import { describeCrs, listRoutes, transformer } from 'pelorus/crs';
import { shiftDatum } from 'pelorus/datum';
import { toUtm } from 'pelorus/projection';
import { describe, expect, test } from 'vitest';
import { rowOf, toColumns } from '../../support/columns.js';
import { dataTest } from '../../support/data.js';

const UTRECHT = { lat: 52.09, lon: 5.12 };
const PLACES = [UTRECHT, { lat: 51.5, lon: 4 }, { lat: 53.2, lon: 6.5 }];
const codesOf = ({ steps }) => steps.flatMap(({ code }) => code ?? []);
const valuesOf = Object.values;

describe.each(backends())('on %s', (backend) => {
  const { forward } = transformer(4326, 28992);
  const expected = PLACES.flatMap((place) => valuesOf(forward(place)));

  test('every shape gives the same', async () => {
    const flat = Float64Array.from(PLACES.flatMap(valuesOf));
    const rows = (columns) => PLACES.flatMap((_, i) => valuesOf(rowOf(columns, i)));
    expect(forward(flat, { backend })).toBeNear(expected, 2e-8);
    expect(rows(forward(toColumns(PLACES), { backend }))).toBeNear(expected, 2e-8);
    expect(forward(records(PLACES), { backend }).flatMap(valuesOf)).toBeNear(expected, 2e-8);
    expect(rows(await toAsync(forward)(toColumns(PLACES), { backend }))).toBeNear(expected, 2e-8);
  });

  test('a height comes out if one went in: as it was between two dimensions, and shifted between three', () => {
    const place = toColumns([{ ...UTRECHT, height: 50 }]);
    expect(forward(place, { backend }).height).toEqual(Float64Array.of(50));
    expect(valuesOf(rowOf(transformer(4979, 4978).forward(place, { backend }), 0))).toBeNear(
      valuesOf(geodeticToEcef({ ...UTRECHT, height: 50 })),
      1e-8,
    );
    const { height } = transformer(7912, 7931, { epoch: 2020 }).forward(place, { backend });
    expect(height).toBeNear(
      [
        shiftDatum({ ...UTRECHT, height: 50 }, { from: 'ITRF2014', to: 'ETRF2000', epoch: 2020 })
          .height,
      ],
      1e-8,
    );
  });
});

test("lengths are in the system's own unit and signs, and angles count from its own meridian", () => {
  const manhattan = { lat: 40.75, lon: -74 };
  const [feet, metres] = [2263, 32118].map((code) =>
    valuesOf(transformer(4269, code).forward(manhattan)),
  );
  expect(feet.map((x) => (x * 1200) / 3937)).toBeNear(metres, 1e-6);
  const { easting, northing } = transformer(4148, 2053).forward({ lat: -26, lon: 28 });
  expect([Math.sign(easting), Math.sign(northing)]).toEqual([1, 1]);
  expect(transformer(4275, 4807).forward({ lat: 48, lon: 2.33722917 }).lon).toBeNear(0, 1e-12);
});

test('UTM is that of pelorus/projection', () => {
  const { easting, northing } = toUtm(UTRECHT);
  expect(valuesOf(transformer(4326, 32631).forward(UTRECHT))).toBeNear([easting, northing], 1e-8);
});

describe('the route', () => {
  test('has its published accuracy: 0 on one datum, and null where none is named', () => {
    expect(transformer(4326, 3857).accuracy).toBe(0);
    expect(transformer(4326, 27700)).toMatchObject({ accuracy: 2, steps: [{ code: 1314 }, {}] });
    expect(transformer(4326, '+proj=utm +zone=31 +ellps=intl').accuracy).toBe(null);
  });

  test('follows the area', () => {
    const within = (lat, lon) =>
      codesOf(
        transformer(4267, 4326, { area: { south: lat, west: lon, north: lat + 1, east: lon + 1 } }),
      );
    const covers = ([code], lat, lon) => {
      const { south, west, north, east } = transformer(4267, 4326, {
        route: code,
        area: { south: lat, west: lon, north: lat, east: lon },
      }).area;
      return [south, west, north, east];
    };
    const [texas, cuba] = [within(31, -100), within(21.5, -79)];
    expect(texas).not.toEqual(cuba);
    expect(covers(cuba, 22, -79)).toEqual([22, -79, 22, -79]);
  });

  test('is the first that listRoutes gives, of those that need no grid, and any of them can be named', () => {
    const routes = listRoutes(4230, 4326).filter(({ grids }) => grids.length === 0);
    expect(codesOf(transformer(4230, 4326))).toEqual(routes[0].codes);
    for (const { codes, accuracy } of routes)
      expect(transformer(4230, 4326, { route: codes }).accuracy).toBe(accuracy);
  });

  test('misses no grid that it would not take', () => {
    expect(transformer(4326, 3035).missingGrids).toEqual([]);
  });

  test.each([
    [4283, 1150],
    [7844, 8450],
  ])('from WGS84 to EPSG:%i moves nothing, where a shift is no more accurate', (to, code) => {
    expect(codesOf(transformer(4326, to))).toEqual([code]);
  });

  test('is never assumed', () => {
    const unrelated = [4277, 4283];
    expect(() => transformer(...unrelated)).toThrow(/No known route.*assumeSameDatum/);
    const assumed = transformer(...unrelated, { assumeSameDatum: true });
    expect([assumed.accuracy, assumed.forward(UTRECHT)]).toEqual([null, UTRECHT]);
    expect(() => transformer(4326, 27700, { route: 1133 })).toThrow(/does not lead/);
  });

  test('needs an epoch if it changes with time', () => {
    expect(() => transformer(7912, 7931)).toThrow(/epoch/);
  });
});

test('a compound system gives its horizontal part, and says so', () => {
  const { forward, steps } = transformer(4326, 7415);
  const place = { ...UTRECHT, height: 5 };
  expect(forward(place)).toEqual(transformer(4326, 28992).forward(place));
  expect(steps.at(-1).name).toMatch(/Heights are not converted/);
  expect(describeCrs(7415).kind).toBe('projected');
  expect(() => transformer(4978, 7415)).toThrow(/heights .* are not converted/);
});

test('mapPositions puts x first on both sides', () => {
  const { easting, northing } = transformer(4326, 28992).forward({ ...UTRECHT, height: 7 });
  const point = transformer(4326, 28992).mapPositions({
    type: 'Point',
    coordinates: [5.12, 52.09, 7],
  });
  expect(point.coordinates).toBeNear([easting, northing, 7], 1e-8);
  expect(transformer(28992, 4326).mapPositions(point).coordinates).toBeNear([5.12, 52.09, 7], 1e-7);
});

dataTest('the countries go to Web Mercator and back, but for the pole', (path) => {
  const { features } = JSON.parse(readFileSync(path('ne_110m_admin_0_countries.geojson'), 'utf8'));
  const [there, back] = [transformer(4326, 3857), transformer(3857, 4326)];
  const numbers = ({ geometry }) => geometry.coordinates.flat(3);
  for (const country of features) {
    const [given, returned] = [country, back.mapPositions(there.mapPositions(country))].map(
      numbers,
    );
    const atPole = (_, i) => given[i | 1] === -90;
    expect(returned.filter(atPole)).toEqual(given.filter(atPole).fill(NaN));
    expect(returned.map((x, i) => (atPole(x, i) ? given[i] : x))).toBeNear(given, 1e-12);
  }
});
