// Definitions and grids come from users: each gives a transformer that runs, or our own error.
import { readFileSync } from 'node:fs';
import { backends } from 'pelorus';
import { loadGrid, transformer } from 'pelorus/crs';
import { expect, test } from 'vitest';
import { dataTest, fixture } from '../support/data.js';
import { LONG_ISLAND_PRJ } from '../support/definitions.js';
import { ntv2 } from '../support/ntv2.js';
import { isOwnError } from '../support/own-error.js';
import { seededRandom } from '../support/random.js';
import { junk, pick, ROUNDS } from './junk.js';

const { maps, notations } = JSON.parse(readFileSync(fixture('crs-peers.json'), 'utf8'));
const random = seededRandom(26);
const below = (n) => Math.floor(random() * n);
const PLACES = { lat: [0, 90, -90, 45, 52, NaN], lon: [0, 180, -75, 175, 10, 1e300] };

/** How many of the transformers could be made. */
function tryEach(rounds, make) {
  let made = 0;
  for (let round = 0; round < rounds * ROUNDS; round++) {
    try {
      const { forward, inverse } = make();
      const backend = pick(random, backends());
      const { lat } = inverse(forward(PLACES, { backend }), { backend });
      expect(lat.every((x) => !(Math.abs(x) > 90.000001))).toBe(true);
      made++;
    } catch (error) {
      if (!isOwnError(error)) throw error;
    }
  }
  return made;
}

test('a damaged definition', () => {
  const texts = [LONG_ISLAND_PRJ, ...notations, ...notations, ...maps.map(({ to }) => to)];
  const pieces = [
    '',
    '0',
    '90',
    '-90',
    '1e308',
    '1e-320',
    'NaN',
    '[',
    ']',
    ',',
    '"',
    '+',
    '=',
    '__proto__',
    'constructor',
  ];
  const damaged = () => {
    const tokens = pick(random, texts).match(/[\w.-]+|[^]/g);
    for (let n = 1 + below(3); n > 0; n--)
      tokens[below(tokens.length)] = pick(random, below(2) ? pieces : tokens);
    return tokens.join('');
  };
  expect(
    tryEach(3000, () => transformer(4326, damaged(), { assumeSameDatum: true })),
  ).toBeGreaterThan(200);
});

test('PROJJSON with any value in any place', () => {
  const damaged = () => {
    const root = JSON.parse(
      pick(
        random,
        notations.filter((text) => text.startsWith('{')),
      ),
    );
    for (let parent = root; ;) {
      const key = pick(random, Object.keys(parent));
      if (typeof parent[key] === 'object' && below(4)) parent = parent[key];
      else return Object.assign(parent, { [key]: below(20) ? junk(random) : root }) && root;
    }
  };
  expect(tryEach(1500, () => transformer(4326, damaged()))).toBeGreaterThan(100);
});

const throughDamaged = (original) => () => {
  const bytes = Uint8Array.from(
    original.subarray(0, below(10) ? undefined : below(original.length)),
  );
  for (let n = 1 + below(3); n > 0; n--)
    bytes[below(below(4) ? 1500 : bytes.length)] = pick(random, [0, 1, 127, 255, below(256)]);
  return transformer(4326, '+proj=longlat +nadgrids=a', { grids: [loadGrid(bytes, 'a')] });
};

test('a damaged NTv2 grid', () => {
  const bytes = ntv2([
    { south: 44, west: 174, north: 46, east: 176, step: 0.5, shift: () => [1, 2] },
  ]);
  expect(tryEach(1000, throughDamaged(bytes))).toBeGreaterThan(100);
});

dataTest('a damaged GeoTIFF grid', (path) => {
  expect(
    tryEach(400, throughDamaged(readFileSync(path('grids/de_adv_BETA2007.tif')))),
  ).toBeGreaterThan(40);
});
