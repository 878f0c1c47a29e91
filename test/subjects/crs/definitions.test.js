// test/system/proj.test.js tries every system in every notation. These are the ways that files differ.
import { describeCrs, transformer } from 'pelorus/crs';
import { expect, test } from 'vitest';
import { LONG_ISLAND_PRJ } from '../../support/definitions.js';

const PLACE = { lat: 40.75, lon: -73.5 };
const imageIn = (definition) => Object.values(transformer(4269, definition).forward(PLACE));

test.each([
  2263,
  '2263',
  'EPSG:2263',
  'epsg:2263',
  ' EPSG::2263\n',
  'urn:ogc:def:crs:EPSG::2263',
  'urn:ogc:def:crs:EPSG:9.8.15:2263',
  'http://www.opengis.net/def/crs/EPSG/0/2263',
  '+init=epsg:2263',
  'EPSG:2263+6360',
  '+proj=lcc +lat_1=41d2 +lat_2=40d40 +lat_0=40d10N +lon_0=74dW +x_0=300000 +datum=NAD83 +units=us-ft +no_defs',
  LONG_ISLAND_PRJ,
  `\ufeff${LONG_ISLAND_PRJ}\r\n`,
  `${LONG_ISLAND_PRJ}\0`,
  LONG_ISLAND_PRJ.replaceAll(',', ',\r\n\t'),
  LONG_ISLAND_PRJ.replaceAll('[', '(').replaceAll(']', ')'),
])('%j is Long Island', (definition) => {
  expect(imageIn(definition)).toBeNear(imageIn(2263), 1e-5);
  expect(describeCrs(definition).unit).toBe('US survey foot');
  expect(transformer(4269, definition).accuracy).toBe(0);
});

test("ESRI's name for a datum finds EPSG's, and the system's area its route", () => {
  const [byName, byCode] = [LONG_ISLAND_PRJ, 2263].map((from) => transformer(from, 4326));
  expect(byName.steps[1]).toEqual(byCode.steps[1]);
  expect(describeCrs(LONG_ISLAND_PRJ).area).toEqual(describeCrs(2263).area);
});

test("a definition's own shift is taken", () => {
  const own = transformer(
    '+proj=longlat +ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
    4326,
  );
  const place = { lat: 53, lon: -1.5 };
  expect(Object.values(own.forward(place))).toBeNear(
    Object.values(transformer(4277, 4326).forward(place)),
    1e-13,
  );
});

test.each([
  900913,
  'ESRI:102100',
  3785,
  'EPSG:3857',
  '+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +k=1 +units=m +nadgrids=@null +wktext',
])('%s is Web Mercator', (definition) => {
  const { northing } = transformer(4326, definition).forward({ lat: 45, lon: 0 });
  expect(northing).toBeNear(6378137 * Math.asinh(1), 1e-8);
});

test.each([
  ['EPSG:99999', /EPSG:99999 is not.*Check the code/],
  [27200, /"New Zealand Map Grid" is not supported/],
  ['+proj=robin', /\+proj=robin/],
  ['+proj=utm +zone=31 +geoidgrids=x.gtx', /\+geoidgrids/],
  ['+proj=tmerc +lat_2=5', /\+lat_2/],
  ['+proj=utm +zone=61', /\+zone/],
  ['+proj=tmerc +k=1,5', /\+k must be a number/],
  ['+proj=longlat +towgs84=1,2', /3 or 7/],
  [LONG_ISLAND_PRJ.replace('False_Easting', 'Zone_Width'), /Zone_Width/],
  [LONG_ISLAND_PRJ.slice(0, 200), /character 2\d\d|character 19\d/],
  ['VERT_CS["NAP"]', /VERT_CS/],
  ['A['.repeat(1000), /nested more than 16/],
  [' '.repeat(70_000), /at most 65536/],
  ['{"type":', /not JSON/],
  ['Lambert 93', /an EPSG code/],
  [null, /an EPSG code/],
])('definition %# is refused, naming the cause', (definition, message) => {
  expect(() => transformer(4326, definition)).toThrow(message);
});
