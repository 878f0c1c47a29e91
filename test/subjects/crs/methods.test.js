import { readFileSync } from 'node:fs';
import { backends } from 'pelorus';
import { transformer } from 'pelorus/crs';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../support/data.js';
import { uniform, worstApart, worstOnGround } from '../../support/ground.js';
import { seededRandom } from '../../support/random.js';

const { maps } = JSON.parse(readFileSync(fixture('crs-peers.json'), 'utf8'));
const GRID = ['easting', 'northing'];
const projectionOf = (to) => transformer(`+proj=longlat ${to.split(' ').at(-1)}`, to);
const columnsOf = (rows) => [0, 1, 2, 3].map((j) => rows.map((row) => row[j]));

describe.each(backends())('on %s', (backend) => {
  test.each(maps)('$to agrees with PROJ, and leads back', ({ to, rows }) => {
    const { forward, inverse } = projectionOf(to);
    const [lat, lon, easting, northing] = columnsOf(rows);
    expect(
      worstApart(forward({ lat, lon }, { backend }), { easting, northing }, GRID),
    ).toBeLessThan(1e-5);
    expect(worstOnGround(inverse({ easting, northing }, { backend }), { lat, lon })).toBeLessThan(
      1e-5,
    );

    const random = seededRandom(1);
    const among = (values) => uniform(random, 200, Math.min(...values), Math.max(...values));
    const places = { lat: among(lat), lon: among(lon) };
    expect(worstOnGround(inverse(forward(places, { backend }), { backend }), places)).toBeLessThan(
      1e-7,
    );
  });

  test.each([
    ['the far pole of a cone', 2154, -90, 0],
    ['a pole on Mercator', 3857, 90, 0],
    ['the far pole of a polar map', 3031, 90, 0],
    ['the antipode of an azimuthal map', 3035, -52, -170],
    ['a latitude of 100', 3035, 100, 0],
    ['a latitude of 100, with nothing to do', 4326, 100, 0],
  ])('%s has no image', (_, code, lat, lon) => {
    const image = transformer(4326, code).forward({ lat: [lat], lon: [lon] }, { backend });
    expect(Object.values(image).map(([x]) => x)).toEqual([NaN, NaN]);
  });

  test.each([
    ['beyond the rim of an equal-area map', 3035, 2e7, 2e7],
    ['in the gap of a cone', 2154, 7e5, 2e7],
    ['beyond the pole of Albers', 5070, 0, 9e6],
  ])('a position %s is nowhere', (_, code, easting, northing) => {
    const { lat } = transformer(code, 4326).forward(
      { easting: [easting], northing: [northing] },
      { backend },
    );
    expect(lat[0]).toBe(NaN);
  });

  test.each([
    [3031, -90],
    [3413, 90],
    [6931, 90],
    [2154, 90],
  ])('EPSG:%i takes its pole there and back', (code, lat) => {
    const { forward, inverse } = transformer(4326, code);
    const pole = { lat: [lat], lon: [0] };
    expect(worstOnGround(inverse(forward(pole, { backend }), { backend }), pole)).toBeLessThan(
      1e-7,
    );
  });
});

test('the west-orientated cone, which PROJ lacks, mirrors the usual one', () => {
  const place = { lat: 62.2, lon: -7 };
  const usual = transformer(4753, '+proj=lcc +lat_1=62 +lat_0=62 +lon_0=-9 +ellps=intl').forward(
    place,
  );
  const { easting, northing } = transformer(4753, 3173).forward(place);
  expect([easting, northing]).toBeNear([700_000 - usual.easting, 700_000 + usual.northing], 1e-8);
});
