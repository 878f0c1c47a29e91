// Coordinate reference systems in the command and the stream. The library's results are held to PROJ elsewhere.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadGrid, transformer } from 'pelorus/crs';
import { convertStream } from 'pelorus/stream';
import { expect, test } from 'vitest';
import { numbersIn, pelorus } from '../../apps/cli/support.js';
import { dataTest } from '../../support/data.js';
import { LONG_ISLAND_PRJ } from '../../support/definitions.js';
import { ntv2 } from '../../support/ntv2.js';
import { scratchFolder } from '../../support/scratch.js';
import { converted } from '../formats/support.js';

const folder = scratchFolder();
const PLACE = { lat: 40.75, lon: -73.5 };
const { easting, northing } = transformer(4269, 2263).forward(PLACE);
const lastTwo = (text) => numbersIn(text)[0].slice(-2);

test.each([
  ['as it is', (text) => text],
  ['with a mark and CRLF', (text) => `\ufeff${text}\r\n`],
  ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a .prj file %s names a system', (_, save) => {
  const path = join(folder, 'parcels.prj');
  writeFileSync(path, save(LONG_ISLAND_PRJ));
  const { stdout } = pelorus(
    ['convert', '-', '--from', '4269', '--to', path],
    'lat,lon\n40.75,-73.5\n',
  );
  expect(lastTwo(stdout)).toBeNear([easting, northing], 1e-4);
});

test.each([
  ['x,y', 1],
  ['Easting (ft),Northing (ft)', 1],
  ['easting_m,northing_m', 1200 / 3937],
])(
  "under %s, lengths are in the system's unit unless another is stated",
  async (header, factor) => {
    const { text } = await converted(
      { from: 2263, to: 4269 },
      `${header}\n${easting * factor},${northing * factor}\n`,
    );
    expect(lastTwo(text)).toBeNear([PLACE.lat, PLACE.lon], 1e-9);
  },
);

test('it tells the accuracy, a better grid, and the first row outside the area', () => {
  const { stderr, stdout } = pelorus('convert - --to EPSG:27700', 'lat,lon\n52,-1\n45,5\n40,5\n');
  expect(stderr).toMatch(/EPSG:1314, is good to about 2 m.*OSTN15.*--grid/);
  expect(stderr.match(/Line \d is the first outside/g)).toEqual(['Line 3 is the first outside']);
  expect(numbersIn(stdout).flat().every(Number.isFinite)).toBe(true);
  expect(
    pelorus(['convert', '-', '--to', '+proj=utm +zone=31 +ellps=intl'], 'lat,lon\n52,3\n').stderr,
  ).toMatch(/No datum shift/);
});

test('a grid serves in the command and in the stream', async () => {
  const bytes = ntv2([
    { south: 50, west: 5, north: 54, east: 12, step: 1, shift: () => [3.6, -7.2] },
  ]);
  const path = join(folder, 'BETA2007.gsb');
  writeFileSync(path, bytes);
  const input = 'lat,lon\n52,10\n';
  const { stdout } = pelorus(
    ['convert', '-', '--from', '4314', '--to', '4258', '--grid', path],
    input,
  );
  expect(lastTwo(stdout)).toBeNear([52.001, 9.998], 1e-9);
  expect(
    (await converted({ from: 4314, to: 4258, grids: [loadGrid(bytes, 'BETA2007.gsb')] }, input))
      .text,
  ).toBe(stdout);
});

test.each([
  ['--to EPSG:99999', 2, /EPSG:99999 is not/],
  ['--to lambert', 2, /geodetic, ecef.*or a system/],
  ['--to absent.prj', 1, /absent.prj: no such file/],
  ['--from 4277 --to 4283', 1, /No known route.*--assume-same-datum/],
  ['--from 4277 --to 10175', 1, /Give the grid \S+ with --grid/],
  ['--from 7912 --to 7931', 1, /--epoch/],
  ['--to 27700 --datum WGS84:OSGB36', 1, /own datum, so --datum/],
])('convert %s is refused', (flags, code, message) => {
  const { status, stdout, stderr } = pelorus(`convert - ${flags}`, 'lat,lon\n52,-1\n');
  expect([status, stdout, stderr]).toEqual([code, '', expect.stringMatching(message)]);
});

test('the stream refuses a misspelt kind at once', () => {
  expect(() => convertStream({ to: 'utmm' })).toThrow(/options.to/);
});

test("GeoJSON's old crs member is read and written, with x first in the system's unit", async () => {
  const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::2263' } };
  const features = [
    {
      type: 'Feature',
      properties: {},
      geometry: { type: 'Point', coordinates: [easting, northing, 7] },
    },
  ];
  const through = async (options, input) =>
    JSON.parse((await converted({ ...options, format: 'geojson' }, JSON.stringify(input))).text);
  const coordinatesOf = (collection) => collection.features[0].geometry.coordinates;
  for (const [options, input] of [
    [{}, { crs, features }],
    [{}, { features, crs }],
    [{ from: 2263 }, { features }],
  ]) {
    const plain = await through(
      { ...options, to: 'geodetic' },
      { type: 'FeatureCollection', ...input },
    ).catch((error) => error);
    if (plain instanceof Error)
      expect([Object.keys(input)[1], plain.message]).toEqual([
        'crs',
        expect.stringMatching(/after positions.*options.from/),
      ]);
    else
      expect([plain.crs, coordinatesOf(plain).map((x) => +x.toFixed(7))]).toEqual([
        undefined,
        [PLACE.lon, PLACE.lat, 7],
      ]);
  }
  const back = await through(
    { to: 2263 },
    { type: 'Point', coordinates: [PLACE.lon, PLACE.lat, 7] },
  );
  expect(back.crs).toEqual(crs);
  expect(coordinatesOf(back)).toBeNear([easting, northing, 7], 1e-3);
});

dataTest("the IGS's stations go to EPSG:3035", (path) => {
  const { stdout, status } = pelorus(['convert', path('IGSNetwork.csv'), '--to', 'EPSG:3035']);
  const cells = stdout
    .split('\n')
    .find((line) => line.startsWith('BRUX'))
    .split(',')
    .map(Number);
  const expected = transformer(4978, 3035).forward({ x: cells[1], y: cells[2], z: cells[3] });
  expect([status, ...cells.slice(-2)]).toBeNear([0, expected.easting, expected.northing], 1e-3);
});

dataTest('the countries go to EPSG:3857 and back as GeoJSON, but for Antarctica', (path) => {
  const original = readFileSync(path('ne_110m_admin_0_countries.geojson'), 'utf8');
  const there = pelorus('convert - --to EPSG:3857 --format geojson', original).stdout;
  const back = JSON.parse(
    pelorus('convert - --to geodetic --format geojson', there).stdout,
  ).features;
  expect(back.filter(({ geometry }) => !geometry).length).toBe(1);
  JSON.parse(original).features.forEach(({ geometry }, i) => {
    if (back[i].geometry)
      expect(back[i].geometry.coordinates.flat(3)).toBeNear(geometry.coordinates.flat(3), 1e-9);
  });
});
