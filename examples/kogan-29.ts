// Reruns Kogan's §29: does the exact mean or the vector mean better estimate a direction from noisy
// readings? Prints where the vector mean overtakes, and draws the errors if given a file.
//   npx tsx examples/kogan-29.ts [--trials 50000] [--svg docs/charts/kogan-29.svg]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import {
  means,
  seededRandom,
  signedDistance,
  vectorMean,
  wrappedNormal,
  wrappedTruncatedNormal,
  type Sampler,
} from 'pelorus/circular';
import { chart, type Line } from './line-chart.js';

const { values: flags } = parseArgs({
  options: { trials: { type: 'string', default: '2000' }, svg: { type: 'string' } },
});
const trials = Number(flags.trials);
if (!(Number.isInteger(trials) && trials > 0)) throw new RangeError('--trials takes a count');

const TRUTH = 350;
const SIGMAS = [1, ...Array.from({ length: 20 }, (_, i) => 5 * (i + 1))];

const normal = (sd: number): Sampler => wrappedNormal({ mean: TRUTH, sd }).sample;
const truncated = (sd: number): Sampler =>
  wrappedTruncatedNormal({ mean: TRUTH, sd, min: TRUTH - 45, max: TRUTH + 45 }).sample;

/** The RMS error of each estimate. Every σ starts from the same seed, which smooths the curves. */
function errors(sample: Sampler, count: number): { exact: number; vector: number } {
  const options = { random: seededRandom(29), out: new Float64Array(count) };
  let [exact, vector] = [0, 0];
  // Short trials are cheap, and their errors have long tails.
  const runs = count < 100 ? Math.max(trials, 20_000) : trials;
  for (let trial = 0; trial < runs; trial++) {
    const readings = sample(count, options);
    exact += signedDistance(TRUTH, means(readings)[0]) ** 2;
    vector += signedDistance(TRUTH, vectorMean(readings).direction) ** 2;
  }
  return { exact: Math.sqrt(exact / runs), vector: Math.sqrt(vector / runs) };
}

/** The σ at which a ratio falls through 1 to stay. */
function crossing(ratios: readonly number[]): number | undefined {
  const i = ratios.map((ratio) => ratio >= 1).lastIndexOf(true);
  if (i < 0 || i === ratios.length - 1) return undefined;
  return SIGMAS[i] + ((SIGMAS[i + 1] - SIGMAS[i]) * (ratios[i] - 1)) / (ratios[i] - ratios[i + 1]);
}

const experiments = [
  { name: 'Wrapped normal, 1,000 readings', noise: normal, count: 1000, colour: '#009e73' },
  { name: 'Wrapped normal, 10 readings', noise: normal, count: 10, colour: '#cc79a7' },
  { name: 'Truncated to ±45°, 1,000 readings', noise: truncated, count: 1000, colour: '#555555' },
].map(({ name, noise, count, colour }) => {
  const results = SIGMAS.map((sd) => errors(noise(sd), count));
  const ratios = results.map(({ exact, vector }) => vector / exact);
  const at = crossing(ratios);
  console.log(
    `${name}: the vector mean ${at ? `overtakes at σ = ${at.toFixed(1)}°` : 'never overtakes'}`,
  );
  const mark: Line['mark'] = at ? { x: at, y: 1, text: `${at.toFixed(0)}°` } : undefined;
  return { results, line: { name, colour, xs: SIGMAS, ys: ratios, mark } };
});

if (flags.svg) {
  const [{ results }] = experiments;
  const x = { title: 'σ of the noise, degrees', ticks: [0, 20, 40, 60, 80, 100] };
  const svg = chart(
    `Estimating a direction from noisy readings, ${trials.toLocaleString('en-US')} trials a point`,
    [
      {
        x,
        y: { title: 'RMS error, degrees: wrapped normal, 1,000 readings', ticks: [0, 2, 4, 6, 8] },
        lines: [
          { name: 'Exact mean', colour: '#0072b2', xs: SIGMAS, ys: results.map((r) => r.exact) },
          { name: 'Vector mean', colour: '#d55e00', xs: SIGMAS, ys: results.map((r) => r.vector) },
        ],
      },
      {
        x,
        y: {
          title: 'Vector error ÷ exact error: above 1, the exact mean wins',
          ticks: [0.85, 0.9, 0.95, 1, 1.05, 1.1],
        },
        lines: experiments.map(({ line }) => line),
      },
    ],
  );
  writeFileSync(flags.svg, svg);
}
