import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { backends, toAsync } from 'pelorus';
import { egm96, loadGeoid } from 'pelorus/geoid';
import { describe, expect, test } from 'vitest';
import { dataTest, fixture, readColumns, readSpaced } from '../../support/data.js';
import { uniform } from '../../support/ground.js';
import { isOwnError } from '../../support/own-error.js';
import { seededRandom } from '../../support/random.js';

function gtx([south, west, latStep, lonStep, rows, columns], nodeAt, size = 4) {
  const file = Buffer.alloc(40 + size * rows * columns);
  [south, west, latStep, lonStep].forEach((x, i) => file.writeDoubleBE(x, 8 * i));
  [rows, columns].forEach((count, i) => file.writeInt32BE(count, 32 + 4 * i));
  for (let i = 0; i < rows * columns; i++) {
    const node = nodeAt(south + Math.floor(i / columns) * latStep, west + (i % columns) * lonStep);
    file[size === 4 ? 'writeFloatBE' : 'writeDoubleBE'](node, 40 + size * i);
  }
  return file;
}

const COMMENTS = '# Description a test\n# Offset -108\n# Scale 0.003\n# Origin 90N 0E\n';

function pgm(step, nodeAt, comments = COMMENTS) {
  const [columns, rows] = [360 / step, 180 / step + 1];
  const pixels = Buffer.alloc(2 * rows * columns);
  for (let i = 0; i < rows * columns; i++) {
    const node = nodeAt(90 - Math.floor(i / columns) * step, (i % columns) * step);
    pixels.writeUInt16BE(Math.round((node + 108) / 0.003), 2 * i);
  }
  return Buffer.concat([Buffer.from(`P5\n${comments}${columns} ${rows}\n65535\n`), pixels]);
}

const DEGREE = Math.PI / 180;
/** Smooth over the poles, and like no mirror image of itself. */
const tilted = (lat, lon) =>
  30 * Math.sin(lat * DEGREE) + 40 * Math.cos(lat * DEGREE) * Math.cos((lon - 50) * DEGREE);
const bowl = (lat, lon) => (lat - 41) ** 2 + (lat - 41) * (lon - 180) - (lon - 180) ** 2 / 2;
const REGION = [40, 178, 0.5, 0.25, 9, 17];

describe.each(backends())('on %s', (backend) => {
  const bilinear = { backend, interpolation: 'bilinear' };

  dataTest("EGM96 at NGA's points and Karney's", (path) => {
    const nga = readSpaced(path('egm96_nga_points.dat'), ['lat', 'lon', 'egm96']);
    const karney = readSpaced(path('GeoidHeights-200.dat'), ['lat', 'lon', 'egm84', 'egm96']);
    expect(egm96.undulation(nga, { backend })).toBeNear(nga.egm96, 0.015);
    expect(egm96.undulation(karney, { backend })).toBeNear(karney.egm96, 0.06);
  });

  test('bilinear EGM96 is what cct gives, within the half centimetre of its storage', () => {
    const proj = readColumns(fixture('egm96-bilinear.csv'));
    expect(egm96.undulation(proj, bilinear)).toBeNear(proj.undulation, 0.005);
    const places = { lat: [53, 53, 53, 53, 40.7, 40.7], lon: [179.9, 180, -180, -179.9, -74, 74] };
    const expected = [4.7495, 4.9461, 4.9461, 4.8769, -32.7736, -36.7322];
    expect(egm96.undulation(places, bilinear)).toBeNear(expected, 0.005);
    expect(egm96.undulation(places, { backend })).toBeNear(expected, 0.15);
  });

  test('EGM96 has no seam or crease at longitude 180 and the poles', () => {
    const at = (lat, lon) => egm96.undulation({ lat, lon }, { backend });
    const lat = uniform(seededRandom(1), 200, -90, 90);
    const middle = (a, b) => a.map((x, i) => (x + b[i]) / 2);
    expect(middle(at(lat, 179.9999), at(lat, -179.9999))).toBeNear(at(lat, 180), 2e-6);
    const lon = lat.map((x) => 2 * x);
    for (const pole of [90, -90]) {
      const near = pole * (1 - 1e-6);
      const level = lon.map(() => at(pole, 0));
      expect(at(pole, lon)).toBeNear(level, 1e-12);
      expect(
        middle(
          at(near, lon),
          at(
            near,
            lon.map((x) => x + 180),
          ),
        ),
      ).toBeNear(level, 1e-6);
    }
  });

  test.each([
    ['PGM', pgm(2, tilted)],
    ['GTX from 0°', gtx([-90, 0, 2, 2, 91, 180], tilted)],
    ['GTX with both 180s', gtx([-90, -180, 2, 2, 91, 181], tilted)],
    ['GTX of doubles', gtx([-90, -180, 2, 2, 91, 180], tilted, 8)],
  ])('a global %s', async (_, file) => {
    const random = seededRandom(2);
    const lat = Float64Array.of(90, -90, 89.5, ...uniform(random, 2000, -90, 90));
    const lon = uniform(random, lat.length, -720, 720);
    const { undulation, elevation, height } = loadGeoid(file);
    const expected = lat.map((x, i) => tilted(x, lon[i]));
    expect(undulation({ lat, lon }, { backend })).toBeNear(expected, 0.0025);
    expect(height({ lat, lon, elevation: 0 }, { backend })).toBeNear(expected, 0.0025);
    const above = await toAsync(elevation)({ lat, lon, height: expected }, { backend });
    expect(above).toBeNear(new Float64Array(lat.length), 0.0025);
  });

  test('a regional grid across 180 reaches its edges and no further', () => {
    const { undulation } = loadGeoid(gtx(REGION, bowl));
    const at = (lat, lon) => [...undulation({ lat, lon }, { backend })];
    expect(at([41.3, 42.9], [179.1, -179.1])).toBeNear(
      [bowl(41.3, 179.1), bowl(42.9, 180.9)],
      1e-12,
    );
    expect(at([40, 44], [178, -178])).toBeNear([bowl(40, 178), bowl(44, 182)], 1e-12);
    expect(at([40.25], 180)).toBeNear([(bowl(40, 180) + bowl(40.5, 180)) / 2], 1e-12);
    expect(at([39.999, 44.001, 42, 42, 42], [180, 180, 177.999, -177.999, 0])).toEqual(
      Array(5).fill(NaN),
    );
  });

  test.each([-88.8888, NaN, -2147479936])('only the cells beside a node of %s are NaN', (none) => {
    const file = gtx(REGION, (lat, lon) => (lat === 42 && lon === 180 ? none : 7));
    const places = { lat: [41.6, 42.4, 41.4, 42], lon: [179.8, 180.2, 180, 180.3] };
    for (const options of [{ backend }, bilinear]) {
      const found = loadGeoid(file).undulation(places, options);
      expect([...found].map(Math.fround)).toEqual([NaN, NaN, 7, 7]);
    }
  });
});

test('bytes are read where they lie, and then let go', () => {
  const file = gtx(REGION, bowl);
  const padded = Uint8Array.of(1, 2, 3, ...file, 4);
  const geoids = [loadGeoid(padded.subarray(3, -1)), loadGeoid(Uint8Array.from(file).buffer)];
  padded.fill(0);
  for (const { undulation } of geoids)
    expect(undulation({ lat: 43, lon: 181 })).toBe(bowl(43, 181));
});

test.each([
  [/a file's content/, 'egm2008.gtx'],
  [/too few for a header/, new Uint8Array(0)],
  [/truncated, with 600 bytes where its header says 652/, gtx(REGION, bowl).subarray(0, 600)],
  [/too long/, Buffer.concat([gtx(REGION, bowl), Buffer.alloc(4)])],
  [/latitudes run from 80 to 120/, gtx([80, 0, 5, 5, 9, 2], bowl)],
  [/steps are -1°/, gtx([0, 0, -1, 1, 2, 2], bowl)],
  [/unpack it/, gzipSync(gtx(REGION, bowl))],
  [/TIFF/, Buffer.from('II*\0 and so on')],
  [/web page/, Buffer.from('<!DOCTYPE html>')],
  [/truncated/, pgm(30, tilted).subarray(0, -1)],
  [/no '# Offset' line/, pgm(30, tilted, '')],
  [/Scale is not a number/, pgm(30, tilted, COMMENTS.replace('0.003', '0,003'))],
  [/Origin/, pgm(30, tilted, COMMENTS.replace('0E', '180W'))],
  [/largest value is 255/, Buffer.from('P5\n2 3\n255\n123456')],
  [/truncated/, Buffer.from(`P5\n${COMMENTS}2000000 1000001\n65535\n`)],
])('a file is refused: %s', (cause, file) => expect(() => loadGeoid(file)).toThrow(cause));

test.each([
  ['GTX', gtx([-90, 0, 45, 45, 5, 8], tilted), 40],
  ['PGM', pgm(45, tilted), 90],
])('a corrupted %s gives a geoid or our own error', (_, whole, header) => {
  const random = seededRandom(header);
  const below = (n) => Math.floor(random() * n);
  const places = { lat: uniform(random, 50, -90, 90), lon: uniform(random, 50, -180, 180) };
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 1500; round++) {
    const file = Uint8Array.from(below(8) ? whole : whole.subarray(0, below(whole.length)));
    for (let n = below(3); n >= 0; n--)
      file[below(header + 8)] = below(2) ? below(256) : 48 + below(10);
    let geoid;
    try {
      geoid = loadGeoid(file);
    } catch (error) {
      if (!isOwnError(error)) throw error;
    }
    outcomes[geoid ? 'read' : 'refused']++;
    if (!geoid) continue;
    const [best, twin] = [backends()[0], 'typescript'].map((backend) =>
      geoid.undulation(places, { backend }).map((x) => (Number.isNaN(x) ? 1e9 : x)),
    );
    expect(best).toBeNear(twin, 1e-6);
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
});

test('only a bundle that uses EGM96 carries it', () => {
  const gzipped = (name) => {
    const stdin = { contents: `export { ${name} } from 'pelorus/geoid';`, resolveDir: '.' };
    const settings = { bundle: true, minify: true, format: 'esm', tsconfigRaw: {}, write: false };
    return gzipSync(buildSync({ stdin, ...settings }).outputFiles[0].text).length;
  };
  expect(gzipped('loadGeoid')).toBeLessThan(20_000);
  expect(gzipped('egm96')).toBeNear(500_000, 50_000);
});
