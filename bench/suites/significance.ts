// How exact each p is: among samples for which the null hypothesis holds, the share with a p at or
// below a level should be that level.
import { kuiperTest, rayleighTest, watsonTwoSampleTest } from 'pelorus/circular';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { TextTable } from '../support/report.js';

const TRIALS = 200000;
const LEVELS = [0.05, 0.01, 0.001];
const random = seededRandom(19);
const draw = (count: number): Float64Array => uniformColumn(count, 0, 360, random);

const TESTS: Record<string, (count: number) => number> = {
  Rayleigh: (count) => rayleighTest(draw(count)).p,
  Kuiper: (count) => kuiperTest(draw(count)).p,
  Watson: (count) => watsonTwoSampleTest(draw(count), draw(count)).p,
};

function rowOf(name: string, count: number): string[] {
  const ps = new Float64Array(TRIALS).map(() => TESTS[name](count)).sort();
  // Watson's statistic takes few values in a small sample, so the last of each run counts.
  const worst = ps.reduce(
    (most, p, i) => (ps[i + 1] - p < 1e-9 ? most : Math.max(most, Math.abs((i + 1) / TRIALS - p))),
    0,
  );
  const shares = LEVELS.map((level) => ps.findIndex((p) => p > level) / TRIALS);
  return [name, String(count), worst.toFixed(3), ...shares.map((share) => share.toFixed(4))];
}

export default async function significance(): Promise<TextTable[]> {
  const body = Object.keys(TESTS).flatMap((name) =>
    [5, 10, 30, 100].map((count) => rowOf(name, count)),
  );
  const header = [
    '',
    'Values in a sample',
    'Largest error of p',
    ...LEVELS.map((level) => `Share with p ≤ ${level}`),
  ];
  return [{ title: 'p-values in 200,000 trials of the null hypothesis', header, body }];
}
