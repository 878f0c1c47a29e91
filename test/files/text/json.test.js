// Our ways through JSON, against the language's own parser.
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { ROUNDS } from '../../fuzz/junk.js';
import { seededRandom } from '../../support/random.js';
import { converted } from '../formats/support.js';

const random = seededRandom(9);
const below = (n) => Math.floor(random() * n);
const pick = (items) => items[below(items.length)];
const several = (most, make) => Array.from({ length: below(most + 1) }, make);
const string = () => several(5, () => pick([...'"\\,[]{}:é😀 1e', '1234567890123456789'])).join('');
const number = () =>
  pick([
    () => below(1e4),
    () => Number(((random() - 0.5) * 10 ** below(11)).toFixed(below(10))),
    () => random() * 10 ** (below(60) - 30),
  ])() + 0;
const scalar = () => pick([string, number, number, () => pick([null, true, false])])();
const value = (depth) =>
  depth === 0 || random() < 0.5
    ? scalar()
    : pick([
        () => several(3, () => value(depth - 1)),
        () => Object.fromEntries(several(3, () => [`k${string()}`, value(depth - 1)])),
      ])();

const linesIn = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('a document gives the same rows, however it is cut', async () => {
  for (let round = 0; round < 150 * ROUNDS; round++) {
    const values = [0, ...several(6, () => 0)].map(() => value(3));
    const rows = values.map((v) => ({ lat: 1, lon: 2, v }));
    const features = values.map((v) => ({
      type: 'Feature',
      properties: { v },
      geometry: { type: 'Point', coordinates: [2, 1] },
    }));
    const whole = pick([
      rows,
      { a: string(), rows, b: [1] },
      { bbox: [1, 2], features, type: 'FeatureCollection' },
    ]);
    const input = JSON.stringify(whole, null, 1);
    const { text } = await converted({ to: 'mgrs', format: 'ndjson' }, input, 1 + below(40));
    expect(
      linesIn(text).map(({ v }) => v),
      input,
    ).toEqual(values);
  }
});

test('a long array under a wrapper is read as it comes, and a rival after it is refused', async () => {
  const rows = Array(12_000).fill({ lat: 1, lon: 2, note: 'n'.repeat(100) });
  const convert = (more) =>
    converted({ to: 'mgrs' }, JSON.stringify({ data: { rows, ...more } }), 1e5);
  expect((await convert({ tags: [{ a: 1 }] })).summary.converted).toBe(12_000);
  await expect(convert({ stops: [rows[0]] })).rejects.toThrow(/"stops".*options.rows/);
});

test('numbers come out as String writes them, in a run of like rows or out of one', async () => {
  const odd = ['47.0', '1.10', '100', '-0', '-0.0', '0.0', '0.0000001', '1e3', '1.5E-7', '0.50'];
  const tokens = Array.from({ length: 4000 }, () =>
    random() < 0.1 ? pick(odd) : String(number()),
  );
  const rows = tokens.map((token) => `{"lat": 1.5, "lon": 2, "v": ${token}}`);
  for (const input of [rows.join('\n'), `[${rows}]`]) {
    const { text } = await converted({ to: 'mgrs' }, input);
    expect(parse(text, { columns: true }).map(({ v }) => v)).toEqual(
      tokens.map((token) => String(Number(token))),
    );
  }
});

test('long numbers keep their digits, and a run of like rows hides no damage', async () => {
  const longs = ['9007199254740993', '-18446744073709551615', '0.1000000000000000055511', '1e999'];
  const row = (v) => `{"lat":1,"lon":2,"v":${v}}\n`;
  const input =
    row(1).repeat(100) + [...longs, `[${longs}]`, '01', '1.', '"a"b"', 2].map(row).join('');
  const { text, summary } = await converted({ to: 'mgrs', format: 'ndjson' }, input);
  for (const long of [...longs, `[${longs}]`]) expect(text).toContain(`"v":${long},"mgrs"`);
  expect(summary.badRows.map(({ line }) => line)).toEqual([106, 107, 108]);
});

test('a long feature is one feature, even if its type comes last', async () => {
  const coordinates = Array.from({ length: 70_000 }, (_, i) => [i / 1e4, 45.123456]);
  const input = JSON.stringify({ geometry: { coordinates, type: 'LineString' }, type: 'Feature' });
  const { summary } = await converted(
    { to: 'ecef', format: 'ndjson', columns: { height: false } },
    input,
  );
  expect(summary).toMatchObject({ converted: 70_000, bad: 0 });
});
