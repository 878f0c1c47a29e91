// Circular values and statistics, against the loops that one would write without a library.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { mean, median, signedDistance, vectorMean, wrap } from 'pelorus/circular';
import { DIRECTIONS, speeds } from '../support/directions.js';
import { measure } from '../support/measure.js';
import { onEachBackend, race } from '../support/race.js';
import { figure, type Table, type TextTable } from '../support/report.js';

const SMALL = 4096;
const MILLION = 1_000_000;
const USUAL = 'spread 60°';
const SHAPES = Object.keys(DIRECTIONS);
const STATISTICS = { mean, median, vectorMean };
const NAMES = Object.keys(STATISTICS);

function plainVectorMean(values: Float64Array): number {
  let x = 0;
  let y = 0;
  for (let i = 0; i < values.length; i++) {
    const angle = values[i] * (Math.PI / 180);
    x += Math.cos(angle);
    y += Math.sin(angle);
  }
  return Math.atan2(y, x);
}

function vectorMeans(): Promise<Table> {
  const [values, weights] = [DIRECTIONS[USUAL](SMALL), speeds(SMALL)];
  const tight = DIRECTIONS['spread 0.001°'](SMALL);
  return race('The vector mean of 4,096 values', 'value', SMALL, {
    ...onEachBackend((backend) => ({
      vectorMean: () => vectorMean(values, { backend }),
      'with weights': () => vectorMean(values, { backend, weights }),
      'of a tight cluster': () => vectorMean(tight, { backend }),
    })),
    'Math.sin and Math.cos': () => plainVectorMean(values),
  });
}

function exactAverages(): Promise<Table> {
  const [values, weights] = [DIRECTIONS[USUAL](MILLION), speeds(MILLION)];
  const copy = new Float64Array(MILLION);
  return race('The exact mean and median of a million values', 'value', MILLION, {
    ...onEachBackend((backend) => ({
      mean: () => mean(values, { backend }),
      median: () => median(values, { backend }),
      'mean with weights': () => mean(values, { backend, weights }),
      'median with weights': () => median(values, { backend, weights }),
    })),
    'Float64Array sort': () => (copy.set(values), copy.sort()),
  });
}

function columns(): Promise<Table> {
  const values = DIRECTIONS.uniform(SMALL).map((x) => 2 * x - 180);
  const [others, out] = [DIRECTIONS[USUAL](SMALL), new Float64Array(SMALL)];
  return race('Wrapping and distances, 4,096 values', 'value', SMALL, {
    ...onEachBackend((backend) => ({
      wrap: () => wrap(values, { backend, out }),
      signedDistance: () => signedDistance(values, others, { backend, out }),
    })),
    'wrap, one at a time': () => {
      for (let i = 0; i < SMALL; i++) out[i] = wrap(values[i]);
    },
    '(x % 360 + 360) % 360': () => {
      for (let i = 0; i < SMALL; i++) out[i] = ((values[i] % 360) + 360) % 360;
    },
  });
}

/** Nanoseconds a value for each statistic, on each column. */
async function timesOn(data: readonly Float64Array[]): Promise<number[][]> {
  const cases = data.flatMap((values, i) =>
    Object.entries(STATISTICS).map(([name, statistic]) => ({
      name: `${name} ${i}`,
      items: values.length,
      run: () => statistic(values),
    })),
  );
  const times = await measure(cases);
  return data.map((_, i) => NAMES.map((name) => times.get(`${name} ${i}`) ?? NaN));
}

async function byShape(): Promise<TextTable> {
  const times = await timesOn(SHAPES.map((shape) => DIRECTIONS[shape](MILLION)));
  return {
    title: 'A million values by their shape, ns per value',
    header: ['', ...NAMES],
    body: SHAPES.map((shape, i) => [shape, ...times[i].map(figure)]),
  };
}

async function bySize(): Promise<TextTable> {
  const counts = [10, 100, 1000, 1e4, 1e5, 1e6, 1e7];
  const times = await timesOn(counts.map(DIRECTIONS[USUAL]));
  const cell = (i: number, j: number): string =>
    figure(times[i][j]) + (i > 0 ? ` (× ${figure((10 * times[i][j]) / times[i - 1][j])})` : '');
  return {
    title: 'By size: ns per value, and the time of a call over that in the row above',
    header: ['Values', ...NAMES],
    body: counts.map((count, i) => [figure(count), ...NAMES.map((_, j) => cell(i, j))]),
  };
}

function memory(): TextTable {
  const script = fileURLToPath(new URL('../support/circular-memory.ts', import.meta.url));
  const peak = (name: string, shape: string): string =>
    Number(execFileSync(process.execPath, [...process.execArgv, script, name, shape])).toFixed(2);
  return {
    title: 'Working memory for ten million values, in sizes of the input',
    header: ['', ...NAMES],
    body: SHAPES.map((shape) => [shape, ...NAMES.map((name) => peak(name, shape))]),
  };
}

export default async function circular(): Promise<(Table | TextTable)[]> {
  // First, because a child's peak starts from the size of its parent.
  const peaks = memory();
  return [
    await vectorMeans(),
    await exactAverages(),
    await byShape(),
    await bySize(),
    peaks,
    await columns(),
  ];
}
