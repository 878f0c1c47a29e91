import { backends, geodeticToEcef, records } from 'pelorus';
import { fromMgrs, fromUtm, toMgrs, toUtm } from 'pelorus/projection';
import { describe, expect, test } from 'vitest';
import { interleave, toColumns } from '../../support/columns.js';
import { dataTest, fixture, readRows } from '../../support/data.js';
import { uniform, worstApart, worstOnGround } from '../../support/ground.js';
import { isOwnError } from '../../support/own-error.js';
import { seededRandom } from '../../support/random.js';

const ROWS = readRows(fixture('utm.csv'));
const placesOf = (rows) => toColumns(rows.map(({ lat, lon }) => ({ lat, lon })));
const textsOf = (rows) => rows.map(({ mgrs }) => mgrs);

describe.each(backends())('on %s', (backend) => {
  test('references agree with GeoConvert, in every shape', () => {
    const places = placesOf(ROWS);
    for (const shape of [places, interleave(places), records(ROWS)])
      expect(toMgrs(shape, { backend })).toEqual(textsOf(ROWS));
    expect(worstOnGround(fromMgrs(textsOf(ROWS), { backend }), places)).toBeLessThan(0.72);
  });

  dataTest("GeoTrans's references", (path) => {
    const rows = readRows(path('geotrans_mgrs.csv'));
    // Its points are the corners of squares, printed to 1e-6°, so each may fall in a neighbour.
    const theirs = fromMgrs(textsOf(rows), { backend });
    expect(worstOnGround(theirs, placesOf(rows))).toBeLessThan(0.8);
    const ours = fromMgrs(toMgrs(placesOf(rows), { backend }), { backend });
    expect(worstOnGround(ours, theirs)).toBeLessThan(1.5);
  });

  test.each([0, 3, 8])('whatever is written with %s digits is read back', (digits) => {
    const random = seededRandom(digits);
    // Half of the points are on the edges of bands and zones.
    const snap = (step) => (x, i) => (i % 2 ? x : step * Math.trunc(x / step) - (i % 4) * 1e-13);
    const places = {
      lat: uniform(random, 5000, -90, 90).map(snap(4)),
      lon: uniform(random, 5000, -180, 180).map(snap(3)),
    };
    const centres = fromMgrs(toMgrs(places, { backend, digits }), { backend });
    const [from, to] = [centres, places].map((columns) => geodeticToEcef(columns));
    expect(worstApart(from, to, ['x', 'y', 'z'])).toBeLessThan(0.72 * 10 ** (5 - digits));
  });
});

test('one point', () => {
  expect(ROWS.map((row) => toMgrs(row))).toEqual(textsOf(ROWS));
  expect(toMgrs({ lat: 88.5, lon: -40 })).toBe('YYF9294772419');
  expect(toMgrs({ lat: 48.00003, lon: 11.00004 })).toBe('32UPU4919018239');
  expect(toMgrs({ lat: -1e-20, lon: 3 })).toBe('31MEV0000099999');
  expect(toMgrs({ lat: Math.PI / 4, lon: 0 }, { angles: 'radians', digits: 0 })).toBe('31TBK');
  expect(Object.values(fromMgrs('02WMR7750397182'))).toBeNear([64.00078233, -171.45995257], 1e-8);
  expect(toUtm(fromMgrs('33UXP')).easting).toBeNear(650000, 1e-8);
});

test('missing rows stay missing', () => {
  expect(toMgrs(records([null, { lat: 91, lon: 0 }]))).toEqual(['', '']);
  expect([...fromMgrs([null, '']).lon]).toEqual([NaN, NaN]);
  expect(() => toMgrs({ lat: 91, lon: 0 })).toThrow(/lat to be from -90 to 90/);
});

test.each(['4qfj12346789', ' 04Q FJ 1234 6789\n', '4 Q F J 12346789', '4QFJ\u00a01234\t6789'])(
  '%j is read',
  (text) => expect(fromMgrs(text)).toEqual(fromMgrs('04QFJ12346789')),
);

test.each([
  ['', /a zone, three letters/],
  ['33U', /a zone, three letters/],
  ['33UXP12-34', /a zone, three letters/],
  ['61UXP', /zone is from 1 to 60/],
  ['00UXP', /zone is from 1 to 60/],
  ['33IXP', /band is one of/],
  ['33ZXP', /band is one of/],
  ['UXP', /starts with a zone/],
  ['33UAP', /column letter, in 33U, is one of STUVWXYZ/],
  ['33UXW', /row letter/],
  ['ZAZ', /row letter/],
  ['33UXD', /lies in its band/],
  ['31NEV', /lies in its band/],
  ['33UXP123', /as many digits/],
  ['33UXP 123 45678', /as many digits/],
  [`33UXP${'1'.repeat(24)}`, /at most 11 digits/],
  [' '.repeat(1e6), /at most 100 characters/],
])('malformed reference %# is refused', (text, cause) => {
  expect(() => fromMgrs(text)).toThrow(cause);
  if (text) expect(() => fromMgrs(['33UXP', text])).toThrow(/texts\[1\]/);
});

test('a corrupted reference gives a place or our own error', () => {
  const random = seededRandom(7);
  const below = (n) => Math.floor(random() * n);
  const characters = [...'0123456789ABCHIJMNOSVWXYZaz -.\0ßı٣'];
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 5000; round++) {
    const text = [...ROWS[below(ROWS.length)].mgrs];
    for (let n = below(3); n >= 0; n--)
      text.splice(
        below(text.length),
        below(2),
        ...(below(4) ? [characters[below(characters.length)]] : []),
      );
    let place;
    try {
      place = fromMgrs(text.join(''));
    } catch (error) {
      if (!isOwnError(error)) throw error;
    }
    outcomes[place ? 'read' : 'refused']++;
    if (place) expect(Math.abs(place.lat) <= 90 && Math.abs(place.lon) <= 180).toBe(true);
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(300);
});

test('a whole metre of UTM keeps its digits', () => {
  const corner = { zone: 33, hemisphere: 1, easting: 4e5, northing: 5e6 };
  expect(toMgrs(fromUtm(corner))).toBe('33TVL0000000000');
  const random = seededRandom(33);
  const [easting, northing] = [4e5, 5e6].map((start) =>
    Float64Array.from({ length: 5000 }, () => start + Math.floor(1e5 * random())),
  );
  const digits = (metres) => String(metres).slice(-5);
  expect(toMgrs(fromUtm({ ...corner, easting, northing }))).toEqual(
    Array.from(easting, (east, i) => `33TVL${digits(east)}${digits(northing[i])}`),
  );
});
