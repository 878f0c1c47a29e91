import { gzipSync } from 'node:zlib';
import { egm96 } from 'pelorus/geoid';
import { TableError } from 'pelorus/stream';
import { describe, expect, test } from 'vitest';
import { ROUNDS } from '../../fuzz/junk.js';
import { seededRandom } from '../../support/random.js';
import { converted, gga, gpx, rmc, sentence, sp3 } from './support.js';

const GEODETIC = { to: 'geodetic' };
const LOG = rmc('235959', '311224') + gga('235959') + sentence('GPGSV,1,1,00') + gga('000000');
const HIKE = gpx(`<wpt lat="52" lon="4"><ele>0</ele><name>=1+1 &amp; <![CDATA[<b>]]></name></wpt>
  <trk><name>Day 1</name><trkseg><trkpt lat="52" lon="4.1"><time>2025-06-01T12:00:00+02:00</time>
  <extensions><name>x</name><ele>9</ele></extensions></trkpt></trkseg></trk>`);
const ORBIT = sp3('GPS', [7000, 0, 0], [0, 0, 0]);
const FEATURE =
  '{"type":"Feature","id":7,"properties":{"big":9007199254740993,"__proto__":[1.10],"é":"@a"},"geometry":{"type":"Point","coordinates":[10.25,45.5,100]}}';
const COLLECTION = `{\n"type": "FeatureCollection",\n"features": [\n${FEATURE},\n${FEATURE}]}`;

test.each([LOG, HIKE, ORBIT, COLLECTION, `${FEATURE}\n${FEATURE}\n`])(
  'format %# is the same however it was saved',
  async (input) => {
    const whole = await converted(GEODETIC, input);
    expect(whole.rows).toHaveLength(2);
    expect(await converted(GEODETIC, input, 1)).toEqual(whole);
    for (const saved of [
      gzipSync(input),
      `\ufeff${input}`,
      Buffer.from(`\ufeff${input}`, 'utf16le'),
      input.replace(/\r?\n/g, '\r\n'),
    ])
      expect((await converted(GEODETIC, saved, 7)).text).toBe(whole.text);
  },
);

describe('NMEA', () => {
  test('an epoch is one row, and the date turns at midnight', async () => {
    const { rows, warnings } = await converted(GEODETIC, LOG);
    expect(rows.map(({ time }) => time)).toEqual(['2024-12-31T23:59:59Z', '2025-01-01T00:00:00Z']);
    expect(rows[0]).toMatchObject({
      lat: '48.1173000000',
      lon: '-11.5166666667',
      height: '592.3000',
      elevation: '545.4000',
      speed_kt: '22.4',
    });
    expect(warnings).toEqual([]);
  });

  test('a lone GGA has no date, and an empty separation is not zero', async () => {
    const input = gga('120000.50', { heights: '545.4,M,,M' });
    const { rows, warnings } = await converted(GEODETIC, input);
    expect(rows[0]).toMatchObject({ time: '12:00:00.5Z', separation: '' });
    expect(warnings).toEqual([expect.stringMatching(/not above sea level/)]);
    const { height } = (await converted({ ...GEODETIC, geoid: egm96 }, input)).rows[0];
    expect(height - 545.4).toBeNear(egm96.undulation({ lat: 48.1173, lon: -11 - 31 / 60 }), 1e-4);
  });

  test('no fix and an empty altitude are missing', async () => {
    const input =
      gga('000001') +
      gga('000002', { quality: 0 }) +
      rmc('000003', '010125', 'V') +
      gga('000004', { heights: ',M,,M' });
    const flat = await converted({ to: 'utm' }, input);
    expect(flat.rows.map(({ zone, height }) => [zone, height])).toEqual([
      ['29', '592.3000'],
      ['', ''],
      ['', ''],
      ['29', ''],
    ]);
    const { summary } = await converted({ to: 'ecef' }, input);
    expect(summary.badRows.map(({ reason }) => reason)).toEqual([
      'there is no fix',
      'there is no fix',
      'the height is missing',
    ]);
  });

  test('damaged sentences are skipped and counted by line', async () => {
    const gns = sentence('GLGNS,000004,4807.038,S,01131.000,E,AN,08,0.9,10.0,2.5,,');
    const input = `${gga('000001')}${gga('000002').replace('4807', '4907')}${gga('000003').slice(0, 30)}${gns}${gga('000005').slice(0, 40)}`;
    const { rows, warnings } = await converted(GEODETIC, input);
    expect(rows.map(({ lat, height }) => [+lat, +height])).toEqual([
      [48.1173, 592.3],
      [-48.1173, 12.5],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/^3 bad lines skipped, on lines 2, 3 and 4/)]);
  });
});

test('GPX: zero is not missing, and text stays text', async () => {
  const { rows } = await converted({ ...GEODETIC, geoid: egm96 }, HIKE);
  expect(rows[0]).toMatchObject({ name: "'=1+1 & <b>", elevation: '0.0000', track: '' });
  expect(+rows[0].height).toBeNear(43.6, 0.05);
  expect(rows[1]).toMatchObject({
    time: '2025-06-01T10:00:00Z',
    name: '',
    track: 'Day 1',
    height: '',
    elevation: '',
  });
});

test('SP3 says its scale, and TEME is reckoned in UTC', async () => {
  const { rows } = await converted(
    { to: 'teme' },
    sp3('GPS', [-1323.616258, -6873.720972, 1000], [0, 0, 0]),
  );
  expect(rows[0]).toMatchObject({
    time: '2025-01-01T00:00:18',
    time_scale: 'GPS',
    satellite: 'G01',
  });
  expect([+rows[0].x, +rows[0].y, +rows[0].z]).toBeNear([7e6, 0, 1e6], 2e-3);
  expect(rows[1].x).toBe('');
  expect((await converted(GEODETIC, sp3('UTC', [7000, 0, 0]))).rows[0].time).toBe(
    '2025-01-01T00:00:18Z',
  );
});

describe('JSON', () => {
  test.each([undefined, 'ndjson', 'geojson'])('properties pass through to %s', async (format) => {
    for (const input of [COLLECTION, FEATURE]) {
      const { text } = await converted({ ...GEODETIC, format }, input);
      expect(text).toMatch(/__proto__[^]*é/);
      expect(text).toMatch(
        format ? /"big":9007199254740993,.*"@a"/ : /,7,9007199254740993,\[1\.10?\],'@a,45\.5/,
      );
    }
  });

  test('a feature keeps its shape', async () => {
    const polygon = {
      type: 'MultiPolygon',
      coordinates: [
        [
          [
            [0, 0],
            [1, 0],
            [1, 1],
            [0, 0],
          ],
        ],
        [
          [
            [5, 5, 1],
            [6, 5, 1],
            [6, 6, 1],
            [5, 5, 1],
          ],
        ],
      ],
    };
    const features = [polygon, null].map((geometry) => ({
      type: 'Feature',
      properties: { a: 1 },
      geometry,
    }));
    const collection = { type: 'FeatureCollection', features };
    expect(
      JSON.parse(
        (await converted({ ...GEODETIC, format: 'geojson' }, JSON.stringify(collection))).text,
      ),
    ).toEqual(collection);
  });

  test('objects of named numbers are read as rows are', async () => {
    for (const input of [
      '{"lat":0,"lng":"90","alt_ft":1000}\n{"lat":null,"lng":1}',
      '[{"lat":0,"lng":90,"alt_ft":1000},{}]',
    ]) {
      const { rows } = await converted({ to: 'ecef' }, input);
      expect(rows.map(({ y }) => y)).toEqual(['6378441.8000', '']);
    }
  });

  test("a table's cells become numbers only where nothing is lost", async () => {
    const { text } = await converted(
      { ...GEODETIC, format: 'geojson' },
      'id,zip,q,x,y,z\n9007199254740993,007,"1",0,7e6,0\n',
    );
    expect(text).toContain(
      '{"id":9007199254740993,"zip":"007","q":"1","x":0,"y":7e6,"z":0},"geometry":{"type":"Point","coordinates":[90,0,621863]}',
    );
  });
});

test.each([
  [HIKE.slice(0, -20), /ends early/],
  [HIKE.slice(0, -6), /ends early/],
  [ORBIT.slice(0, -5), /ends early/],
  [COLLECTION.slice(0, -2), /ends early/],
  [`${FEATURE}\n${FEATURE.slice(0, 40)}`, /ends early/],
  [`<!DOCTYPE gpx [<!ENTITY a "b">]>${gpx('')}`.replace('<?xml version="1.0"?>', ''), /entities/],
  [gpx('<a>'.repeat(100)), /64 deep/],
  [`{"a":${'['.repeat(1e5)}`, /64 deep/],
  [
    `{"type":"FeatureCollection","crs":{"properties":{"name":"EPSG:38570"}},"features":[${FEATURE}]}`,
    /crs member cannot be used.*38570/,
  ],
  ['{"type":"Topology",\n"arcs":[]}', /TopoJSON/],
  ['<kml xmlns="a"></kml>', /KML/],
  ['```json\n{"lat":45.5,"lon":10.25}\n```\n', /JSON under some other text/],
  ['// today\n{\n "type": "Point",\n "coordinates": [\n10.25, 45.5\n]}', /JSON under some/],
  ['{"lat":NaN,"lon":10.25}\n', /NaN or Infinity/],
  ['\x1b[32m#cP2010\x1b[0m\n', /colour codes/],
  ['%=SNX 2.02 IGS', /SINEX/],
  [`${'     3.04           OBSERVATION DATA    M'.padEnd(60)}RINEX VERSION / TYPE\n`, /RINEX/],
  ['PAR1\0\0', /Parquet/],
  ['<html><table><tr><td>1,2', /XML or HTML/],
])('input %# is refused with the cause', async (input, message) => {
  const error = await converted(GEODETIC, input).catch((reason) => reason);
  expect(error).toBeInstanceOf(TableError);
  expect(error.message).toMatch(message);
});

test.each(['', 'A title\n'])('JSON with no position in it may stand above a table', async (top) => {
  const input = `${top}{"rate": 5, "source": "rover"}\nx,y,z\n0,7e6,0\n`;
  expect(JSON.stringify(await converted(GEODETIC, input))).toContain('621863');
});

test.each([LOG, ORBIT, HIKE, COLLECTION, `${FEATURE}\n${FEATURE}`])(
  'format %#, damaged, gives rows or our own error',
  async (sound) => {
    const random = seededRandom(sound.length);
    const below = (n) => Math.floor(random() * n);
    const right = (await converted(GEODETIC, sound)).rows[0];
    for (let round = 0; round < 200 * ROUNDS; round++) {
      const bytes = [...Buffer.from(sound)];
      const changes = 1 + below(3);
      for (let n = 0; n < changes; n++)
        bytes.splice(
          below(bytes.length),
          below(2),
          ...Buffer.from(',.-*$0 9"<{[\n\0'[below(14)].repeat(below(2))),
        );
      const input = Buffer.from(bytes);
      const { rows = [] } = await converted(GEODETIC, input, 1 + below(200)).catch((error) =>
        error instanceof TableError || error.code?.startsWith('CSV') ? {} : Promise.reject(error),
      );
      // A checksum shows any one change.
      if (sound === LOG && changes === 1)
        for (const { lat, lon } of rows)
          expect([lat, lon], String(input)).toEqual([right.lat, right.lon]);
    }
  },
);
