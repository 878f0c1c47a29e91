import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ecefToGeodetic, geodeticToEcef } from 'pelorus';
import { mean } from 'pelorus/circular';
import { transformer } from 'pelorus/crs';
import { designConverter, loadConverter } from 'pelorus/design';
import { loadGeoid } from 'pelorus/geoid';
import { tableToGeodetic, TableError } from 'pelorus/stream';
import { expect, test } from 'vitest';
import { through } from '../../files/reading/support.js';

const numbers = new Float64Array(9);
const CASES = [
  ['INVALID_TYPE', TypeError, () => ecefToGeodetic({ x: '1', y: 0, z: 0 })],
  ['UNKNOWN_OPTION', TypeError, () => mean([1], { weight: [1] })],
  ['OUT_OF_RANGE', RangeError, () => geodeticToEcef({ lat: 91, lon: 0 })],
  ['LENGTH_MISMATCH', RangeError, () => ecefToGeodetic({ x: [1], y: [1, 2], z: 0 })],
  [
    'UNSAFE_MEMORY',
    RangeError,
    () => ecefToGeodetic(numbers.subarray(0, 6), { out: numbers.subarray(3) }),
  ],
  ['INVALID_DATA', RangeError, () => loadGeoid(new Uint8Array(9))],
  ['INVALID_DATA', TypeError, () => loadConverter('{')],
  ['INVALID_DATA', TableError, () => through(tableToGeodetic(), 'name,colour\nsea,blue\n')],
  ['UNSUPPORTED', RangeError, () => transformer(4326, '+proj=robin')],
  ['NO_ROUTE', RangeError, () => transformer(4277, 4283)],
  [
    'NO_FIT',
    RangeError,
    () => designConverter({ heights: [0, 1e9], horizontal: 1e-8, vertical: 1e-8 }),
  ],
  [
    'BACKEND',
    RangeError,
    () => ecefToGeodetic(numbers, { backend: process.arch === 'x64' ? 'neon' : 'avx2' }),
  ],
];

test.each(CASES)('ERR_PELORUS_%s', async (kind, Class, call) => {
  const error = await (async () => call())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Class);
  expect(error.code).toBe(`ERR_PELORUS_${kind}`);
});

test('the manual lists every code', () => {
  const listed = readFileSync('docs/conventions.md', 'utf8').match(/(?<=^\| `ERR_PELORUS_)\w+/gm);
  const declared = readFileSync('lib/runtime/check/errors.ts', 'utf8').match(/(?<=^ {2}\| ')\w+/gm);
  expect(listed).toEqual(declared);
  expect([...new Set(CASES.map(([kind]) => kind))]).toEqual(declared);
});

test('all the entries share one runtime', () => {
  const script = `
    import { ecefToGeodetic } from 'pelorus';
    import { greatCircle } from 'pelorus/navigation';
    import { expMap } from 'pelorus/rotation';
    const classes = [ecefToGeodetic, greatCircle.distance, expMap].map((f) => f[Symbol.for('pelorus.rows')].constructor);
    console.log(new Set(classes).size);`;
  expect(Number(execFileSync(process.execPath, ['--input-type=module', '-e', script]))).toBe(1);
});
