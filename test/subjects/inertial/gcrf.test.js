import { readFileSync } from 'node:fs';
import { backends, records, toAsync } from 'pelorus';
import {
  convertTime,
  ecefToGcrf,
  gcrfToEcef,
  gcrfToTeme,
  loadEop,
  temeToEcef,
  temeToGcrf,
} from 'pelorus/inertial';
import { describe, expect, test } from 'vitest';
import { rowOf, toColumns } from '../../support/columns.js';
import { dataTest, fixture, readRows } from '../../support/data.js';
import { finals } from '../../support/finals.js';

const ROWS = readRows(fixture('gcrf.csv'));
const [DAY, NEW_YEAR, LEAP] = [86_400_000, Date.UTC(2025, 0), Date.UTC(2017, 0)];
const HIGH = { x: 3e7, y: -2.5e7, z: 1.6e7 };
const apart = (a, b) => Math.hypot(...a.map((x, i) => x - b[i]));

describe.each(backends())('on %s', (backend) => {
  const apply = (f, row, options) =>
    Object.values(rowOf(f(toColumns([row]), { ...options, backend }), 0));

  test('within 2 mm of ERFA at geostationary height, both ways and on every time scale', () => {
    for (const { time, leap, dut1, xp, yp, x, y, z, toX, toY, toZ } of ROWS) {
      const earth = { dut1, polarMotion: { x: xp, y: yp } };
      const ecef = apply(gcrfToEcef, { x, y, z, time }, earth);
      expect(apart(ecef, [toX, toY, toZ])).toBeLessThan(2e-3);
      expect(apply(ecefToGcrf, { x: ecef[0], y: ecef[1], z: ecef[2], time }, earth)).toBeNear(
        [x, y, z],
        5e-8,
      );
      for (const [timeScale, ahead] of Object.entries({ tai: 0, tt: 32_184, gps: -19_000 }))
        expect(
          apply(gcrfToEcef, { x, y, z, time: time + 1000 * leap + ahead }, { ...earth, timeScale }),
        ).toBeNear(ecef, 1e-6);
    }
  });

  test('a velocity is the rate of its position, within 1 mm/s', () => {
    const velocity = { vx: 2000, vy: 2300, vz: -200 };
    for (const { time, x, y, z } of ROWS.slice(0, 40)) {
      for (const f of [gcrfToEcef, ecefToGcrf, temeToGcrf]) {
        const after = (s) =>
          apply(f, { x: x + 2000 * s, y: y + 2300 * s, z: z - 200 * s, time: time + 1000 * s });
        const rate = after(0.5).map((end, i) => end - after(-0.5)[i]);
        expect(apart(apply(f, { x, y, z, ...velocity, time }).slice(3), rate)).toBeLessThan(1e-3);
      }
    }
  });

  test('TEME goes to GCRF as it would by way of ECEF, and back', () => {
    const state = { ...HIGH, vx: 1, vy: 2000, vz: 3, time: NEW_YEAR + 12_345_678 };
    const named = (values) => ({
      ...Object.fromEntries(values.map((x, i) => [Object.keys(state)[i], x])),
      time: state.time,
    });
    const earth = { dut1: 0.2, polarMotion: { x: 0.1, y: 0.4 } };
    const gcrf = apply(temeToGcrf, state, earth);
    expect(gcrf).toBeNear(apply(ecefToGcrf, named(apply(temeToEcef, state, earth)), earth), 5e-8);
    expect(apply(gcrfToTeme, named(gcrf), earth)).toBeNear(Object.values(state).slice(0, 6), 5e-8);
  });

  test("a row's result does not depend on its neighbours, nor on the shape", async () => {
    const alone = ROWS.flatMap((row) => apply(gcrfToEcef, row));
    expect(gcrfToEcef(records(ROWS), { backend }).flatMap(Object.values)).toEqual(alone);
    const later = await toAsync(gcrfToEcef)(toColumns(ROWS), { backend });
    expect(ROWS.flatMap((_, i) => Object.values(rowOf(later, i)))).toEqual(alone);
  });

  test("eop gives each time its own values, on a line between the days'", () => {
    const eop = loadEop(
      finals(NEW_YEAR, [
        [0.1, 0.2, -0.3],
        [0.104, 0.24, -0.34],
        [0.1, 0, 0],
      ]),
    );
    const at = (days) => ({ ...HIGH, time: NEW_YEAR + days * DAY });
    for (const f of [gcrfToEcef, temeToEcef]) {
      expect(apply(f, at(0.25), { eop })).toBeNear(
        apply(f, at(0.25), { dut1: 0.101, polarMotion: { x: 0.21, y: -0.31 } }),
        1e-6,
      );
      expect(apply(f, at(2), { eop })).toBeNear(apply(f, at(2), { dut1: 0.1 }), 1e-6);
      for (const days of [-1e-6, 2.000001])
        expect(apply(f, at(days), { eop })).toEqual([NaN, NaN, NaN]);
    }
  });

  test('dX and dY move the pole', () => {
    const eop = loadEop(
      finals(NEW_YEAR, [
        [0, 0, 0, 2, -1],
        [0, 0, 0, 2, -1],
      ]),
    );
    const [moved, plain] = [{ eop }, {}].map((options) =>
      apply(ecefToGcrf, { x: 0, y: 0, z: 1e7, time: NEW_YEAR }, options),
    );
    const mas = (1e7 * Math.PI) / 648e6;
    expect([moved[0] - plain[0], moved[1] - plain[1]]).toBeNear([2 * mas, -mas], 1e-8);
  });

  test('the Earth turns evenly through a leap second', () => {
    const eop = loadEop(finals(LEAP - DAY, [[-0.408], [0.591], [0.59]]));
    const longitude = (time, timeScale) => {
      const [x, y] = apply(gcrfToEcef, { x: 4e7, y: 0, z: 0, time }, { eop, timeScale });
      return Math.atan2(y, x);
    };
    const seconds = [34.5, 35.5, 36, 36.5, 37, 37.5, 38.5];
    const turned = seconds.map(
      (s) => longitude(LEAP + 30_000, 'tai') - longitude(LEAP + 1000 * s, 'tai'),
    );
    expect(turned).toBeNear(
      seconds.map((s) => (s - 30) * 7.2921151e-5),
      1e-10,
    );
    expect(longitude(LEAP - 500, 'utc')).toBeNear(longitude(LEAP + 35_500, 'tai'), 1e-10);
    expect(longitude(LEAP, 'utc')).toBeNear(longitude(LEAP + 37_000, 'tai'), 1e-10);
    const noon = { ...HIGH, time: LEAP - DAY / 2 };
    expect(apply(temeToEcef, noon, { eop })).toBeNear(
      apply(temeToEcef, noon, { dut1: -0.4085 }),
      1e-6,
    );
  });

  test('before 1972 there is no answer', () => {
    expect(apply(gcrfToEcef, { ...HIGH, time: Date.UTC(1971, 11, 31) })).toEqual([NaN, NaN, NaN]);
  });
});

test('one time that has no answer says why', () => {
  const eop = loadEop(finals(NEW_YEAR, [[0], [0]]));
  expect(() => gcrfToEcef({ ...HIGH, time: LEAP }, { eop })).toThrow(
    /from 2025-01-01.* to 2025-01-02.*received 2017-01-01/,
  );
  expect(() => gcrfToEcef({ ...HIGH, time: new Date('1971-06-01') })).toThrow(/1972/);
  expect(() => convertTime(new Date('1971-06-01'), { to: 'tai' })).toThrow(/1972/);
  expect(() => gcrfToEcef({ ...HIGH, time: NEW_YEAR }, { eop, dut1: 0 })).toThrow(/not both/);
  expect(() => gcrfToEcef({ ...HIGH, time: NEW_YEAR }, { eop: { ...eop } })).toThrow(
    /what loadEop gives/,
  );
});

describe('loadEop', () => {
  const text = finals(NEW_YEAR, [
    [0.1, 0.2, 0.3, 0.4, 0.5],
    [0.1, 0.2, 0.3],
    [0.1, 0.2, 0.3],
  ]);
  const placeBy = (file) => gcrfToEcef({ ...HIGH, time: NEW_YEAR + 1000 }, { eop: loadEop(file) });

  test('reads the file as editors save it', () => {
    for (const saved of [
      `\ufeff${text}`,
      text.replaceAll('\n', '\r\n'),
      text.replace(/ +$/gm, '').trimEnd(),
      `${text}25 1 4 60679.00   \n\n`,
    ])
      expect(placeBy(saved)).toEqual(placeBy(text));
  });

  test.each([
    ['<!DOCTYPE html>', /Line 1 .* does not start with a date/],
    [text.replace(/\n.*/, ''), /Line 2 .* not the day after/],
    [text.slice(0, 65), /Line 1 .* columns 59 to 68/],
    [text.replace(/ +/g, ' '), /Line 1 .* columns 59 to 68/],
    ['', /fewer than two days/],
  ])('refuses damage %#', (damaged, message) => expect(() => loadEop(damaged)).toThrow(message));

  dataTest("reads the IERS's own, to the end of its predictions", (path) => {
    const eop = loadEop(readFileSync(path('iers/finals2000A.from2024'), 'utf8'));
    expect(eop).toEqual({ start: Date.UTC(2024, 0, 1), end: Date.UTC(2027, 8, 18) });
    const point = { ...HIGH, time: eop.end };
    expect(Object.values(gcrfToEcef(point, { eop }))).toBeNear(
      Object.values(
        gcrfToEcef(point, { dut1: -0.1157826, polarMotion: { x: 0.249933, y: 0.312334 } }),
      ),
      1e-6,
    );
  });
});

dataTest("convertTime has the IERS's leap seconds", (path) => {
  const rows = [
    ...readFileSync(path('iers/Leap_Second.dat'), 'utf8').matchAll(/^ +(\d+)\.0 .* (\d+)$/gm),
  ];
  expect(rows.length).toBe(28);
  for (const [, mjd, seconds] of rows) {
    const start = (mjd - 40587) * DAY;
    const tai = convertTime([start, start - 1], { to: 'tai' });
    expect([...tai]).toEqual([
      start + 1000 * seconds,
      seconds > 10 ? start - 1 + 1000 * (seconds - 1) : NaN,
    ]);
    expect([...convertTime(tai, { from: 'tai' })]).toEqual([start, seconds > 10 ? start - 1 : NaN]);
  }
});

test('GPS time met UTC when it began, and TT is 32.184 s ahead of TAI', () => {
  const epoch = Date.UTC(1980, 0, 6);
  expect(convertTime(new Date(epoch), { from: 'gps', to: 'utc' })).toBe(epoch);
  expect(convertTime(0, { from: 'tai', to: 'tt' })).toBe(32_184);
  expect(convertTime(LEAP + 36_500, { from: 'tai' })).toBe(LEAP + 500);
});
