// Calls the addon directly. A crash or a hang fails the run, and CI repeats it under sanitizers.
import { expect, test } from 'vitest';
import { DEGREES } from '../../dist/math/index.js';
import { loadAddon } from '../../dist/runtime/engines/load-addon.js';
import { STAGE_LENGTH } from '../../dist/runtime/engines/stage.js';
import { readGeometry } from '../../dist/subjects/navigation/index.js';
import {
  NEAREST,
  NEAREST_ON_PATH,
  NEIGHBORS,
  pathTable,
  pointQuery,
  pointTable,
  ringTable,
} from '../../dist/subjects/navigation/search/index.js';
import { RINGS } from '../../dist/subjects/navigation/search/ring-search.js';
import { seededRandom } from '../support/random.js';
import { junk, oddColumn, oddNumber, pick, ROUNDS } from './junk.js';

const addon = loadAddon();
const targets = addon.targets.flatMap(({ obstacle }, index) => (obstacle ? [] : index));
const SHARED = 1;

function validCall(random, index, kind) {
  const { parameterCount, inputs, outputs } = addon.kernels[index];
  const count = random() < 0.03 ? 2100 : pick(random, [0, 1, 2, 7, 24, 33, 100]);
  const parameters = new Float64Array(parameterCount).map(() => oddNumber(random));
  const operands = [...inputs, ...outputs].map(({ perRow, fixed }) =>
    oddColumn(random, perRow * count + fixed, kind),
  );
  return [pick(random, targets), index, false, count, parameters, ...operands];
}

function corrupt(random, call) {
  const [at, other] = [0, 1].map(() => Math.floor(random() * call.length));
  const { inputs, outputs } = addon.kernels[call[1]];
  return pick(random, [
    () => call.with(at, junk(random)),
    () => call.with(at, junk(random)),
    () => call.with(at, call[other]),
    () => call.slice(0, at),
    () => [...call, ...Array(at * 3).fill(call.at(-1))],
    () => [
      ...call.slice(0, 5).with(2, true),
      ...[inputs, outputs].map(({ length }) => oddColumn(random, length * call[3])),
    ],
  ])();
}

const isRefusal = (error) => error instanceof TypeError || error instanceof RangeError;

test.each(addon.kernels.map(({ name }, index) => [name, index]))('%s', async (_, index) => {
  const random = seededRandom(index);
  let refused = 0;
  const countRefusal = (error) => {
    if (!isRefusal(error)) throw error;
    refused++;
  };
  for (let round = 0; round < 40 * ROUNDS; round++) {
    const call = validCall(random, index);
    expect(addon.run(...call)).toBeUndefined();
    try {
      addon.run(...corrupt(random, call));
    } catch (error) {
      countRefusal(error);
    }
    if (round % 8) continue;
    const shared = validCall(random, index, SHARED);
    await addon.runAsync(...shared);
    await addon.runAsync(...corrupt(random, shared)).catch(countRefusal);
  }
  expect(refused).toBeGreaterThan(0);
});

test('a table is read only within its length, whatever the parameters say of it', () => {
  const random = seededRandom(5);
  const index = addon.kernels.findIndex(({ name }) => name === 'geoid.undulation');
  const any = (most) => (random() < 0.2 ? oddNumber(random) : Math.floor(random() * most));
  let found = 0;
  for (let round = 0; round < 500 * ROUNDS; round++) {
    const parameters = new Float64Array(addon.kernels[index].parameterCount);
    parameters.set([-any(5), any(5), any(12), any(12), any(3), any(3), 1]);
    const [lat, lon, out] = [0, 1, 2].map(() => Float64Array.from({ length: 30 }, () => any(8)));
    const table = new Float32Array(Math.floor(random() * 200)).fill(7);
    addon.run(pick(random, targets), index, false, 30, parameters, lat, lon, out, table);
    const answers = out.filter((x) => !Number.isNaN(x));
    expect(answers).toBeNear(
      answers.map(() => 7),
      1e-9,
    );
    found += answers.length;
  }
  expect(found).toBeGreaterThan(100);
});

test('a search stays within its table and ends, whatever that holds', () => {
  const random = seededRandom(6);
  const lat = Float64Array.from({ length: 200 }, () => 20 * random());
  const lon = lat.map(() => 20 * random());
  const positions = Array.from(lat, (y, i) => [lon[i], y]);
  const coordinates = [0, 40, 80, 120, 160].map((i) => [positions.slice(i, i + 40)]);
  const vertices = readGeometry('rings', { type: 'MultiPolygon', coordinates }, 'Polygon', DEGREES);
  const near = pointQuery(pointTable(vertices, DEGREES), {}, 3e5, 1);
  const searches = [
    [NEAREST.kernel(near, []), near],
    [NEIGHBORS, { ...near, limit: 5 }],
    [NEAREST_ON_PATH.kernel, { ...near, ...pathTable(vertices, DEGREES) }],
    ...[true, false].map((isStraight) => [RINGS, ringTable(vertices, isStraight, {})]),
  ];
  for (const [{ name, struct }, given] of searches) {
    const index = addon.kernels.findIndex((kernel) => kernel.name === name);
    const { inputs, outputs } = addon.kernels[index];
    const limits = [-90, 90, -90, 90, -180, 180, -180, 180];
    let answered = 0;
    for (let round = 0; round < 200 * ROUNDS; round++) {
      const parameters = Float64Array.of(
        ...Object.keys(struct).map((key) => given[key]),
        ...limits,
      );
      const doubles = given.doubles.slice();
      for (let i = 0; i < round % 10; i++) {
        const array = random() < 0.05 ? parameters : doubles;
        // The nodes and their offsets come first.
        const at = Math.floor(random() ** 2 * array.length);
        array[at] = random() < 0.3 ? oddNumber(random) : Math.floor(random() * 300) - 20;
      }
      const length = round % 7 === 6 ? Math.floor(random() * 2 * doubles.length) : undefined;
      const table = new Float32Array(doubles.buffer).slice(0, length);
      const results = outputs.map(({ perRow }) => new Float64Array(200 * perRow));
      const queries = inputs.map((_, i) => (i ? lat : lon));
      addon.run(
        pick(random, targets),
        index,
        false,
        200,
        parameters,
        ...queries,
        ...results,
        table,
      );
      answered += results[0].some((x) => x > 0);
    }
    expect(answered, name).toBeGreaterThan(20);
  }
});

test('memory that could be taken away never reaches the thread pool', async () => {
  await expect(addon.runAsync(...validCall(seededRandom(1), 0, 0))).rejects.toThrow(
    /SharedArrayBuffer/,
  );
});

test('a stage runs or is refused, whatever it holds', () => {
  expect(() => addon.bind(new Float64Array(STAGE_LENGTH))).toThrow(/SharedArrayBuffer/);
  expect(() => addon.bind(new Float64Array(new SharedArrayBuffer(64)))).toThrow(/whole stage/);
  const random = seededRandom(3);
  const stage = new Float64Array(new SharedArrayBuffer(8 * STAGE_LENGTH));
  const run = addon.bind(stage);
  let ran = 0;
  for (let round = 0; round < 2000 * ROUNDS; round++) {
    if (round % 50 === 0) stage.set(oddColumn(random, STAGE_LENGTH));
    const upTo = (most) => (random() < 0.1 ? oddNumber(random) : Math.floor(random() * most));
    stage.set([pick(random, targets), upTo(addon.kernels.length), upTo(400), upTo(50), upTo(50)]);
    try {
      run();
      ran++;
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }
  expect(ran).toBeGreaterThan(200);
});
