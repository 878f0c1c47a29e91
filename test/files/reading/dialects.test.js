import { gzipSync } from 'node:zlib';
import { TableError, tableToEcef, tableToGeodetic } from 'pelorus/stream';
import { describe, expect, test } from 'vitest';
import { resultsIn, through } from './support.js';

const CLEAN = 'name,x,y,z\nZürich €,0,7000000.5,0\nb,-6378137,0,0\n';
const RESULTS = [
  [0, 90, 621863.5],
  [0, 180, 0],
];
const [HEADER, ...ROWS] = CLEAN.trim().split('\n');
const under = (...top) => [...top, ...ROWS].join('\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const WINDOWS_1252 = Buffer.from(CLEAN.replace('€', '\x80'), 'latin1');

const SAVED = {
  clean: CLEAN,
  semicolons: CLEAN.replaceAll(',', ';'),
  'decimal commas': CLEAN.replaceAll(',', ';').replace('.', ','),
  'quoted decimal commas': 'x,y,z\n"0,0","7000000,5",0\n-6378137,0,0',
  tabs: CLEAN.replaceAll(',', '\t'),
  spaces: CLEAN.replace(' €', '').replaceAll(',', '   '),
  padding: CLEAN.replaceAll(',', ' , '),
  'negatives in brackets': CLEAN.replace('-6378137', '(6378137.0)'),
  'a trailing minus': CLEAN.replace('-6378137', '6378137.0-'),
  thousands: 'x;y;z\n0;7.000.000,500;0\n-6 378 137;0;0',
  "Excel's sep=": `sep=|\n${CLEAN.replaceAll(',', '|')}`,
  'a byte-order mark': `\ufeff${CLEAN}`,
  'UTF-16': utf16(`\ufeff${CLEAN}`),
  'UTF-16, big-endian and unmarked': utf16(CLEAN).swap16(),
  'Windows-1252': WINDOWS_1252,
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  CR: CLEAN.replaceAll('\n', '\r'),
  gzip: gzipSync(utf16(`\ufeff${CLEAN}`)),
  'a line break in quotes': CLEAN.replace('b,', '"b,\n""c""",'),
  'blank rows': CLEAN.replaceAll('\n', '\n\n,,,\n'),
  'titles and comments': under('Survey of x, y and z', '# made 2024', HEADER, '# first day'),
  'a commented header': under(`# ${HEADER}`),
  'a units row': under(HEADER, ',m,m,m'),
  'a repeated header': [HEADER, ROWS[0], HEADER, ROWS[1]].join('\n'),
  'no header': under(),
  'other names': under('name,ECEF X (m),y-ecef(m),Z_ECEF'),
  'velocities beside': 'vel x,vel y,vel z,x,y,z\n1,2,3,0,7000000.5,0\n1,2,3,-6378137,0,0',
  kilometres: 'x (km),y [km],z_km\n0,7000.0005,0\n-6378.137,0,0',
  'kilometres in a units row': 'x,y,z\nkm,km,km\n0,7000.0005,0\n-6378.137,0,0',
};

test.each(Object.entries(SAVED))('%s: the same results, however it arrives', async (_, input) => {
  const whole = await through(tableToGeodetic(), input);
  expect(resultsIn(whole.text)).toEqual(RESULTS);
  expect(whole.summary).toMatchObject({ converted: 2, bad: 0 });
  expect(await through(tableToGeodetic(), input, 1)).toEqual(whole);
});

test('Windows-1252 comes out as UTF-8, with a warning', async () => {
  const { text, warnings } = await through(tableToGeodetic(), WINDOWS_1252);
  expect(text).toContain('Zürich €');
  expect(warnings).toEqual([expect.stringContaining('Windows-1252')]);
  const cyrillic = await through(tableToGeodetic({ encoding: 'windows-1251' }), WINDOWS_1252);
  expect(cyrillic.text).toContain('Zьrich');
});

test('other columns pass through byte for byte', async () => {
  const row = '9007199254740993,007," a, ""b""\r\nc",0,7e6,0,1.50';
  const { text } = await through(tableToGeodetic({ precision: 0 }), `a,b,c,x,y,z,LAT\n${row}`);
  expect(text).toBe(`a,b,c,x,y,z,LAT,lat_2,lon,height\n${row},0.000000,90.000000,621863\n`);
});

test('a name too many does not make the time of day a latitude', async () => {
  const row = '2023/01/08 10:00:00.000 30.5 95.25 12 5';
  const read = (names) => through(tableToEcef(), `% GPST ${names}\n${row}`);
  await expect(read('lat lon height Q note')).rejects.toThrow('Cannot find lat and lon');
  const plain = await through(tableToEcef(), 'lat,lon,height\n30.5,95.25,12');
  const lastThree = ({ text }) =>
    text
      .trim()
      .split(/[\s,]+/)
      .slice(-3);
  expect(lastThree(await read('lat lon height Q'))).toEqual(lastThree(plain));
});

test.each([
  ['\ufefflat;lon\n48,85;2,35', 48.85, 2.35],
  ['Latitude (deg),lng\n48°51′N,0°12′34″W', 48.85, -754 / 3600],
  ['lat,lon\n48:51,-0 12 34', 48.85, -754 / 3600],
  [`% latitude(d'") longitude(d'")\n48 51 00.0  -0 12 34.0`, 48.85, -754 / 3600],
  ['lon (rad),lat (rad)\n1,0.5', 90 / Math.PI, 180 / Math.PI],
])('the angles in %j', async (input, lat, lon) => {
  const sphere = { ellipsoid: { a: 1e7, f: 0 } };
  const [[x, y, z]] = resultsIn((await through(tableToEcef(sphere), input)).text);
  const radians = [Math.asin(z / 1e7), Math.atan2(y, x)];
  expect(radians.map((angle) => (angle * 180) / Math.PI)).toBeNear([lat, lon], 1e-8);
});

describe('bad rows', () => {
  const INPUT = 'id,lat,lon,h\nb, , ,0\nc,0,0,0\nd,91,0,0\ne,0,0,0,0\nf,0\n';
  const convert = (badRows) => through(tableToEcef({ badRows, precision: 0 }), INPUT);

  test('stay, with empty results and their lines reported', async () => {
    const { text, warnings, summary } = await convert();
    const rows = ['b, , ,0,,,', 'c,0,0,0,6378137,0,0', 'd,91,0,0,,,', 'e,0,0,0,,,,0', 'f,0,,,,,'];
    expect(text).toBe(`id,lat,lon,h,x,y,z\n${rows.join('\n')}\n`);
    expect(warnings[0]).toMatch(/^4 bad rows.*lines 2, 4, 5 and 6/);
    expect(summary.badRows[1]).toEqual({ line: 4, reason: '"lat" is beyond ±90°: "91"' });
  });

  test('or go, or stop it', async () => {
    expect((await convert('drop')).text).toBe('id,lat,lon,h,x,y,z\nc,0,0,0,6378137,0,0\n');
    await expect(convert('stop')).rejects.toThrow('On line 2, "lat" is blank');
  });
});

test.each([
  ['x,y,z\n4027.9,307.0,4919.5', /look like kilometres/],
  ['id,x,y,z\na,7e6,0,0\nTotal,7e6,0,0', /Line 3 looks like a total/],
  ['7e6,0,0', /No header/],
  ['x,y,z\n1,2,2', /not look like ECEF: line 2 is 3 m/],
])('%j gets a warning', async (input, message) => {
  const { warnings } = await through(tableToGeodetic(), input);
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['two sets', 'x1,y1,z1,x2,y2,z2\n1,2,3,4,5,6', /"x1".*"x2".*options.columns.x/],
  ['1,234', 'x;y;z\n1,234;5;6', /"1,234".*options.decimal/],
  ['other data', 'a,b,c\n1,2,3', /Cannot find x, y and z: the columns are "a"/],
  ['nothing', '', /empty/],
  ['no good row', 'x,y,z\n1,,3', /No row could be converted/],
  ['a stray quote', 'id,x,y,z\na,7e6,0,0\n"b,1,2,3\nc,1,2,3', /line 3 is not closed/],
  ['a spreadsheet', 'PK\x03\x04', /spreadsheet/],
  ['half a gzip', gzipSync(CLEAN).subarray(0, 30), /gzip data is damaged/],
])('%s is refused with the cause', async (_, input, message) => {
  const error = await through(tableToGeodetic(), input).catch((reason) => reason);
  expect(error).toBeInstanceOf(TableError);
  expect(error.message).toMatch(message);
});

test('the decimal option settles 1,234', async () => {
  const height = async (decimal) =>
    resultsIn((await through(tableToEcef({ decimal }), 'lat;lon;h\n0;0;1,234')).text)[0][0];
  expect([await height(','), await height('.')]).toEqual([6378138.234, 6379371]);
});
