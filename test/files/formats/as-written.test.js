// Each format as real programs write it.
import { expect, test } from 'vitest';
import { converted, gga, gpx, rmc, sample, sentence } from './support.js';

const GEODETIC = { to: 'geodetic' };
const gll = (time) => sentence(`GPGLL,4807.038,N,01131.000,W,${time},A,A`);

test.each([
  ['prefix-tag.nmea', 'time', ['10:00:00Z', '10:00:01Z']],
  ['prefix-clock.nmea', 'time', ['10:00:00Z', '10:00:01Z']],
  ['gll-only.nmea', 'lat', ['45.5000000000', '45.5016666667']],
  ['same-second.nmea', 'lat', ['45.5000000000', '45.5001666667', '45.5003333333']],
  ['date-ahead.nmea', 'time', ['2025-12-31T23:59:59.9Z', '2026-01-01T00:00:00.9Z']],
  [
    'leap-second.nmea',
    'time',
    ['2016-12-31T23:59:59Z', '2016-12-31T23:59:60Z', '2017-01-01T00:00:00Z'],
  ],
  ['simulated.nmea', 'quality', ['8', '6']],
  ['latin2.gpx', 'name', ['Łąka']],
  ['plain-xml.gpx', 'lat', ['45.0000000000', '45.0000000000']],
  ['plain-xml.gpx', 'elevation', ['', '5.0000']],
  ['plain-xml.gpx', 'name', ['a', '\u{1f600}']],
  ['indented-sequence.geojson', 'lon', ['1.0000000000', '2.0000000000']],
  ['minute-sixty.sp3', 'time', ['2026-03-05T00:59:00', '2026-03-05T01:00:00']],
])('in %s, %s is %j', async (file, column, expected) => {
  for (const size of [1, Infinity]) {
    const { rows, summary } = await converted(GEODETIC, sample(file), size);
    expect([rows.map((row) => row[column]), summary.bad]).toEqual([expected, 0]);
  }
});

test('SP3 may have seven decimals, but no column that has slid', async () => {
  const input = String(sample('seven-decimals.sp3'));
  const [{ lat, lon, height }] = (await converted(GEODETIC, input)).rows;
  expect([+lat, +lon]).toBeNear([-30.63386711, -128.25115895], 1e-8);
  expect(+height).toBeNear(1313076.22, 1e-3);
  await expect(converted(GEODETIC, input.replace('5200', '520'))).rejects.toThrow(/cannot be read/);
});

test('GLL adds no rows to a log that has better sentences, nor does a sentence sent twice', async () => {
  const log =
    gll('115959') + rmc('120000', '010125') + gga('120000') + gga('120000') + gll('120000.2');
  expect((await converted(GEODETIC, log)).rows).toHaveLength(1);
  await expect(converted(GEODETIC, sentence('IIMWV,1,R,1,N,A'))).rejects.toThrow(
    /no sentence with a position/,
  );
});

test('GPX in UTF-8 is read so, whatever it declares', async () => {
  const input = gpx('<wpt lat="1" lon="2"><name>Łąka</name></wpt>').replace(
    '?>',
    ' encoding="ISO-8859-1"?>',
  );
  expect((await converted(GEODETIC, input)).rows[0].name).toBe('Łąka');
});

test("a line's array of times gives each point its own", async () => {
  const times = Array.from({ length: 3000 }, (_, i) => new Date(1.7e12 + 1000 * i).toISOString());
  const geometry = { type: 'LineString', coordinates: times.map((_, i) => [i / 1e4, 0]) };
  const line = (properties) => JSON.stringify({ type: 'Feature', properties, geometry });
  const { rows } = await converted(GEODETIC, line({ coordTimes: times }));
  expect(rows.map(({ coordTimes }) => coordTimes)).toEqual(times);
  const nested = await converted(GEODETIC, line({ coordinateProperties: { times } }));
  expect(JSON.parse(nested.rows[7].coordinateProperties)).toEqual({ times: times[7] });
  const short = await converted(GEODETIC, line({ coordTimes: times.slice(1) }));
  expect(short.text.length).toBeLessThan(3e5);
  expect(short.warnings).toEqual([expect.stringMatching(/2999 values for 3000 positions/)]);
});

test('features and plain rows may be mixed', async () => {
  const input = '{"type":"Point","coordinates":[2,1]}\n{"lat":3,"lon":4}';
  const { rows } = await converted({ to: 'mgrs' }, input);
  expect(rows.map(({ mgrs }) => mgrs.slice(0, 3))).toEqual(['31N', '31N']);
  const titled = `{"location":"Bern"}\n${input.split('\n')[0]}`;
  expect((await converted({ to: 'mgrs' }, titled)).summary).toMatchObject({ converted: 1, bad: 1 });
});
