import { readFileSync } from 'node:fs';
import { ecefToTeme } from 'pelorus/inertial';
import { expect, test } from 'vitest';
import { measureTrack } from '../../../dist/apps/track/measure.js';
import { converted, sample } from '../../files/formats/support.js';
import { dataTest } from '../../support/data.js';
import { json, pelorus } from './support.js';

/** As the command, without the cost of a process. */
async function track(input, more) {
  const warnings = [];
  const settings = { to: 'geodetic', among: ['ecef', 'geodetic'], columns: {}, precision: 0 };
  const summary = await measureTrack(
    (async function* () {
      yield Buffer.from(input);
    })(),
    {
      ...settings,
      nameOfSetting: (name) => `--${name}`,
      warn: (one) => warnings.push(one),
      ...more,
    },
  );
  return { ...summary, warnings };
}

const timed = (header, ...times) =>
  [`${header},lat,lon`, ...times.map((time, i) => `${time},45,${10 + i / 1e4}`)].join('\n');

test.each([
  [sample('date-and-time.csv')],
  [sample('unix-time.csv')],
  [timed('time', 1772704800000, 1772704920000)],
  [timed('time_usec', 1772704800000000, 1772704920000000)],
  [timed('time (ms)', 500, 120500)],
  [timed('time', '23:59:00', '00:01:00')],
  [timed('time', '2026-03-05T10:00:00+01:00', '20260305T090200Z')],
  [timed('time', '05.03.2026 23:59', '06.03.2026 00:01')],
  [timed('time', '3/5/2026 11:59:00 AM', '3/5/2026 12:01:00 PM')],
  [timed('Date,Time', '12/03/2026,23:59:00', '13/03/2026,00:01:00')],
  [timed('Date,Time', '03/05/2026,23:59:00', '03/06/2026,00:01:00'), { dateOrder: 'mdy' }],
  [timed('time', ...Array(1100).fill('03/12/2026 23:59'), '03/13/2026 00:01')],
  [timed('time', '05 Mar 2026 10:00:00.000', '05 Mar 2026 10:02:00.000')],
  ['% GPST latitude(deg) longitude(deg)\n2270 604740.000 45 10\n2271 60.000 45 10.001'],
  ['{"timestamp":1772704800,"lat":45,"lon":10}\n{"timestamp":1772704920,"lat":45,"lon":10.001}'],
  [
    '{"type":"Feature","properties":{"coordTimes":["2026-03-05T10:00:00Z","2026-03-05T10:02:00Z"]},"geometry":{"type":"LineString","coordinates":[[10,45],[10.001,45]]}}',
  ],
])('times %# are two minutes apart', async (input, more) => {
  expect(await track(input, more)).toMatchObject({ duration: 120, warnings: [] });
});

dataTest("RTKLIB's times give the drive's duration", (path) => {
  expect(json('track --json', readFileSync(path('nagoya_drive_rtk_llh.pos'))).duration).toBe(1228);
});

test('a date with two readings is refused where that matters', async () => {
  await expect(track(timed('time', '03/05/2026 23:59', '03/06/2026 00:01'))).rejects.toThrow(
    /--dateOrder/,
  );
  await expect(converted({ to: 'teme' }, timed('time', '03/05/2026 23:59'))).rejects.toThrow(
    /options.dateOrder/,
  );
});

test.each([
  ['time', '1735689600'],
  ['date,time', '2025-01-01,00:00:00'],
  ['GPST', '2025/01/01 00:00:18'],
  ['time,time_scale', '2025-01-01T00:00:18,GPS'],
])('TEME takes %s of %s as the new year in UTC', async (header, time) => {
  const { rows } = await converted({ to: 'teme' }, `${header},x,y,z\n${time},7e6,0,0`);
  expect(+rows[0].y_2).toBeNear(
    ecefToTeme({ x: 7e6, y: 0, z: 0, time: Date.UTC(2025, 0) }).y,
    1e-4,
  );
});

test.each([
  [timed('time', 'noon', 'later'), { duration: NaN }, /"time" holds "noon"/],
  [timed('when', '2026-03-05 10:00', '2026-03-05 10:02'), { duration: 120 }, /from column 1/],
  [timed('exposure time (s)', 1, 3), { duration: NaN }, /cannot be read as a time/],
  [sample('two-vessels.csv'), {}, /"MMSI".*--segment/],
  [String(sample('two-vessels.csv')).replace('MMSI', 'n'), {}, /impossibly fast.*--segment/],
  [sample('stray-year.gpx'), { duration: 180 }, /point 2 is out of step/],
  [String(sample('stray-year.gpx')).replace('2045', '2006'), { duration: 180 }, /point 2 is out/],
  [
    timed('time', '2000-01-01T00:00Z', '2026-03-05T10:00Z', '2026-03-05T10:01Z'),
    {},
    /one step to line 3/,
  ],
])('track %# is doubted', async (input, expected, message) => {
  expect(await track(input)).toMatchObject({
    ...expected,
    warnings: [expect.stringMatching(message)],
  });
});

test("a sensor's axes are no track", () => {
  expect(pelorus('track', sample('accelerometer.csv')).stdout).toMatch(/1\.112 km/);
});

test.each([
  ['', 28, 19],
  [' --min-climb 4', 21, 12],
  [' --min-climb 30', 0, 0],
])('track%s climbs %i m and descends %i', (flag, climb, descent) => {
  const heights = [100, 102, 99, 100, 101, 110, 108, 120, 110, 111, 108, 110, 109];
  const input = `lat,lon,h\n${heights.map((height) => `45,10,${height}`).join('\n')}`;
  expect(json(`track --json${flag}`, input)).toMatchObject({ climb, descent });
});
