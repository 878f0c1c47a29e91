import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backends } from 'pelorus';
import { designConverter, loadConverter, nilssonConverter } from 'pelorus/design';
import ts from 'typescript';
import { afterAll, describe, expect, test } from 'vitest';
import { interleave, mapValues, rowOf, sliceColumns, toColumns } from '../../support/columns.js';
import { fixture } from '../../support/data.js';
import { dd, sub } from '../../support/double-double.js';
import {
  normalAt,
  normalized,
  positionAt,
  positionsBetween,
  WGS84,
  worst,
  worstGeodetic,
  worstNVector,
} from '../../support/ellipsoid-oracle.js';
import { seededRandom } from '../../support/random.js';

const MARS = { a: 3396190, f: 1 / 169.894447 };
const REQUESTS = [
  { heights: [-500, 15e3], horizontal: 100, vertical: 0.001 },
  { heights: [-5e3, 1e5], horizontal: 1, vertical: 1 },
  { heights: [0, 5e5], horizontal: 0.002, vertical: 0.02 },
  { heights: [-9e3, 22e3], horizontal: 1e-3, vertical: 1e-3, ellipsoid: MARS },
  { heights: [0, 4e7], horizontal: 1e-6, vertical: 1e-6 },
  { heights: [0, 0], horizontal: 0.01, vertical: 1e-8, ellipsoid: { a: 6371e3, f: 0 } },
  { heights: [0, 5e5], horizontal: 1, vertical: 1, output: 'nVector' },
  { heights: [0, 1e4], horizontal: 1e-8, vertical: 1e-8, output: 'nVector' },
];
const DESIGNS = [
  ...REQUESTS.map((request) => [request, designConverter(request)]),
  ...['sin*', 'tan*'].map((form) => {
    const request = {
      form,
      heights: [0, 1e4],
      limits: { L: 4, latitude: [3, 2], height: [3, 1], I: 10, J: 10 },
    };
    return [request, nilssonConverter(request)];
  }),
];

const OUTSIDE = toColumns(
  [
    [0, 0, 0],
    [1, 0, 0],
    [521850, 0, 0],
    [0, 0, -6356852],
    [-3e5, 2e6, -1e6],
    [9e9, -9e9, 1e9],
  ].map(([x, y, z]) => ({ x, y, z })),
);

/** The largest horizontal and vertical parts of the exact miss. */
function trueErrors({ x, y, z }, result, ellipsoid) {
  const parts = [...x].map((_, i) => {
    const { lat, lon, nx, ny, nz, height } = rowOf(result, i);
    const normal = lat === undefined ? normalized(nx, ny, nz) : normalAt(lat, lon);
    const miss = positionAt(normal, height, ellipsoid).map(
      (value, axis) => sub(value, dd([x, y, z][axis][i]))[0],
    );
    const up = miss.reduce((sum, value, axis) => sum + value * normal[axis][0], 0);
    const across = Math.hypot(...miss.map((value, axis) => value - up * normal[axis][0]));
    // A step along the ground leaves the tangent plane by this much without any error in height.
    return [across, Math.max(0, Math.abs(up) - across ** 2 / (1.9 * ellipsoid.a))];
  });
  return [0, 1].map((part) => worst(parts.length, (i) => parts[i][part]).error);
}

const folder = mkdtempSync(join(tmpdir(), 'pelorus-design-'));
afterAll(() => rmSync(folder, { recursive: true }));

function runC(source, ecef, names) {
  const type = names.length === 3 ? 'geodetic' : 'n_vector';
  const main = `#include <stdio.h>
    int main(void) {
      double p[3];
      while (fread(p, sizeof p, 1, stdin)) {
        const ${type}_position result = ecef_to_${type}(p[0], p[1], p[2]);
        fwrite(&result, sizeof result, 1, stdout);
      }
    }`;
  writeFileSync(join(folder, 'main.c'), source + main);
  execFileSync(
    'cc',
    ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror', 'main.c', '-o', 'main', '-lm'],
    { cwd: folder },
  );
  const flat = new Float64Array(
    new Uint8Array(
      execFileSync(join(folder, 'main'), { input: Buffer.from(interleave(ecef).buffer) }),
    ).buffer,
  );
  return Object.fromEntries(
    names.map((name, j) => [name, flat.filter((_, i) => i % names.length === j)]),
  );
}

function runTypeScript(source, { x, y, z }) {
  const exports = {};
  new Function('exports', ts.transpile(source, { module: 'commonjs', target: 'es2020' }))(exports);
  const convert = exports.ecefToGeodetic ?? exports.ecefToNVector;
  return toColumns([...x].map((_, i) => convert(x[i], y[i], z[i])));
}

describe.each(DESIGNS)('%j', (request, converter) => {
  const { ellipsoid = WGS84 } = request;
  const { convert, maxError } = converter;
  const ecef = positionsBetween(request.heights, 3000, seededRandom(7), ellipsoid);
  const judge = converter.form === 'nVector' ? worstNVector : worstGeodetic;

  function expectWithinBounds(run) {
    const [horizontal, vertical] = trueErrors(ecef, run(ecef), ellipsoid);
    expect(horizontal).toBeLessThanOrEqual(maxError.horizontal);
    expect(vertical).toBeLessThanOrEqual(maxError.vertical);
    const far =
      converter.form === 'nVector' ? Math.hypot(maxError.horizontal, maxError.vertical) : 0;
    const errors = [...OUTSIDE.x]
      .map((_, i) => sliceColumns(OUTSIDE, i, i + 1))
      .map((point) => judge(point, run(point), { ellipsoid }).error);
    // Only the fourth, on the polar axis, can be inside the range.
    expect(errors).toBeNear(
      errors.map(() => 0),
      Math.max(1e-8, far),
    );
  }

  test.each(backends())(
    'holds on %s, on points that the fit never saw and outside its range',
    (backend) => {
      expectWithinBounds((points) => convert(points, { backend }));
      expect(maxError.horizontal).toBeLessThanOrEqual(request.horizontal ?? 0.3);
      expect(maxError.vertical).toBeLessThanOrEqual(request.vertical ?? 1e-3);
    },
  );

  test.each(backends())('gives the same bits in any layout on %s', (backend) => {
    const mixed = mapValues(sliceColumns(ecef, 0, 200), (column) =>
      column.map((x, i) => [0, NaN][i % 17] ?? x),
    );
    const whole = convert(mixed, { backend });
    expect(Object.values(rowOf(whole, 1))).toEqual(Object.keys(whole).map(() => NaN));
    expect(convert(sliceColumns(mixed, 15, 22), { backend })).toEqual(sliceColumns(whole, 15, 22));
    expect(convert(interleave(mixed), { backend })).toEqual(interleave(whole));
    const [a, b, c] = Object.keys(whole);
    const out = { height: new Float64Array(200), [a]: mixed.y, [b]: mixed.z, [c]: mixed.x };
    expect(convert(mixed, { backend, out })).toEqual(whole);
  });

  test('its C compiles without warnings and holds', () => {
    const names = Object.keys(convert(rowOf(ecef, 0)));
    const both = mapValues(ecef, (column, name) => Float64Array.of(...column, ...OUTSIDE[name]));
    const results = runC(converter.source('c'), both, names);
    expectWithinBounds((points) => {
      const first =
        points === ecef
          ? 0
          : ecef.x.length +
            OUTSIDE.x.findIndex((x, i) => x === points.x[0] && OUTSIDE.z[i] === points.z[0]);
      return sliceColumns(results, first, first + points.x.length);
    });
  });

  test('its TypeScript holds', () =>
    expectWithinBounds((points) => runTypeScript(converter.source('typescript'), points)));

  test('survives JSON', () => {
    const loaded = loadConverter(JSON.stringify(converter));
    expect(loaded.convert(ecef)).toEqual(convert(ecef));
    expect(loaded.source('c')).toBe(converter.source('c'));
  });
});

test('the TypeScript of every design passes the strict type checker', () => {
  const files = DESIGNS.map(([, converter], i) => {
    writeFileSync(join(folder, `${i}.ts`), converter.source('typescript'));
    return join(folder, `${i}.ts`);
  });
  const program = ts.createProgram(files, {
    strict: true,
    noUnusedLocals: true,
    lib: ['lib.es2020.d.ts'],
    types: [],
    skipLibCheck: true,
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});

test('no limit of a design can be lowered without missing a tolerance', () => {
  const [request, { form, limits }] = DESIGNS[2];
  const lowered = [
    ...['I', 'J'].map((name) => ({ [name]: limits[name] - 1 })),
    ...['latitude', 'height'].flatMap((name) =>
      [0, 1].map((i) => ({ [name]: limits[name].with(i, limits[name][i] - 1) })),
    ),
  ];
  for (const change of lowered) {
    const { maxError } = nilssonConverter({
      form,
      limits: { ...limits, ...change },
      heights: request.heights,
      variable: 'inverseRadius',
    });
    expect(maxError.horizontal > request.horizontal || maxError.vertical > request.vertical).toBe(
      true,
    );
  }
});

test('an impossible tolerance is refused with one that can be had', () => {
  const request = { heights: [0, 1e4], horizontal: 1, vertical: 1e-12 };
  let offer;
  try {
    designConverter(request);
  } catch (error) {
    offer = Number(error.message.match(/vertical 1e-12 m, where the best possible is (\S+) m/)[1]);
  }
  expect(designConverter({ ...request, vertical: offer }).maxError.vertical).toBeLessThanOrEqual(
    offer,
  );
});

test.each([
  [{ heights: [10, 0] }, /heights\[1\]/],
  [{ heights: [-6e6, 0] }, /heights\[0\]/],
  [{ heights: 5 }, /heights to be \[min, max\]/],
  [{ horizontal: 0 }, /horizontal to be a positive/],
  [{ vertical: undefined }, /vertical/],
  [{ output: 'lla' }, /output/],
  [{ tolerance: 1 }, /"tolerance"/],
])('%j is refused', (change, message) => {
  expect(() => designConverter({ ...REQUESTS[1], ...change })).toThrow(message);
});

test('a design saved in version 1 still opens, and a damaged one does not', () => {
  const text = readFileSync(fixture('design-version-1.json'), 'utf8');
  expect(Object.values(loadConverter(text).convert({ x: 0, y: 6378237, z: 0 }))).toBeNear(
    [0, 90, 100],
    0.5,
  );
  const saved = JSON.parse(text);
  expect(() => loadConverter({ ...saved, version: 2 })).toThrow(/version/);
  expect(() => loadConverter({ ...saved, heights: [0, 9e5] })).toThrow(/edited or damaged/);
  expect(() => loadConverter({ ...saved, polynomials: { ...saved.polynomials, mu: [] } })).toThrow(
    /polynomials\.mu/,
  );
  expect(() => loadConverter(text.slice(0, 99))).toThrow(/to be JSON/);
});
