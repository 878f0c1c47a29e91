import { records } from 'pelorus';
import { closestApproach, greatCircle, MEAN_RADIUS, resampleTrack } from 'pelorus/navigation';
import { describe, expect, test } from 'vitest';
import { mapValues, rowOf } from '../../support/columns.js';
import { dataTest, readColumns } from '../../support/data.js';
import { seededRandom } from '../../support/random.js';

const at = (lat, lon) => ({ lat, lon });
const pick = (columns, rows) =>
  mapValues(columns, (column) => Float64Array.from(rows, (i) => column[i]));

/** A vehicle that turns and stops at random. */
function wander(start, count, step) {
  const random = seededRandom(3);
  const points = [start];
  for (let course = 80; points.length < count; course += 40 * (random() - 0.5))
    points.push(
      greatCircle.destination(points.at(-1), {
        course,
        distance: step * Math.max(0, random() - 0.3),
      }),
    );
  return mapValues(start, (_, key) => Float64Array.from(points, (point) => point[key]));
}

function douglasPeucker(path, tolerance, first, last) {
  const { distance } = greatCircle.nearestPoint(path, rowOf(path, first), rowOf(path, last));
  const between = distance.subarray(first + 1, last);
  const furthest = Math.max(...between);
  if (!(furthest > tolerance)) return [last];
  const worst = first + 1 + between.indexOf(furthest);
  return [
    ...douglasPeucker(path, tolerance, first, worst),
    ...douglasPeucker(path, tolerance, worst, last),
  ];
}

function worstAfterThinning(track, tolerance) {
  const kept = greatCircle.simplify(track, tolerance);
  const back = resampleTrack(pick(track, kept), track.time);
  return { kept: kept.length, worst: Math.max(...greatCircle.distance(back, track)) };
}

describe('simplify', () => {
  test.each([
    [at(0, 179.99), 10],
    [at(89.99, 0), 100],
    [at(-40, 20), 3e5],
  ])("is Douglas and Peucker's from %j, in steps of %d m", (start, step) => {
    const path = wander(start, 600, step);
    expect([...greatCircle.simplify(path, step)]).toEqual([
      0,
      ...douglasPeucker(path, step, 0, 599),
    ]);
    const { kept, worst } = worstAfterThinning({ ...path, time: path.lat.map((_, i) => i) }, step);
    expect(worst).toBeLessThanOrEqual(step);
    expect(kept).toBeLessThan(200);
  });

  test('keeps the ends of each line, and no leg between antipodes', () => {
    const line = [
      [0, 0],
      [1, 0],
      [2, 0],
    ];
    const simplify = (...args) => [...greatCircle.simplify(...args)];
    expect(simplify({ type: 'MultiLineString', coordinates: [line, [], line] }, 1)).toEqual([
      0, 2, 3, 5,
    ]);
    expect(simplify(at(0, [0, 90, 180]), Infinity)).toEqual([0, 1, 2]);
    expect([simplify([], 1), simplify([at(0, 0)], 1)]).toEqual([[], [0]]);
    expect([1, 2].map((km) => simplify(at([0, 0.01, 0], [0, 1, 2]), km, { unit: 'km' }))).toEqual([
      [0, 1, 2],
      [0, 2],
    ]);
    expect(() => simplify([at(0, 0), null], 1)).toThrow(/path\[1\].lat/);
    expect(() => simplify([at(0, 0)], -1)).toThrow(/tolerance/);
  });

  test('a zigzag that is always split at its end does not overflow the stack', () => {
    const lon = Float64Array.from({ length: 30_000 }, (_, i) => i / 1e4);
    const lat = lon.map((x, i) => (i % 2 ? x : -x) / 10 + (i % 2));
    expect(greatCircle.simplify({ lat, lon }, 1)).toHaveLength(30_000);
  });

  dataTest('the Nagoya drive comes back within the tolerance', (path) => {
    const drive = readColumns(path('nagoya_drive_reference.csv'));
    const [lat, lon] = [drive['Latitude (deg)'], drive['Longitude (deg)']];
    const time = drive['GPS TOW (s)'].map((seconds) => 1000 * seconds);
    for (const tolerance of [0.1, 1, 10]) {
      const { kept, worst } = worstAfterThinning({ lat, lon, time }, tolerance);
      expect(worst).toBeLessThanOrEqual(tolerance);
      expect(kept).toBeLessThan(lat.length / 5);
    }
  });
});

describe('resampleTrack', () => {
  const fixes = [0, 10, 10, 110].map((time, i) => ({ lat: 0, lon: i, height: 10 * i, time }));

  test('joins its points, but not across a gap or beyond its ends', () => {
    const times = [-1, 0, 5, 10, 60, 110, 111, NaN];
    const lon = [NaN, 0, 0.5, 1, 2.5, 3, NaN, NaN];
    const found = resampleTrack(fixes, times);
    expect([...found.lon]).toEqual(lon.map((x) => (x >= 0 ? expect.closeTo(x, 13) : x)));
    expect([...found.height]).toEqual(lon.map((x) => 10 * x));
    expect([...resampleTrack(fixes, times, { maxGap: 10 }).height]).toEqual(
      lon.with(4, NaN).map((x) => 10 * x),
    );
    expect(resampleTrack(fixes, 111)).toBeNull();
    expect([...resampleTrack([], [0]).lat]).toEqual([NaN]);
  });

  test('follows great circles, and takes Dates and records', () => {
    const list = [0, 180].map((lon, i) => ({ lat: 80, lon, when: new Date(1e12 + 4000 * i) }));
    const found = resampleTrack(records(list, { time: 'when' }), [new Date(1e12 + 1000)]);
    expect(Object.keys(found)).toEqual(['lat', 'lon']);
    expect([found.lat[0], found.lon[0]]).toBeNear([85, 0], 1e-12);
  });

  test('names a time that is wrong', () => {
    expect(() => resampleTrack(fixes.toReversed(), 0)).toThrow(/track\[1\].time/);
    expect(() => resampleTrack([{ lat: 0, lon: 0, time: NaN }], 0)).toThrow(/track\[0\].time/);
    expect(() => resampleTrack(fixes, '2025-01-01')).toThrow(/times/);
    expect(() => resampleTrack([at(0, 0)], 0)).toThrow(/time/);
  });
});

describe('closestApproach', () => {
  const after = (motion, seconds) =>
    greatCircle.destination(motion, {
      course: motion.course,
      distance: seconds.map((t) => t * motion.speed),
    });

  test.each([0.01, 1, 80])('is the first minimum of the distance, from %d° apart', (apart) => {
    const random = seededRandom(7);
    const draw = (lon) => ({
      lat: apart * random(),
      lon,
      course: 360 * random(),
      speed: 300 * random(),
    });
    let closing = 0;
    for (let i = 0; i < 200; i++) {
      const [a, b] = [draw(180), draw(-180 + apart * random())];
      const { seconds, distance } = closestApproach(a, b);
      const times = Float64Array.from({ length: 202 }, (_, k) => ((seconds || 1) * k) / 200);
      const distances = greatCircle.distance(after(a, times), after(b, times));
      const end = seconds && 200;
      expect(distances[end]).toBeNear(distance, 1e-6);
      expect(distances.findIndex((d, k) => distances[k + 1] > d)).toBe(end);
      closing += seconds > 0;
    }
    expect(closing).toBeGreaterThan(50);
  });

  test('those who keep their distance, converge slowly or collide', () => {
    const ship = { lat: 0, lon: 0, course: 90, speed: 10 };
    const degree = (MEAN_RADIUS * Math.PI) / 180;
    const meet = (a, b) => Object.values(closestApproach({ ...ship, ...a }, { ...ship, ...b }));
    expect(meet({}, { lon: 1 })).toBeNear([0, degree], 1e-8);
    expect(meet({ speed: 0 }, { lon: 1, speed: 0 })).toBeNear([0, degree], 1e-8);
    expect(meet({}, { course: 10 })).toEqual([0, 0]);
    expect(meet({}, { lon: 1, speed: 0 })).toBeNear([degree / 10, 0], 1e-7);
    // Side by side, northward, they meet at the pole.
    expect(meet({ course: 0 }, { course: 0, lon: 0.001 })).toBeNear([9 * degree, 0], 1e-3);
    const [seconds, distance] = meet({}, { lon: 1, speed: 9.999, course: 90 + 1e-7 });
    expect([seconds / (degree / 0.001), distance]).toBeNear([1, 0], 0.02);
    expect(() => meet({ speed: -1 }, {})).toThrow(/a.speed/);
  });
});
