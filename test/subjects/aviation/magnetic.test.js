import { readFileSync } from 'node:fs';
import geomagnetism from 'geomagnetism';
import { backends, records, toAsync } from 'pelorus';
import * as air from 'pelorus/aviation';
import { describe, expect, test, vi } from 'vitest';
import { dataTest } from '../../support/data.js';

const { magneticVariation } = air;
const LAX = { lat: 33.95, lon: -118.4 };

/** The package's tables of the last edition, laid out as NOAA's file is. */
function fileOf2020() {
  const tables = JSON.parse(readFileSync('node_modules/geomagnetism/data/wmm-2020.json', 'utf8'));
  const lines = ['    2020.0            WMM-2020        12/10/2019'];
  for (let n = 1, i = 1; n <= 12; n++) {
    for (let m = 0; m <= n; m++, i++) {
      const row = ['main_field', 'secular_var'].flatMap((part) =>
        [...'gh'].map((c) => tables[`${part}_coeff_${c}`][i].toFixed(1)),
      );
      lines.push([n, m, ...row].map((cell) => String(cell).padStart(10)).join(''));
    }
  }
  return [...lines, '9'.repeat(48), '9'.repeat(48), ''].join('\r\n');
}

describe.each(backends())('on %s', (backend) => {
  dataTest("NOAA's 100 test values", (path) => {
    const rows = readFileSync(path('WMM2025_TEST_VALUES.txt'), 'utf8')
      .split('\n')
      .filter((line) => /^\d/.test(line))
      .map((line) => line.trim().split(/\s+/).map(Number));
    expect(rows).toHaveLength(100);
    const [date, km, lat, lon, variation, inclination, horizontal, north, east, , strength] =
      rows[0].map((_, j) => rows.map((row) => row[j]));
    for (const height of [
      { height: km.map((x) => 1000 * x) },
      { altitudeFt: km.map((x) => x / 0.0003048) },
    ]) {
      const field = magneticVariation({ lat, lon, date, ...height }, { backend });
      expect(field.variation).toBeNear(variation, 0.005);
      expect(field.variation).toBeNear(
        east.map((y, i) => (Math.atan2(y, north[i]) * 180) / Math.PI),
        1e-5,
      );
      expect(field.inclination).toBeNear(inclination, 0.005);
      expect(field.horizontalNt).toBeNear(horizontal, 1e-3);
      expect(field.strengthNt).toBeNear(strength, 1e-3);
      expect([...field.caution]).toEqual(horizontal.map((h) => +(h < 6000)));
      expect([...field.blackout]).toEqual(horizontal.map((h) => +(h < 2000)));
      expect(field.outOfDate).toBe(false);
    }
  });

  test('a loaded model gives what the geomagnetism package does', () => {
    const model = air.loadMagneticModel(Buffer.from(`\ufeff${fileOf2020()}`));
    expect([model.name, model.epoch]).toEqual(['WMM-2020', 2020]);
    const date = new Date('2023-01-01');
    const lat = Array.from({ length: 90 }, (_, i) => 2 * i - 89);
    const lon = lat.map((x) => (x * 37) % 180);
    const field = model.magneticVariation({ lat, lon, height: 9000, date }, { backend });
    const peer = lat.map((x, i) => geomagnetism.model(date).point([x, lon[i], 9]));
    for (const [ours, theirs] of [
      ['variation', 'decl'],
      ['inclination', 'incl'],
      ['strengthNt', 'f'],
    ])
      expect(field[ours]).toBeNear(
        peer.map((point) => point[theirs]),
        1e-5,
      );
    expect(model.magneticVariation({ ...LAX, date: 2025 }).outOfDate).toBe(true);
  });

  test('at a pole, the field is one vector whichever meridian is north', () => {
    for (const pole of [90, -90]) {
      const place = { lat: [pole, pole, pole * (1 - 1e-10)], lon: [0, 20, 20], date: 2026 };
      const { variation, strengthNt } = magneticVariation(place, { backend });
      expect(variation[1] - variation[0]).toBeNear((20 * pole) / 90, 1e-12);
      expect(variation[2]).toBeNear(variation[1], 1e-6);
      expect(strengthNt[1]).toBeNear(strengthNt[0], 1e-9);
    }
  });
});

test('a damaged file is refused', () => {
  const file = fileOf2020();
  const lines = file.split('\r\n');
  for (const [text, message] of [
    ['<html>', /line 1/],
    [lines.slice(0, 50).join('\n'), /degree 9 and order 5/],
    [lines.slice(0, 91).join('\n'), /truncated/],
    [lines.with(3, lines[2]).join('\n'), /line 4.*not yet given/],
    [lines.with(91, '13 0 1 0 0 0').join('\n'), /degree from 1 to 12/],
    [file.replace('-29404.5', '-29404,5'), /line 2/],
    [5, /text or bytes/],
  ])
    expect(() => air.loadMagneticModel(text)).toThrow(message);
});

test('a height is read under each of its names', () => {
  const [lat, lon, date] = [40, -105, 2026.5];
  const places = [
    { lat, lon, date, height: 4e5 },
    { lat, lon, date, altitudeFt: 4e5 / 0.3048 },
    { lat, lng: lon, date, alt: 4e5 },
    { latitude: lat, longitude: lon, date, altitude: 4e5 },
  ];
  for (const place of places) {
    expect(magneticVariation(place).variation).toBeNear(6.7806, 5e-5);
    expect(magneticVariation(records([place]))[0].variation).toBeNear(6.7806, 5e-5);
  }
  expect(
    magneticVariation({ latitude: lat, longitude: lon, altitude: null, date }).variation,
  ).toBeNear(7.5466, 5e-5);
  expect(magneticVariation({ lat, lon, height: 2e7 }).strengthNt).toBeLessThan(1000);
  expect(() => magneticVariation({ lat, lon, alt: 5000 })).toThrow(/received alt/);
  expect(() => magneticVariation(records(places.slice(0, 2)))).toThrow(/some have each/);
});

test('each record has its own date and flags', async () => {
  const list = [
    { lat: 85.7, lon: 139, day: '2026-01-01' },
    { lat: 75, lon: -100, day: new Date('2031-01-01') },
    { ...LAX, day: 2026 },
    { ...LAX, day: null },
    null,
  ];
  const fields = magneticVariation(records(list, { date: 'day' }));
  expect(
    fields.map(({ caution, blackout, outOfDate }) =>
      [caution, blackout, outOfDate].map(Number).join(''),
    ),
  ).toEqual(['110', '101', '000', '000', '000']);
  expect(fields[2].variation).toBeNear(magneticVariation({ ...LAX, date: 2026 }).variation, 1e-12);
  expect([fields[3].variation, fields[4].variation]).toEqual([NaN, NaN]);
  expect(await toAsync(magneticVariation)(records(list, { date: 'day' }))).toEqual(fields);

  const out = { variation: new Float64Array(2) };
  expect(magneticVariation({ ...LAX, date: ['2026-01-01', 2040] }, { out }).outOfDate).toBe(true);
  expect(out.variation[0]).toBe(fields[2].variation);
  expect(magneticVariation({ ...LAX, date: Float64Array.of(Date.now()) }).variation[0]).toBeNaN();
});

test('dates are UTC, and strict', () => {
  const on = (date) => magneticVariation({ ...LAX, date });
  const instant = on(new Date(Date.UTC(2029, 11, 31, 20)));
  for (const date of [
    '2029-12-31T20:00',
    '2029-12-31 20:00:00.000Z',
    '20291231T2000',
    '2030-01-01T01:30+05:30',
  ])
    expect(on(date)).toEqual(instant);
  expect(on('20260701')).toEqual(on('2026-07-01'));
  for (const date of [
    '2026-02-30',
    '2026-07-01 junk',
    '2026-0701',
    '2026-07-01T25:00',
    '2026-07-01-05',
  ])
    expect(() => on(date)).toThrow(/Expected date/);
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
  const [inColumn, beyond] = magneticVariation({
    lat: [LAX.lat, 91],
    lon: LAX.lon,
    date: 2028.5,
  }).variation;
  expect(inColumn).toBeNear(variation, 1e-13);
  expect(beyond).toBeNaN();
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

test('time stands for date in every shape, unless it is no moment', () => {
  const [place, moment] = [{ lat: 50, lon: 10 }, new Date('2029-06-01')];
  for (const time of [moment, moment.getTime(), '2029-06-01']) {
    expect(magneticVariation({ ...place, time }).variation).toBeNear(4.4585, 1e-4);
    expect(magneticVariation({ ...place, time: [time] }).variation[0]).toBeNear(4.4585, 1e-4);
    expect(magneticVariation(records([{ ...place, time }]))[0].variation).toBeNear(4.4585, 1e-4);
  }
  const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const today = magneticVariation(place).variation;
  for (const time of [12.5, '10:30'])
    expect(magneticVariation({ ...place, time }).variation).toBeNear(today, 1e-6);
  expect(warning.mock.calls).toEqual([[expect.stringMatching(/today/), { code: 'PELORUS_DATE' }]]);
  warning.mockRestore();
});
