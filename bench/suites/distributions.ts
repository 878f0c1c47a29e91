// 4,096 values in radians, with the output reused.
import {
  RADIANS,
  seededRandom,
  truncatedNormal,
  vonMises,
  wrappedNormal,
  wrappedTruncatedNormal,
} from 'pelorus/circular';
import { onEachBackend, race } from '../support/race.js';
import { uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const COUNT = 4096;
const TURN = 2 * Math.PI;
const MEAN = 2;
const random = seededRandom(5);
const xs = uniformColumn(COUNT, 0, TURN, random);
const out = new Float64Array(COUNT);

const [narrow, middling, wide] = [0.3, 1, 3].map((sd) =>
  wrappedNormal({ mean: MEAN, sd, range: RADIANS }),
);
const mises = vonMises({ mean: MEAN, kappa: 4, range: RADIANS });
const tail = truncatedNormal({ mean: 0, sd: 1, min: 30 });
const clipped = wrappedTruncatedNormal({ mean: 0, sd: 1, min: -2, max: 2, range: RADIANS });

function sevenGaussians(sd: number): void {
  const scale = 1 / (sd * Math.sqrt(TURN));
  const curvature = -0.5 / (sd * sd);
  for (let i = 0; i < COUNT; i++) {
    let sum = 0;
    for (let k = -3; k <= 3; k++) {
      const offset = xs[i] - MEAN + TURN * k;
      sum += Math.exp(curvature * offset * offset);
    }
    out[i] = scale * sum;
  }
}

function plainVonMises(kappa: number, peak: number): void {
  for (let i = 0; i < COUNT; i++) out[i] = peak * Math.exp(kappa * (Math.cos(xs[i] - MEAN) - 1));
}

function boxMuller(): void {
  for (let i = 0; i < COUNT; i++) {
    const x = MEAN + Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(TURN * Math.random());
    out[i] = x - TURN * Math.floor(x / TURN);
  }
}

function oneAtATime(): void {
  for (let i = 0; i < COUNT; i++) out[i] = middling.pdf(xs[i]);
}

export default async function distributions(): Promise<Table[]> {
  const peak = mises.pdf(MEAN);
  return [
    await race('The wrapped normal distribution, 4,096 values', 'value', COUNT, {
      ...onEachBackend((backend) => ({
        'pdf, σ = 1': () => middling.pdf(xs, { backend, out }),
        'pdf, σ = 3': () => wide.pdf(xs, { backend, out }),
        'pdf to 1e-10, σ = 0.3': () => narrow.pdf(xs, { backend, out, accuracy: 1e-10 }),
        'logPdf, σ = 1': () => middling.logPdf(xs, { backend, out }),
      })),
      'pdf, σ = 1, one at a time': oneAtATime,
      'cdf, σ = 1': () => middling.cdf(xs, { out }),
      'seven Gaussians in JavaScript': () => sevenGaussians(middling.sd),
    }),
    await race('The von Mises density, 4,096 values', 'value', COUNT, {
      ...onEachBackend((backend) => ({ pdf: () => mises.pdf(xs, { backend, out }) })),
      'Math.exp and Math.cos': () => plainVonMises(mises.kappa, peak),
    }),
    await race('Seeded sampling, 4,096 values', 'value', COUNT, {
      wrappedNormal: () => middling.sample(COUNT, { seed: 1, out }),
      'wrappedNormal, from a function': () => middling.sample(COUNT, { random, out }),
      'truncatedNormal, beyond 30 σ': () => tail.sample(COUNT, { seed: 1, out }),
      wrappedTruncatedNormal: () => clipped.sample(COUNT, { seed: 1, out }),
      vonMises: () => mises.sample(COUNT, { seed: 1, out }),
      'Box-Muller on Math.random': boxMuller,
    }),
  ];
}
