// Which columns are read, in what units, and what is said of it.
import { egm96 } from 'pelorus/geoid';
import { convertStream, TableError } from 'pelorus/stream';
import { expect, test } from 'vitest';
import { json, pelorus } from '../../apps/cli/support.js';
import { converted, gpx, sample, sp3 } from '../formats/support.js';
import { through } from './support.js';

const inputOf = (given) => (/^[\w-]+\.\w+$/.test(given) ? sample(given) : given);
const point = (coordinates, properties = {}, more = {}) =>
  JSON.stringify({
    type: 'Feature',
    ...more,
    properties,
    geometry: { type: 'Point', coordinates },
  });

async function objects(input, options) {
  const outcome = await converted({ to: 'geodetic', format: 'ndjson', ...options }, inputOf(input));
  return {
    ...outcome,
    rows: outcome.text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
}

const HERE = [47.123456, 8.234567, null];

test.each([
  ['pair-in-brackets.csv', [48.8584, 2.2945, null], /latitude first/],
  ['id,location\n1,"(48,2)"', [48, 2, null], /latitude first/],
  ['id,location\n1,"(-122.4,37.7)"', [37.7, -122.4, null], /longitude first, since/],
  ['id,lon/lat\n1,"10 15 00, 45 30 00"', [45.5, 10.25, null], /as its name says/],
  ['pair-as-array.csv', HERE, /longitude first, as in GeoJSON.*axisOrder/],
  ['pair-as-array.csv', [8.234567, 47.123456, null], null, { axisOrder: 'lat-lon' }],
  ['degrees-as-xy.csv', HERE, /"X" as the longitude/],
  ['X,Y,Z\n8.25,47.5,400', [47.5, 8.25, 400], /"X" as the longitude/],
  ['point-z.csv', [47.123456, 8.234567, 400.5]],
  ['nested.json', HERE],
  ['{"lat":1,"lon":2,"base":{"lat":3,"lon":4,"alt":5}}', [1, 2, null]],
  ['scaled-keys.json', HERE, /rows in "locations"/],
  ['aircraft.json', [52, 0, 38650 * 0.3048], /"alt_geom" in ft/],
  ['{"a":[{"lat":1,"lon":2}],"b":[{"lat":3,"lon":4}]}', [3, 4, null], null, { rows: 'b' }],
  ['{"states":[["a",8.2,47.1]]}', [47.1, 8.2, null], /"states"/, { columns: { lat: 3, lon: 2 } }],
  ['accelerometer.csv', [47.1, 8.2, null], /"x", "y" and "z" do not look like ecef/],
  ['rival-grid.csv', [51.5, -0.12, null], null, { from: 'geodetic' }],
  // The two sets agree, so the one that is not the result's is read.
  ['lat,lon,x,y,z\n0.0,90.0,0,6378140,0', [0, 90, 3]],
  ['band.csv', [-22.9584847, -43.2443149, null]],
  ['zone,band,easting,northing\n33,S,500000,4000000', [36.1447181, 15, null]],
  ['photos.csv', [31.5, 35.5, -400.5], /not above sea level/],
  ['dotted-unit.csv', [47.5, 8.25, 1000], /not above sea level/],
  ['lat,lon,Quota (m s.l.m.)\n1,2,1000', [1, 2, 1000], /not above sea level/],
  ['lat,lon,altitudeft\n1,2,1000', [1, 2, 304.8]],
  ['LAT,LON,ELEVFT\n1,2,1000', [1, 2, 304.8], /not above sea level/],
  ['Latitud;Longitud;Altitud\n47,5;8,25;9', [47.5, 8.25, 9]],
  ['Breitengrad,Längengrad\n47.5,8.25', [47.5, 8.25, null]],
  ['lat,lon,Länge\n47.5,8.25,100', [47.5, 8.25, null]],
  ['Latitude (geocoded),Longitude (geocoded),Height (SRTM)\n1,2,3', [1, 2, 3], /the columns/],
  ['lat,lon,Height (Copernicus)\n1,2,3', [1, 2, 3], /"Copernicus" is taken for a remark/],
  ['semicircles.csv', [47.1, 8.2, null], null, { angleUnit: 'semicircles' }],
  ['height-in-mm.csv', [47.397742, 8.545594, 535000], /unit mm/, { angleUnit: 'e7' }],
  [point([8, 47, 1000]), [47, 8, 304.8], null, { unit: 'ft' }],
  [point([8, 47], { h: 5 }), [47, 8, 5], null, { columns: { height: 'h' } }],
  [gpx('<wpt lat="1" lon="2"><ele>1000</ele></wpt>'), [1, 2, 304.8], /sea level/, { unit: 'ft' }],
  [sp3('GPS', [7000, 0, 0]), [0, 0, 621863], null, { unit: 'km' }],
  [point([8, 47]), [47, 8, null], /delimiter has no effect/, { delimiter: ';' }],
  ['lat,lon\n1,2', [1, 2, null], /zone has no effect/, { zone: 3 }],
  ['lat,lon,h\n1,2,3', [1, 2, 3], null, { inputFormat: 'csv' }],
  ['old-crs.geojson', [45.5, 10.25, null]],
  ...[
    'urn:ogc:def:crs:EPSG:6.6:4326',
    'urn:ogc:def:crs:EPSG::4326',
    'http://www.opengis.net/def/crs/EPSG/0/4326',
    'urn:ogc:def:crs:OGC:1.3:CRS84',
    'WGS 84',
  ].map((name) => [point([8, 47], {}, { crs: { properties: { name } } }), [47, 8, null]]),
])('%j is at %j', async (input, expected, warning, options) => {
  const { text, warnings } = await converted(
    { to: 'geodetic', format: 'geojson', ...options },
    inputOf(input),
  );
  const [lon, lat, height = null] = JSON.parse(text).features[0].geometry.coordinates;
  expect([lat, lon]).toBeNear(expected.slice(0, 2), 1e-7);
  expect(height === null).toBe(expected[2] === null);
  expect(height ?? 0).toBeNear(expected[2] ?? 0, 1e-4);
  if (warning) expect(warnings).toContainEqual(expect.stringMatching(warning));
  else expect(warnings).toEqual([]);
});

test.each([
  ['rival-grid.csv', /"lat" and "lon".*"easting".*options.from/],
  ['{"lat":47.12345,"lon":8.12345,"x":7e6,"y":0,"z":0}', /options.from/],
  ['base_lat,base_lon,position\n47.12345,8.12345,"47.2345,8.2345"', /options.columns.lat/],
  ['zone,easting,northing\n1,500000,4000000', /need a hemisphere/],
  ['semicircles.csv', /56\.19°.*e7.*47\.10°.*semicircles/],
  ['lat,lon,Altitude (hPa)\n1,2,3', /"hPa".*options.unit/],
  ['lat,lon,Altitude (AGL)\n1,2,3', /options.columns.height/],
  [
    'a,b\n1,2',
    /Cannot find lat and lon; or x, y and z;.*"a" and "b".*columns.lat.*columns.easting/,
  ],
  ['[{"a":1}]', /Cannot find lat and lon.*"a"/],
  ['{"a":[{"lat":1,"lon":2}],"b":[{"lat":3,"lon":4}]}', /"a" and "b".*options.rows/],
  ['{"a":[{"lat":1,"lon":2}]}', /no array "b"/, { rows: 'b' }],
  [point([8, 47], {}, { crs: { type: 'EPSG', properties: { code: 43260 } } }), /EPSG:43260/],
  ['lat,lon\n1,2', /GPX is damaged/, { inputFormat: 'gpx' }],
  [Buffer.from([0x1f, 0x9d, 0x90, 0]), /\.Z.*gzip -d/],
])('%j is refused with the cause', async (input, message, options) => {
  const error = await objects(input, options).catch((reason) => reason);
  expect(error).toBeInstanceOf(TableError);
  expect(error.message).toMatch(message);
});

test('a height may come after the first row, and after the sample it is reported', async () => {
  const { rows } = await objects('late-height.ndjson');
  expect(rows.map(({ height }) => height)).toEqual([null, 1000]);
  for (const [flat, high] of [
    ['{"lat":1,"lon":2}', '{"lat":1,"lon":2,"alt":9}'],
    [point([2, 1]), point([2, 1, 9])],
  ]) {
    const { warnings } = await objects(`${`${flat}\n`.repeat(10_200)}${high}\n${high}`);
    expect(warnings).toEqual([expect.stringMatching(/height.*first comes on line 10201/)]);
  }
});

test("readsb's aircraft are a row each, and its altitudes are in feet", async () => {
  const { rows } = await objects('aircraft.json', { to: 'ecef' });
  expect(rows.map(({ hex }) => hex)).toEqual(['a1', 'a2']);
  expect([rows[0].x, rows[0].z]).toBeNear([3942213.279, 5012086.522], 1e-3);
});

test('a flat result does not ask for a height', async () => {
  const { rows } = await converted(
    { to: 'mgrs' },
    'lat,lon,h\n48.8582,2.2945,\n48.8582,2.2945,n.a.',
  );
  expect(rows.map(({ mgrs }) => mgrs)).toEqual(['31UDQ4825111932', '31UDQ4825111932']);
  const grid = await converted({ to: 'mgrs' }, 'zone,easting,northing\n33N,400000,5000000');
  expect(grid.rows[0].mgrs).toBe('33TVL0000000000');
});

test.each([1, 9, Infinity])('a stray quote swallows no rows, in chunks of %d', async (size) => {
  const count = async (input) =>
    (await through(convertStream({ to: 'mgrs' }), input, size)).summary.converted;
  expect(await count(sample('stray-quote.tsv'))).toBe(3);
  expect(await count('name,lat,lon,note\n"a,1,2,b\nc,1,2,d\ne,1,2,3"\n')).toBe(3);
  expect(await count('lat,lon,note\n1,2,"a\nb, c"\n1,2,d')).toBe(2);
});

test('a column that holds text is text throughout', async () => {
  const column = async (input) => (await objects(input)).rows.map(({ hex }) => hex);
  expect(await column('hex-ids.csv')).toEqual(['4e1805', '4b18e5']);
  expect(await column('hex,lat,lon\n123456,1,2\n1e5,1,2\nabc,1,2')).toEqual([
    '123456',
    '1e5',
    'abc',
  ]);
  expect(await column('hex,lat,lon\n12,1,2\nNA,1,2')).toEqual([12, 'NA']);
  const { warnings } = await objects(`hex,lat,lon\n${'1,1,2\n'.repeat(1100)}a,1,2`);
  expect(warnings).toEqual([expect.stringMatching(/"hex" holds text from line 1102/)]);
});

test('a velocity is converted with its position, in its own unit', async () => {
  const inKm = 'time,x (km),y (km),z (km),vx,vy,vz\n2026-03-05T10:00:00Z,7000,0,1000,0,7.5,0';
  const mixed = inKm.replace('vx,vy,vz', 'vx (m/s),vy (m/s),vz (m/s)').replace('7.5', '7500');
  for (const input of ['teme-state.csv', inKm, mixed]) {
    const [row] = (await objects(input, { from: 'teme', to: 'ecef' })).rows;
    expect(Object.values(row).slice(-3)).toBeNear([-5097.892, 4781.771, 0], 1e-3);
  }
  const { warnings } = await objects('teme-state.csv', { from: 'teme' });
  expect(warnings).toEqual([expect.stringMatching(/stays in teme/)]);
});

test("a file's own separation is said to be used, and 0 is doubted", async () => {
  const { rows, warnings } = await objects('zero-separation.nmea', { geoid: egm96 });
  expect(rows[0].height).toBe(120);
  expect(warnings).toEqual([
    expect.stringMatching(/own geoid separation/),
    expect.stringMatching(/of 0 may mean/),
  ]);
});

test('inspect prints what a stream emits', async () => {
  const input = 'MMSI;time;Latitude (deg);lon;alt_ft\n1;1772704800;47,5;8;9\n2;1772704801;47;8;9\n';
  const reading = json('inspect --json', input);
  expect(reading).toMatchObject({
    format: 'table',
    encoding: 'utf-8',
    kind: 'geodetic',
    columns: {
      lat: { name: 'Latitude (deg)', number: 3, unit: 'deg', why: expect.stringMatching(/name/) },
      height: { name: 'alt_ft', unit: 'ft' },
      time: { name: 'time', unit: 's since 1970' },
      identity: { name: 'MMSI' },
    },
    warnings: [],
  });
  const emitted = [];
  await through(
    convertStream({ to: 'utm' }).on('reading', (one) => emitted.push(one)),
    input,
  );
  expect(emitted).toEqual([reading]);
  expect(json('inspect --json', sample('minute-sixty.sp3'))).toMatchObject({
    kind: 'ecef',
    timeScale: 'gps',
  });
  expect(json('inspect --json', sample('latin2.gpx')).encoding).toBe('iso-8859-2');
  expect(json('inspect --json', sample('old-crs.geojson'))).toMatchObject({
    format: 'geojson',
    crs: 'EPSG:4326',
  });
  expect(pelorus('inspect', 'x,y,z\n4027.9,307.0,4919.5').stdout).toMatch(/look like kilometres/);
});

test.each([
  ['{"lat":1,"lon":2}\n', '{"lat":3,"lon":4,"late":5}\n'],
  ['lat,lon\n1,2\n', '3,4\n'],
])('a live input of %j gives each row without waiting for its end', async (first, second) => {
  const stream = convertStream({ to: 'geodetic', precision: 0 });
  const output = stream[Symbol.asyncIterator]();
  stream.write(first);
  expect(String((await output.next()).value)).toMatch(/\n1,2,1.000000,2.000000,\n$/);
  stream.write(second);
  expect(String((await output.next()).value)).toBe('3,4,3.000000,4.000000,\n');
  stream.destroy();
});

test("a spreadsheet's error at the start of a row makes a bad row, and no comment", async () => {
  const { summary } = await converted({ to: 'mgrs' }, 'lat,lon\n1,2\n#N/A,2\n#DIV/0!,2');
  expect(summary).toMatchObject({ converted: 1, bad: 2 });
});
