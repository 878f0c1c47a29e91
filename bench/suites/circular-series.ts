// The wrapped normal's cdf, and means by window and by group, against plain loops.
import { groupedVectorMean, rollingVectorMean, wrappedNormal } from 'pelorus/circular';
import { onEachBackend, race } from '../support/race.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const COUNT = 4096;
const WINDOW = 60;
const DEGREE = Math.PI / 180;
const values = uniformColumn(COUNT, 0, 360, seededRandom(19));
const groups = Array.from(values, (_, i) => `station ${i % 50}`);
const out = new Float64Array(COUNT);

/** The Fourier series, to the same 1e-15, with its weights made beforehand. */
function plainCdf(mean: number, sd: number): () => void {
  const weights = Float64Array.from(
    { length: Math.ceil(8.3 / (sd * DEGREE)) },
    (_, k) => Math.exp(-0.5 * ((k + 1) * sd * DEGREE) ** 2) / (Math.PI * (k + 1)),
  );
  const start = weights.reduce(
    (sum, weight, k) => sum + weight * Math.sin((k + 1) * mean * DEGREE),
    0,
  );
  return () => {
    for (let i = 0; i < COUNT; i++) {
      let sum = start + values[i] / 360;
      for (let k = 0; k < weights.length; k++)
        sum += weights[k] * Math.sin((k + 1) * (values[i] - mean) * DEGREE);
      out[i] = sum;
    }
  };
}

/** Running sums, which drift and never recover from a NaN. */
function plainRolling(): Float64Array[] {
  const [direction, length] = [new Float64Array(COUNT), new Float64Array(COUNT)];
  for (let i = 0, x = 0, y = 0; i < COUNT; i++) {
    x += Math.cos(values[i] * DEGREE) - (i < WINDOW ? 0 : Math.cos(values[i - WINDOW] * DEGREE));
    y += Math.sin(values[i] * DEGREE) - (i < WINDOW ? 0 : Math.sin(values[i - WINDOW] * DEGREE));
    direction[i] = Math.atan2(y, x) / DEGREE;
    length[i] = Math.sqrt(x * x + y * y) / WINDOW;
  }
  return [direction, length];
}

function plainGrouped(): number[] {
  const sums = new Map<string, { x: number; y: number }>();
  for (let i = 0; i < COUNT; i++) {
    let sum = sums.get(groups[i]);
    if (!sum) sums.set(groups[i], (sum = { x: 0, y: 0 }));
    sum.x += Math.cos(values[i] * DEGREE);
    sum.y += Math.sin(values[i] * DEGREE);
  }
  return Array.from(sums.values(), ({ x, y }) => Math.atan2(y, x) / DEGREE);
}

export default async function circularSeries(): Promise<Table[]> {
  const tables: Table[] = [];
  for (const sd of [20, 90]) {
    const { cdf } = wrappedNormal({ mean: 350, sd });
    const ours = onEachBackend((backend) => ({ pelorus: () => cdf(values, { backend, out }) }));
    tables.push(
      await race(`Wrapped normal cdf, σ = ${sd}°`, 'value', COUNT, {
        ...ours,
        'plain loop': plainCdf(350, sd),
      }),
    );
  }
  return [
    ...tables,
    await race('Rolling vector mean', 'value', COUNT, {
      pelorus: () => rollingVectorMean(values, { window: WINDOW }),
      'plain loop': plainRolling,
    }),
    await race('Grouped vector mean', 'value', COUNT, {
      pelorus: () => groupedVectorMean(values, groups),
      'plain loop': plainGrouped,
    }),
  ];
}
