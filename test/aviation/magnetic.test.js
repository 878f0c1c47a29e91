import { readFileSync } from 'node:fs';
import * as air from 'pelorus/aviation';
import { expect, test, vi } from 'vitest';
import { dataTest } from '../support/data.js';

const { magneticVariation } = air;
const LAX = { lat: 33.95, lon: -118.4 };

dataTest("NOAA's 100 test values", (path) => {
  const rows = readFileSync(path('WMM2025_TEST_VALUES.txt'), 'utf8')
    .split('\n')
    .filter((line) => /^\d/.test(line));
  expect(rows).toHaveLength(100);
  for (const row of rows) {
    const [date, km, lat, lon, printed, , , north, east] = row.trim().split(/\s+/).map(Number);
    const { variation, outOfDate } = magneticVariation({
      lat,
      lon,
      date,
      altitudeFt: km / 0.0003048,
    });
    expect(variation).toBeNear(printed, 0.005);
    expect(variation).toBeNear((Math.atan2(east, north) * 180) / Math.PI, 1e-5);
    expect(outOfDate).toBe(false);
  }
});

test('outside its years the model carries on, marked and in silence', () => {
  const complaints = vi.spyOn(console, 'error');
  const dates = [
    '2024-12-31',
    '2025-01-01',
    '2029-12-31T23:59:59Z',
    '2030-01-01',
    new Date('2031-06-01'),
  ];
  const results = dates.map((date) => magneticVariation({ ...LAX, date }));
  expect(results.map(({ outOfDate }) => outOfDate)).toEqual([true, false, false, true, true]);
  expect(results[3].variation).toBeNear(results[2].variation, 1e-6);
  expect(results[4].variation).toBeNear(results[3].variation - 0.11, 0.03);
  expect(magneticVariation({ ...LAX, date: new Date(-8e15) }).variation).not.toBeNaN();
  expect(complaints).not.toHaveBeenCalled();
});

test('dates, columns and the pole', () => {
  const { variation } = magneticVariation({ ...LAX, date: 2028.5 });
  expect(magneticVariation({ ...LAX, date: new Date('2028-07-02') }).variation).toBe(variation);
  expect([
    ...magneticVariation({ lat: [LAX.lat, 91], lon: LAX.lon, date: 2028.5 }).variation,
  ]).toEqual([variation, NaN]);
  expect(magneticVariation(LAX).variation).toBeNear(
    magneticVariation({ ...LAX, date: new Date() }).variation,
    1e-6,
  );
  const polar = magneticVariation({ lat: [89.999, 89.9999995, 90], lon: 30, date: 2026 }).variation;
  expect(polar).toBeNear([polar[0], polar[0], polar[0]], 0.02);
  for (const date of [Date.now(), 'tomorrow', '2026-13-01', new Date(NaN), null])
    expect(() => magneticVariation({ ...LAX, date })).toThrow(/Expected date/);
  expect(() => magneticVariation({ ...LAX, year: 2027 })).toThrow(/date, but received year/);
});

test.each([
  ['usVariation1990s', [34, 40.6, 47.4, 26], [-118, -74, -122, -80], 2.5],
  ['alaskaVariation1990s', [61.2, 64.8, 58.4], [-150, -147.7, -134.6], 4],
  ['europeVariation1990s', [51.5, 38.7, 60.2], [0, -9, 25], 2],
])(
  '%s is near the model run back to 1995, and keeps to its region',
  (name, lat, lon, tolerance) => {
    expect(air[name]({ lat, lon })).toBeNear(
      magneticVariation({ lat, lon, date: 1995 }).variation,
      tolerance,
    );
    expect(() => air[name]({ lat: lat[0], lon: 118 })).toThrow(/lon to be from/);
    expect(air[name]({ lat: [0], lon: lon[0] })[0]).toBeNaN();
  },
);

test('the fits give what the formulary prints, with the sign turned', () => {
  expect(air.usVariation1990s({ lat: 34, lon: -118 })).toBeNear(13.682338734, 1e-9);
  expect(air.alaskaVariation1990s({ lat: 61.2, lon: -150 })).toBeNear(24.735787407, 1e-9);
  expect(air.europeVariation1990s({ lat: 51.5, lon: 10 })).toBeNear(-0.08856174, 1e-9);
});

test('true to magnetic and back', () => {
  const magnetic = air.trueToMagnetic({ direction: [0, 350, 180], variation: [10, -10, -180] });
  expect([...magnetic]).toEqual([350, 0, 0]);
  expect([...air.magneticToTrue({ direction: magnetic, variation: [10, -10, -180] })]).toEqual([
    0, 350, 180,
  ]);
});
