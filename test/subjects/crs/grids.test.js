import { readFileSync } from 'node:fs';
import { backends } from 'pelorus';
import { loadGrid, transformer } from 'pelorus/crs';
import { describe, expect, test } from 'vitest';
import { dataTest, fixture } from '../../support/data.js';
import { worstApart, worstOnGround } from '../../support/ground.js';
import { ntv2 } from '../../support/ntv2.js';

const peers = JSON.parse(readFileSync(fixture('crs-peers.json'), 'utf8'));
const OSTN15 = 'uk_os_OSTN15_NTv2_OSGBtoETRS.tif';
const columnsOf = (rows) => [0, 1, 2, 3].map((j) => rows.map((row) => row[j]));
const through = (...grids) =>
  transformer(`+proj=longlat +ellps=GRS80 +nadgrids=${grids.map(({ name }) => name)}`, 4326, {
    grids,
  });

// Bilinear interpolation gives a plane back exactly.
const plane = (lat, lon) => [lat / 4 - lon / 8, lon / 2];
const PARENT = { south: 40, west: 170, north: 50, east: 190, step: 1, shift: plane };
const CHILD = {
  south: 42,
  west: 172,
  north: 44,
  east: 174,
  step: 0.5,
  shift: () => [8, 90],
  parent: 'G0',
};

describe.each(backends())('on %s', (backend) => {
  for (const { name, rows } of peers.grids) {
    dataTest(`${name} agrees with PROJ, and has a true inverse`, (path) => {
      const { forward, inverse } = through(loadGrid(readFileSync(path(`grids/${name}`)), name));
      const [lat, lon, toLon, toLat] = columnsOf(rows);
      const shifted = forward({ lat, lon }, { backend });
      expect(worstOnGround(shifted, { lat: toLat, lon: toLon })).toBeLessThan(2e-5);
      expect(worstOnGround(inverse(shifted, { backend }), { lat, lon })).toBeLessThan(1e-7);
    });
  }

  dataTest("Ordnance Survey's grid takes the National Grid to ETRS89", (path) => {
    const grids = [loadGrid(readFileSync(path(`grids/${OSTN15}`)), `grids/${OSTN15}`)];
    const { forward, inverse, accuracy, missingGrids } = transformer(27700, 4258, { grids });
    const [northing, easting, lon, lat] = columnsOf(peers.nationalGrid);
    expect([accuracy, missingGrids]).toEqual([0.03, []]);
    expect(worstOnGround(forward({ easting, northing }, { backend }), { lat, lon })).toBeLessThan(
      1e-5,
    );
    expect(
      worstApart(inverse({ lat, lon }, { backend }), { easting, northing }, [
        'easting',
        'northing',
      ]),
    ).toBeLessThan(1e-5);
  });

  test.each([true, false])(
    'the finest subgrid serves, across longitude 180 too (little-endian: %s)',
    (isLittle) => {
      const { forward } = through(loadGrid(ntv2([PARENT, CHILD], isLittle), 'a.gsb'));
      const { lat, lon } = forward(
        { lat: [45.25, 45.25, 43, 40, 39.9, 45], lon: [175.5, -175.5, 173, 170, 175, 0] },
        { backend },
      );
      const expected = [
        [45.25, 175.5, plane(45.25, 175.5)],
        [45.25, -175.5, plane(45.25, 184.5)],
        [43, 173, [8, 90]],
        [40, 170, plane(40, 170)],
      ];
      expected.forEach(([north, east, [up, across]], i) =>
        expect([lat[i], lon[i]]).toBeNear([north + up / 3600, east + across / 3600], 1e-12),
      );
      expect([...lat.slice(4), ...lon.slice(4)]).toEqual([NaN, NaN, NaN, NaN]);
    },
  );

  test('of several files, the first that covers a point serves', () => {
    const [small, large] = [CHILD, PARENT].map((subgrid, i) =>
      loadGrid(ntv2([subgrid]), `${i}.gsb`),
    );
    const place = { lat: [43], lon: [173] };
    expect(through(small, large).forward(place, { backend }).lat).toBeNear([43 + 8 / 3600], 1e-12);
    expect(through(large, small).forward(place, { backend }).lat).toBeNear(
      [43 + plane(43, 173)[0] / 3600],
      1e-12,
    );
  });
});

test('without its grid, the National Grid is good to metres, and names the file', () => {
  const { accuracy, missingGrids } = transformer(27700, 4258);
  expect(accuracy).toBeGreaterThanOrEqual(2);
  expect(accuracy).toBeLessThan(5);
  expect(missingGrids[0]).toBe(OSTN15);
  expect(() => transformer(27700, 4258, { route: 7709 })).toThrow(OSTN15);
});

test('a damaged grid is refused by name', () => {
  const bytes = ntv2([PARENT]);
  expect(() => loadGrid(bytes.subarray(0, 1000), 'a.gsb')).toThrow(/a\.gsb is truncated/);
  expect(() => loadGrid(Buffer.from('<html>Not found</html>'), 'a.tif')).toThrow(
    /a\.tif is neither/,
  );
  // A million rows are declared, and none is there.
  const huge = Buffer.from(bytes);
  huge.writeDoubleLE(0.036, 19 * 16 + 8);
  huge.writeInt32LE(21 * 1_000_001, 21 * 16 + 8);
  expect(() => loadGrid(huge, 'a.gsb')).toThrow(/truncated/);
});
