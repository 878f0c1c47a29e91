import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import geographiclib from 'geographiclib-geodesic';
import { backends, ellipsoids } from 'pelorus';
import { geodesic, greatCircle, rhumb } from 'pelorus/navigation';
import { describe, expect, test } from 'vitest';
import { awkwardPairs, PAIR_KINDS } from '../../support/awkward-pairs.js';
import { mapValues } from '../../support/columns.js';
import { dataTest, fixture, readColumns } from '../../support/data.js';

const { Geodesic } = geographiclib;
const { a } = ellipsoids.WGS84;
const at = (lat, lon) => ({ lat, lon });
const row = (columns, i) => mapValues(columns, (column) => column[i]);
const largest = (numbers) => numbers.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
const apart = (p, q) => largest(greatCircle.distance(p, q));
const sideways = (courses, expected, lever) =>
  largest(
    courses.map(
      (x, i) => 2 * Math.sin((((x > 180 ? x - 360 : x) - expected[i]) * Math.PI) / 360) * lever[i],
    ),
  );

describe.each(backends())('on %s', (backend) => {
  dataTest("Karney's 10,000 geodesics", (path) => {
    const text = gunzipSync(readFileSync(path('GeodTest-short.dat.gz'))).toString();
    const rows = text
      .trim()
      .split('\n')
      .map((line) => line.split(' ').map(Number));
    const [lat1, lon1, course, lat2, lon2, last, distance, , m12] = rows[0].map((_, j) =>
      rows.map((row) => row[j]),
    );
    const [from, to] = [at(lat1, lon1), at(lat2, lon2)];
    const line = geodesic.inverse(from, to, { backend });
    expect(line.distance).toBeNear(distance, 1.5e-8);
    expect(sideways(line.course, course, m12)).toBeLessThan(1.5e-8);
    expect(sideways(line.finalCourse, last, m12)).toBeLessThan(1.5e-8);
    expect(apart(geodesic.destination(from, { course, distance }, { backend }), to)).toBeLessThan(
      1.5e-8,
    );
  });

  test.each(PAIR_KINDS)('pairs that are %s', (kind) => {
    const [from, to] = awkwardPairs(kind, 1500);
    const line = geodesic.inverse(from, to, { backend });
    const expected = from.lat.map(
      (lat, i) => Geodesic.WGS84.Inverse(lat, from.lon[i], to.lat[i], to.lon[i]).s12,
    );
    expect(line.distance).toBeNear(expected, 1.5e-8);
    for (const name in line) expect(geodesic[name](from, to, { backend })).toEqual(line[name]);

    // Of two equally short lines, either will do: what counts is that the course arrives.
    const ends = Array.from(line.course, (course, i) =>
      Geodesic.WGS84.Direct(from.lat[i], from.lon[i], course || 0, line.distance[i]),
    );
    expect(
      apart(
        at(
          ends.map((end) => end.lat2),
          ends.map((end) => end.lon2),
        ),
        to,
      ),
    ).toBeLessThan(2e-8);

    const middle = geodesic.intermediate(from, to, 0.25, { backend });
    expect(geodesic.distance(middle, to, { backend })).toBeNear(
      expected.map((s) => 0.75 * s),
      2e-8,
    );

    const round = geodesic.distance(from, to, { backend, ellipsoid: { a, f: 0 } });
    expect(round).toBeNear(greatCircle.distance(from, to, { radius: a }), 1.5e-8);
  });

  test.each([0.01, 0.1])('at f = %d, every course arrives, and either way is as long', (f) => {
    const options = { backend, ellipsoid: { a, f } };
    for (const kind of PAIR_KINDS) {
      const [from, to] = awkwardPairs(kind, 500);
      const { course, distance } = geodesic.inverse(from, to, options);
      const end = geodesic.destination(
        from,
        { course: course.map((x) => x || 0), distance },
        options,
      );
      expect(apart(end, to), kind).toBeLessThan(3e-8);
      expect(geodesic.distance(to, from, options), kind).toBeNear(distance, 3e-8);
    }
  });

  test("GeodSolve's and RhumbSolve's table, up to f = 0.1", () => {
    const table = readColumns(fixture('ellipsoid-routes.csv'));
    for (const f of new Set(table.f)) {
      const rows = mapValues(table, (column) => column.filter((_, i) => table.f[i] === f));
      const [from, to] = [at(rows.lat1, rows.lon1), at(rows.lat2, rows.lon2)];
      const options = { backend, ellipsoid: { a, f } };
      expect(geodesic.distance(from, to, options)).toBeNear(rows.distance, 3e-8);
      expect(apart(geodesic.destination(from, rows, options), to)).toBeLessThan(3e-8);

      const [course, distance] = [rows.rhumbCourse, rows.rhumbDistance];
      expect(rhumb.distance(from, to, options)).toBeNear(distance, 5e-8);
      expect(sideways(rhumb.course(from, to, options), course, distance)).toBeLessThan(5e-8);
      expect(apart(rhumb.destination(from, { course, distance }, options), to)).toBeLessThan(1e-6);
      const part = rhumb.distance(from, rhumb.intermediate(from, to, 0.25, options), options);
      expect(part).toBeNear(
        distance.map((s) => s / 4),
        1e-7,
      );
    }
  });

  test('a row is the same among any others, in place too', () => {
    const kinds = PAIR_KINDS.map((kind) => awkwardPairs(kind, 30));
    const [from, to] = [0, 1].map((end) =>
      mapValues(kinds[0][0], (_, key) =>
        Float64Array.from({ length: 300 }, (_, i) => kinds[i % 10][end][key][Math.floor(i / 10)]),
      ),
    );
    from.lat[7] = NaN;
    to.lat[40] = 91;
    const together = geodesic.inverse(from, to, { backend });
    for (let i = 0; i < 300; i++) {
      const [p, q] = [from, to].map((points) => mapValues(points, (column) => [column[i]]));
      expect(row(geodesic.inverse(p, q, { backend }), 0)).toEqual(row(together, i));
    }
    expect([together.distance[7], together.course[40]]).toEqual([NaN, NaN]);
    const out = { distance: from.lat, course: to.lon, finalCourse: from.lon };
    expect(geodesic.inverse(from, to, { backend, out })).toEqual(together);
  });

  test('poles, antipodes and a millimetre', () => {
    const line = (...x) => row(geodesic.inverse(at([x[0]], x[1]), at(x[2], x[3]), { backend }), 0);
    expect(line(90, 10, 90, 70)).toEqual({ distance: 0, course: NaN, finalCourse: NaN });
    expect(line(12, 180, 12, -180).distance).toBe(0);
    for (const ends of [
      [90, 10, 20, 100],
      [20, 100, -90, 10],
      [90, 10, -90, 50],
      [-90, 0, 90, 0],
      [0, 0, 0, 180],
      [30, 0, -30, 180],
      [0, 0, 0, 179.7],
    ]) {
      const { azi1, azi2 } = Geodesic.WGS84.Inverse(...ends);
      const { course, finalCourse } = line(...ends);
      expect([course, finalCourse], String(ends)).toBeNear(
        [(azi1 + 360) % 360, (azi2 + 360) % 360],
        1e-9,
      );
    }
    // At this scale the ellipsoid is flat, with its radii of curvature as scales.
    const [step, e2] = [2 ** -27, ellipsoids.WGS84.f * (2 - ellipsoids.WGS84.f)];
    const course = Math.atan2(0.5 * (1 - 0.75 * e2), 1 - e2) * (180 / Math.PI);
    expect(line(60, 10, 60 + step, 10 + step).course).toBeNear(course, 1e-8);
  });

  test('many circuits', () => {
    const distance = [-1e7, 1e8, 1e9];
    const end = geodesic.destination(at(33, 400), { course: -700, distance }, { backend });
    const expected = distance.map((s) => Geodesic.WGS84.Direct(33, 40, 20, s));
    expect(
      apart(
        end,
        at(
          expected.map((x) => x.lat2),
          expected.map((x) => x.lon2),
        ),
      ),
    ).toBeLessThan(1e-6);
  });

  test('the kernels on a leg agree with single points', () => {
    for (const kind of ['anywhere', 'near', 'polar']) {
      const [from, to] = awkwardPairs(kind, 300);
      const [point] = awkwardPairs('anywhere', 300, 2);
      const nearest = greatCircle.nearestPoint(point, from, to, { backend });
      const between = greatCircle.intermediate(from, to, 0.3, { backend });
      for (let i = 0; i < 300; i++) {
        const ends = [row(from, i), row(to, i)];
        const one = greatCircle.nearestPoint(row(point, i), ...ends);
        if (one) expect(nearest.distance[i]).toBeNear(one.distance, 2e-8);
        else expect(nearest.distance[i]).toBeNaN();
        const third = greatCircle.intermediate(...ends, 0.3);
        if (third) expect(greatCircle.distance(third, row(between, i))).toBeLessThan(2e-8);
        else expect(between.lat[i]).toBeNaN();
      }
    }
  });
});

test('a rhumb line takes a radius or an ellipsoid, not both', () => {
  const options = { radius: 1, ellipsoid: ellipsoids.GRS80 };
  expect(() => rhumb.distance(at(0, 0), at(1, 1), options)).toThrow(/options.radius to be omitted/);
});
