import { readFileSync } from 'node:fs';
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { backends, toAsync } from 'pelorus';
import { geodesic, greatCircle, MEAN_RADIUS } from 'pelorus/navigation';
import { indexPolygons } from 'pelorus/spatial';
import { describe, expect, test, vi } from 'vitest';
import { mapValues } from '../../support/columns.js';
import { dataTest } from '../../support/data.js';
import { seededRandom } from '../../support/random.js';
import { at, box, collection, listOf, pointsFrom, polygon, rowsOf } from './support.js';

const EDGES = ['straight', 'great-circle'];
const DEGREE = Math.PI / 180;
const anywhere = pointsFrom(1500, (_, any) => [90 * any(), 180 * any()]);

/** On the plane. With `turns` above 1 it crosses itself. */
function star(x, y, least, most, count, random, turns = 1) {
  return Array.from({ length: count }, (_, i) => {
    const [radius, angle] = [least + (most - least) * random(), (2 * Math.PI * turns * i) / count];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

const closed = (ring) => [...ring, ring[0]];

const byTurf = (geometries, points) =>
  listOf(points).flatMap(({ lat, lon }, query) =>
    geometries.flatMap((geometry, index) =>
      geometry && booleanPointInPolygon([lon, lat], geometry) ? [[query, index]] : [],
    ),
  );

describe.each(backends())('on %s', (backend) => {
  test("straight edges are Turf's, with holes, parts and overlaps", async () => {
    const random = seededRandom(4);
    const part = (count) => {
      const [x, y] = [300 * random() - 150, 120 * random() - 60];
      return [star(x, y, 10, 30, count, random), star(x, y, 3, 5, 20, random)];
    };
    const parts = Array.from({ length: 40 }, (_, i) => (i % 9 ? [part(8 + 7 * i), part(9)] : null));
    const multi = (each) =>
      parts.map(
        (list) =>
          list && { type: 'MultiPolygon', coordinates: list.map((rings) => rings.map(each)) },
      );
    const index = indexPolygons(collection(multi((ring) => ring)), { backend });
    const expected = byTurf(multi(closed), anywhere);
    expect(expected.length).toBeGreaterThan(1500);
    expect(rowsOf(index.findAll(anywhere))).toEqual(expected);
    expect(rowsOf(await toAsync(index.findAll)(anywhere, { threads: 2 }))).toEqual(expected);
    const firsts = Int32Array.from(
      anywhere.lat,
      (_, i) => expected.find(([q]) => q === i)?.[1] ?? -1,
    );
    expect(index.find(anywhere)).toEqual(firsts);
    expect(await toAsync(index.find)(anywhere)).toEqual(firsts);
    expect(listOf(anywhere).map((point) => index.find(point))).toEqual([...firsts]);
  });

  test.each([
    [0, 0],
    [50, 180],
    [88, 30],
    [-90, 0],
  ])('great circles are straight in a gnomonic projection about (%d, %d)', (lat, lon) => {
    const onSphere = ([x, y]) => {
      const travel = { course: Math.atan2(x, y) / DEGREE, distance: Math.atan(Math.hypot(x, y)) };
      return greatCircle.destination(at(lat, lon), travel, { radius: 1 });
    };
    const random = seededRandom(5);
    const rings = [
      star(0, 0, 0.1, 1, 700, random),
      star(0.2, 0, 0.01, 0.5, 301, random, 2),
      star(0, 0, 1, 12, 90, random),
      star(0.5, 0.5, 0.2, 0.21, 200, random),
    ];
    const flat = pointsFrom(1000, (_, any) => [1.2 * any(), 1.2 * any()]);
    const geometries = rings.map((ring) => polygon(ring.map(onSphere).map((p) => [p.lon, p.lat])));
    const points = listOf(flat).map((p) => onSphere([p.lon, p.lat]));
    const expected = byTurf(
      rings.map((ring) => polygon(closed(ring))),
      flat,
    );
    const index = indexPolygons(geometries, { edges: 'great-circle', backend });
    expect(rowsOf(index.findAll(points))).toEqual(expected);
  });

  test.each(EDGES)('a point on a %s edge that two polygons share is in one', (edges) => {
    const random = seededRandom(6);
    const border = Array.from({ length: 200 }, (_, i) => [10 * random(), i / 10]);
    const west = [[-5, 19.9], [-5, 0], ...border];
    const east = [[15, 0], [15, 19.9], ...border.toReversed()];
    const on = border.slice(1, -2).flatMap(([x, y], i) => {
      const [from, to] = [at(y, x), at(border[i + 2][1], border[i + 2][0])];
      const straight = at((from.lat + to.lat) / 2, (from.lon + to.lon) / 2);
      return y < 1 ? [] : [from, straight, greatCircle.intermediate(from, to, random())];
    });
    const index = indexPolygons([polygon(west), polygon(east)], { edges, backend });
    expect([...index.findAll(on).query]).toEqual([...on.keys()]);
  });

  test('tiles hold each point once, at corners, poles and longitude 180 too', () => {
    const tiles = [];
    for (let x = -180; x < 180; x += 60)
      for (let y = -90; y < 90; y += 45) tiles.push(polygon(box(x, y, x + 60, y + 45)));
    const points = pointsFrom(2000, (_, any) => [
      15 * Math.round(6 * any()),
      30 * Math.round(20 * any()),
    ]);
    for (const edges of EDGES) {
      const { query } = indexPolygons(tiles, { edges, backend }).findAll(points);
      expect([...query], edges).toEqual([...points.lat.keys()]);
    }
  });

  test('a band round the world has an inside', () => {
    const bands = [
      [-90, 90],
      [66.5, 90],
      [-23.4, 23.4],
    ];
    for (const [south, north] of bands) {
      const band = polygon(box(-180, south, 180, north));
      const expected = Uint8Array.from(anywhere.lat, (lat) => lat >= south && lat < north);
      expect(greatCircle.contains(band, anywhere, { edges: 'straight', backend })).toEqual(
        expected,
      );
    }
  });

  test('a point in more polygons than a block has room for', () => {
    const index = indexPolygons(Array(200).fill(polygon(box(0, 0, 1, 1))), { backend });
    expect([...index.findAll(at([0.5], [0.5])).index]).toEqual([...Array(200).keys()]);
  });
});

test('straight edges go as they are written', () => {
  const index = indexPolygons([polygon(box(170, 0, -170, 9)), polygon(box(170, 0, 190, 9))]);
  expect([...index.find(at(5, [0, 175, 185, -175, 535, NaN]))]).toEqual([0, 1, 1, 1, 1, -1]);
  const inRadians = indexPolygons(polygon(box(170, 0, 190, 9)), { angles: 'radians' });
  expect([...inRadians.find(at(0.1, [3, -3, 0]))]).toEqual([0, 0, -1]);
});

test('a feature is one, whatever it holds', () => {
  const [a, b] = [polygon(box(0, 0, 1, 1)), polygon(box(2, 0, 3, 1))];
  const both = { type: 'GeometryCollection', geometries: [a, b] };
  const points = at(0.5, [0.5, 2.5]);
  const find = (geoJson) => [...indexPolygons(geoJson).find(points)];
  expect(find(collection([null, both]))).toEqual([1, 1]);
  expect(find(collection([both]).features[0])).toEqual([0, 0]);
  expect(find(collection([polygon(), b, a]).features)).toEqual([2, 1]);
  expect(find(both)).toEqual([0, 1]);
  expect(find([])).toEqual([-1, -1]);
  expect(greatCircle.area(collection([null, a]))).toBe(greatCircle.area(a));
});

test('what is wrong is named', () => {
  expect(() => indexPolygons(collection([{ type: 'Point', coordinates: [0, 0] }]))).toThrow(
    /features\[0\].geometry.type/,
  );
  expect(() => indexPolygons(polygon(box(0, 0, 1, 1).slice(2)))).toThrow(/at least 3/);
  expect(() => indexPolygons(polygon(box(0, 0, 5e5, 1)))).toThrow(/longitude of point 1/);
  expect(() => indexPolygons(collection([null, polygon(box(0, 0, 1, NaN))]))).toThrow(
    /features\[1\].geometry.coordinates\[0\]\[2\].lat/,
  );
  expect(() => indexPolygons([], { edges: 'rhumb' })).toThrow(/options.edges/);
});

test('the area of a band is that of its zone, and with great circles it warns once', () => {
  const edges = 'straight';
  const world = polygon(box(-180, -90, 180, 90));
  expect(geodesic.area(world, { edges })).toBeNear(5.100656217e14, 5e4);
  const cap = 2 * Math.PI * MEAN_RADIUS ** 2 * (1 - Math.sin(66.5 * DEGREE));
  expect(greatCircle.area(polygon(box(-180, 66.5, 180, 90)), { edges }) / cap).toBeNear(1, 1e-14);
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  greatCircle.area(polygon(box(0, 0, 1, 1)));
  expect(warn).not.toHaveBeenCalled();
  expect([geodesic.area(world), greatCircle.contains(world, at(0, 0))]).toEqual([0, false]);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("edges: 'straight'"), expect.anything()],
  ]);
  warn.mockRestore();
});

test.each([0, 1 / 298.257223563, 0.1])(
  'a straight edge is the limit of short geodesics, f = %d',
  (f) => {
    const ring = [
      [-20, -50],
      [100, 10],
      [40, 85],
      [40, 20],
    ];
    const ellipsoid = { a: 1, f };
    const cut = (steps) => {
      const points = pointsFrom(4 * steps, (i) => {
        const [from, to] = [0, 1].map((k) => ring[(Math.floor(i / steps) + k) % 4]);
        return [1, 0].map((axis) => from[axis] + ((to[axis] - from[axis]) * (i % steps)) / steps);
      });
      return geodesic.area(points, { ellipsoid });
    };
    // The error falls with the square of the step.
    const limit = (4 * cut(2000) - cut(1000)) / 3;
    expect(geodesic.area(polygon(ring), { ellipsoid, edges: 'straight' })).toBeNear(limit, 1e-12);
    const inRadians = mapValues(
      at(
        ring.map((p) => p[1]),
        ring.map((p) => p[0]),
      ),
      (column) => column.map((x) => x * DEGREE),
    );
    expect(geodesic.area(inRadians, { ellipsoid, edges: 'straight', angles: 'radians' })).toBeNear(
      limit,
      1e-12,
    );
  },
);

dataTest('the countries hold what Turf says they do', (path) => {
  const countries = JSON.parse(readFileSync(path('ne_110m_admin_0_countries.geojson'), 'utf8'));
  expect(rowsOf(indexPolygons(countries).findAll(anywhere))).toEqual(
    byTurf(countries.features, anywhere),
  );
});
