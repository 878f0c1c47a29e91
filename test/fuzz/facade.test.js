// Records the calls that the documentation makes, then repeats each with its arguments spoilt.
import { expect, test } from 'vitest';
import { runExamples, sourceExamples } from '../support/examples.js';
import { seededRandom } from '../support/random.js';
import { detach, junk, oddColumn, pick, ROUNDS } from './junk.js';

// These take up to seconds to fit a polynomial, and reach the addon only through what they return.
const FITTERS = ['designConverter', 'nilssonConverter', 'remez'];

const isRecord = (value) =>
  value !== null && typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype;
const calls = [];

function recording(value, name) {
  if (isRecord(value) && Object.values(value).some((member) => typeof member === 'function')) {
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [key, recording(member, `${name}.${key}`)]),
    );
  }
  if (typeof value !== 'function') return value;
  return new Proxy(value, {
    apply(target, self, args) {
      if (!FITTERS.includes(name))
        calls.push([name, (...spoilt) => target.apply(self, spoilt), args]);
      return recording(target.apply(self, args), `${name}()`);
    },
  });
}

for (const { blocks, scope } of await sourceExamples()) {
  const recorded = Object.fromEntries(
    Object.entries(scope).map(([name, value]) => [name, recording(value, name)]),
  );
  for (const block of blocks) await runExamples([block], recorded);
}

function spoil(random, value, length, made) {
  const track = (column) => (column.buffer instanceof ArrayBuffer && made.push(column), column);
  if (random() < 0.08) return junk(random);
  if (typeof value === 'number')
    return length >= 0 && random() < 0.8 ? track(oddColumn(random, length)) : value;
  if (Array.isArray(value) || value instanceof Float64Array) {
    return random() < 0.3 ? value : track(oddColumn(random, value.length * Math.max(length, 1)));
  }
  if (!isRecord(value)) return value;
  const record = {};
  for (const [key, member] of Object.entries(value)) {
    const spoilt = spoil(random, member, length, made);
    const treacherous = random() < 0.05;
    const get = () => (treacherous && made.splice(0).forEach(detach), spoilt);
    Object.defineProperty(record, key, { enumerable: true, get });
  }
  return record;
}

test('the documentation makes calls to spoil', () => {
  expect(calls.map(([name]) => name)).toContain('ecefToGeodetic');
});

test.each(calls)('%s gives a result or an error', async (name, call, args) => {
  const random = seededRandom(name.length);
  for (let round = 0; round < 60 * ROUNDS; round++) {
    const made = [];
    const length = pick(random, [-1, -1, 0, 1, 5, 40]);
    const spoilt = args.map((value) => spoil(random, value, length, made));
    if (random() < 0.3)
      spoilt.push({ out: random() < 0.5 ? junk(random) : pick(random, [...made, ...spoilt]) });
    try {
      await call(...spoilt);
    } catch (error) {
      expect(error).toBeInstanceOf(Error);
    }
  }
});
