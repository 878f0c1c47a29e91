import { backends, records, strided, toAsync } from 'pelorus';
import { greatCircle } from 'pelorus/navigation';
import { indexPoints } from 'pelorus/spatial';
import { describe, expect, test } from 'vitest';
import { interleave, mapValues } from '../../support/columns.js';
import { at, listOf, pointsFrom, rowsOf } from './support.js';

const CLOUDS = {
  scattered: (_, any) => [90 * any(), 180 * any()],
  'round the pole': (i, any) => [i % 7 ? 90 - Math.abs(any()) ** 9 : 90, 180 * any()],
  'across longitude 180': (i, any) => [any(), (i % 2 ? 180 : -180) + any() + 720 * (i % 3)],
  'on a grid': (_, any) => [30 * Math.round(3 * any()), 45 * Math.round(4 * any())],
  'on three spots': (_, any) => [Math.round(any()), 5],
  'at every scale': (i, any) => [any() * 2 ** -i, any() * 2 ** -i],
  'nanometres apart': (_, any) => [50 + 1e-13 * any(), 100 + 1e-13 * any()],
};

/** Every [index, distance], nearest first. */
const bruteForce = (query, points, options) =>
  Array.from(greatCircle.distance(query, points, options), (distance, i) => [i, distance])
    .filter(([, distance]) => distance >= 0)
    .sort((a, b) => a[1] - b[1] || a[0] - b[0]);

describe.each(backends())('on %s', (backend) => {
  test.each(Object.keys(CLOUDS))('results are those of brute force, %s', (kind) => {
    const points = pointsFrom(300, CLOUDS[kind]);
    points.lat[0] = points.lon[77] = NaN;
    const queries = pointsFrom(60, (i, any) => CLOUDS[i % 3 ? kind : 'on a grid'](i, any), 2);
    // The antipode of a point, where chords tell least.
    [queries.lat[1], queries.lon[1]] = [-points.lat[1], points.lon[1] + 180];
    const options = { backend, unit: kind === 'on a grid' ? 'nmi' : 'm' };
    const index = indexPoints(points, options);
    const all = listOf(queries).map((query) => bruteForce(query, points, options));
    expect(rowsOf(index.nearest(queries))).toEqual(all.map(([first]) => first));
    expect(greatCircle.nearest(queries, points, options)).toEqual(index.nearest(queries));

    // Exactly the distance of a point, which must then be found.
    const within = all[2][40][1];
    for (const given of [{ within }, { limit: 5 }, { within, limit: 20 }, {}]) {
      const expected = all.flatMap((found, query) =>
        found
          .filter(([, distance]) => distance <= (given.within ?? Infinity))
          .slice(0, given.limit)
          .map((match) => [query, ...match]),
      );
      expect(rowsOf(index.neighbors(queries, given)).join(' ')).toBe(expected.join(' '));
    }
    expect(rowsOf(index.nearest(queries, { within: all[2][0][1] }))).toEqual(
      all.map(([first]) => (first[1] <= all[2][0][1] ? first : [NaN, NaN])),
    );

    const pairs = listOf(points).flatMap((point, first) =>
      Array.from(greatCircle.distance(point, points, options), (d, second) => [first, second, d]),
    );
    for (const apart of [0, within]) {
      const expected = pairs.filter(([first, second, d]) => first < second && d <= apart);
      expect(rowsOf(index.pairs(apart)).join(' ')).toBe(expected.join(' '));
    }
  });

  test('asynchronous forms give the same, and can be stopped', async () => {
    const [points, queries] = [3000, 5000].map((n) => pointsFrom(n, CLOUDS.scattered, n));
    const index = indexPoints(points, { backend, unit: 'km' });
    const threads = 3;
    expect(await toAsync(index.nearest)(queries, { threads })).toEqual(index.nearest(queries));
    expect(await toAsync(index.neighbors)(queries, { within: 200, threads })).toEqual(
      index.neighbors(queries, { within: 200 }),
    );
    expect(await toAsync(index.pairs)(100, { threads })).toEqual(index.pairs(100));
    const control = new AbortController();
    const stopped = toAsync(index.pairs)(100, { signal: control.signal });
    control.abort(new Error('stopped'));
    await expect(stopped).rejects.toThrow('stopped');
  });

  test('a query may have more matches than a block has room for', async () => {
    const points = pointsFrom(20_000, CLOUDS.scattered);
    const index = indexPoints(points, { backend });
    const found = index.neighbors(at([10], [20]));
    expect(found.distance).toEqual(greatCircle.distance(at(10, 20), points, { backend }).sort());
    expect(await toAsync(index.neighbors)(at([10], [20]))).toEqual(found);
  });

  test('a missing or invalid query matches nothing', () => {
    const index = indexPoints(at([90, 0], [0, 0]), { backend });
    const queries = at([NaN, 0, 91, 0, 90 + 1e-12], [0, NaN, 0, Infinity, 0]);
    expect([...index.nearest(queries).index]).toEqual([NaN, NaN, NaN, NaN, 0]);
    expect(rowsOf(index.neighbors(queries, { limit: 1 }))).toEqual([[4, 0, 0]]);
    const empty = indexPoints([], { backend });
    expect([...empty.nearest(at([0], [0])).index]).toEqual([NaN]);
    expect([rowsOf(empty.neighbors(queries)), rowsOf(empty.pairs(1))]).toEqual([[], []]);
  });
});

test('WebAssembly serves one index after another, beyond the room that it has for them', () => {
  const points = pointsFrom(40_000, CLOUDS.scattered);
  const indexes = Array.from({ length: 8 }, (_, i) =>
    indexPoints(
      mapValues(points, (column) => column.subarray(i)),
      { backend: 'wasm' },
    ),
  );
  const query = mapValues(points, (column) => column.subarray(100, 101));
  for (const i of [...indexes.keys(), ...indexes.keys()])
    expect(rowsOf(indexes[i].nearest(query))).toEqual([[100 - i, 0]]);
});

test('every shape of query, and a copy of the points', () => {
  const [points, queries] = [200, 30].map((n) => pointsFrom(n, CLOUDS.scattered, n));
  const index = indexPoints(points, { backend: 'typescript' });
  const [nearest, neighbors] = [index.nearest(queries), index.neighbors(queries, { limit: 3 })];
  points.lat.fill(0);
  const list = listOf(queries);
  const flat = interleave(queries);
  const coordinates = list.map(({ lat, lon }) => [lon, lat]);
  for (const shape of [
    list,
    records(list),
    flat,
    strided(flat, { stride: 2 }),
    { type: 'MultiPoint', coordinates },
  ])
    expect(index.neighbors(shape, { limit: 3 })).toEqual(neighbors);
  expect(index.nearest(records(list)).map(Object.values)).toEqual(rowsOf(nearest));
  expect(index.nearest(flat)).toEqual(interleave(nearest));
  expect(Object.values(index.nearest(list[0]))).toEqual(rowsOf(nearest)[0]);
  expect(rowsOf(index.neighbors(list[0], { limit: 3 }))).toEqual(rowsOf(neighbors).slice(0, 3));
  expect(index.nearest(list[0], { within: 1 })).toBeNull();
});

test('options of the index are the defaults of its queries', () => {
  const index = indexPoints(at([0, 0], [0, 1]), { angles: 'radians', radius: 2000, unit: 'km' });
  expect(index.nearest(at(0, 0.75)).distance).toBeNear(0.5, 1e-15);
  expect(index.nearest(at(0, 0.75), { unit: 'm', within: 501 }).distance).toBeNear(500, 1e-12);
  expect(index.pairs(2.1).distance).toBeNear([2], 1e-15);
  expect(index.pairs(2.1, { radius: 3000 }).distance).toHaveLength(0);
  for (const query of [index.nearest, index.neighbors])
    expect(() => query(at(0, 0), { angles: 'degrees' })).toThrow(/as the index was built/);
});

test('what is wrong is named', () => {
  const index = indexPoints([at(0, 0)]);
  expect(() => indexPoints([at(91, 0)])).toThrow(/points\[0\].lat/);
  expect(() => indexPoints([at(0, 0)], { within: 1 })).toThrow(/each option/);
  expect(() => index.neighbors(at(91, 0))).toThrow(/lat/);
  expect(() => index.neighbors(at(0, 0), { limit: 0 })).toThrow(/options.limit/);
  expect(() => index.nearest(at(0, 0), { within: NaN })).toThrow(/options.within/);
  expect(() => index.pairs()).toThrow(/within/);
});

test('a result too large to hold is refused', () => {
  const points = pointsFrom(20_000, CLOUDS.scattered);
  const index = indexPoints(points);
  expect(() => index.pairs(2e7)).toThrow(/at most 33554432 rows/);
  expect(() => index.neighbors(points, { limit: 2000 })).toThrow(/at most 33554432 rows/);
});
