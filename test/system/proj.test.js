// All of EPSG's current projected systems and datum shifts, against PROJ.
import { transformer } from 'pelorus/crs';
import { beforeAll, describe, expect, test } from 'vitest';
import { toColumns } from '../support/columns.js';
import { worstApart, worstOnGround } from '../support/ground.js';
import { run } from './support.js';

const reference = (what) =>
  run('build-tools/proj/bin/python', ['test/system/proj-reference.py', what])
    .trim()
    .split('\n')
    .map(JSON.parse);

function unlessUnsupported(make) {
  try {
    return make();
  } catch (error) {
    if (error.code === 'ERR_PELORUS_UNSUPPORTED') return undefined;
    throw error;
  }
}

/** In metres: forward, inverse, and there and back. */
function errorsOf({ base, metres, points }, definition, backend) {
  const { forward, inverse } = transformer(base, definition);
  const [lat, lon, easting, northing] = [0, 1, 2, 3].map((j) => points.map((point) => point[j]));
  const image = forward({ lat, lon }, { backend });
  return [
    metres * worstApart(image, { easting, northing }, ['easting', 'northing']),
    worstOnGround(inverse({ easting, northing }, { backend }), { lat, lon }),
    worstOnGround(inverse(image, { backend }), { lat, lon }),
  ];
}

describe('projected systems', () => {
  let all, known;
  beforeAll(() => {
    all = reference('systems');
    known = all.filter(
      ({ base, code, points }) =>
        points?.length && unlessUnsupported(() => transformer(base, code)),
    );
  });
  const codesWhere = (isWrong) =>
    known
      .filter(isWrong)
      .map(({ code }) => code)
      .sort((a, b) => a - b);

  test('at least 99 % are there', () => {
    expect(all.length).toBeGreaterThan(5400);
    expect(known.length / all.length).toBeGreaterThan(0.99);
  });

  test.each([undefined, 'typescript'])(
    'each is within 1 mm both ways, and 1e-7 m there and back, on %s',
    (backend) => {
      const bounds = [1e-3, 1e-3, 1e-7];
      expect(
        codesWhere(
          (system) => !errorsOf(system, system.code, backend).every((x, i) => x < bounds[i]),
        ),
      ).toEqual([]);
    },
  );

  // The exceptions are those whose method or axes the notation cannot state.
  test.each([
    ['WKT2_2019', []],
    ['PROJJSON', []],
    ['PROJ', [8044, 8045]],
    ['WKT1_GDAL', [8044, 8045, 9311]],
    ['WKT1_ESRI', [4087, 8044, 8045, 9311]],
  ])('so is each as %s', (notation, exceptions) => {
    const isWrong = (system) => {
      const text = system.notations[notation];
      // ESRI writes a system of three dimensions as a compound one.
      if (!text || text.includes('VERTCS')) return false;
      return !errorsOf(system, text).every((x) => x < 1e-3);
    };
    expect(codesWhere(isWrong)).toEqual(exceptions);
  });
});

test('each datum shift is within 1 mm', () => {
  const gaps = reference('operations').flatMap(({ code, from, to, epoch, given, result }) => {
    const shift = unlessUnsupported(() => transformer(from, to, { route: code, epoch }));
    if (!shift) return [];
    const [ours, theirs] = [shift.forward(toColumns([given])), toColumns([result])];
    return [
      [
        code,
        'x' in given ? worstApart(ours, theirs, ['x', 'y', 'z']) : worstOnGround(ours, theirs),
      ],
    ];
  });
  expect(gaps.length).toBeGreaterThan(1400);
  expect(gaps.filter(([, gap]) => !(gap < 1e-3))).toEqual([]);
});
