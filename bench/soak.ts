// npm run soak: ten million small calls and ten thousand asynchronous ones, watching memory.
import { ecefToGeodetic, ecefToGeodeticAsync } from 'pelorus';
import { randomPositions } from './support/positions.js';

const STAGES = 10;
const MOST_GROWTH_MB = { live: 2, peak: 10 };

const small = randomPositions(16).ecef;
const large = randomPositions(40_000).ecef;
const out = ecefToGeodetic(small);
// Resident memory wanders with the allocator's mood, so it is its peak that must level off.
const stages: (typeof MOST_GROWTH_MB)[] = [];

for (let stage = 1; stage <= STAGES; stage++) {
  for (let call = 0; call < 1e6; call++) ecefToGeodetic(small, call % 100 ? { out } : undefined);
  for (let call = 0; call < 1e3; call++) await ecefToGeodeticAsync(large, { threads: 2 });
  globalThis.gc?.();
  await new Promise((resolve) => setTimeout(resolve, 100));
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  const [live, peak] = [(heapUsed + external) / 2 ** 20, process.resourceUsage().maxRSS / 2 ** 10];
  stages.push({ live, peak });
  console.log(
    `${stage} million small and ${stage},000 async calls: ${live.toFixed(1)} MB live, ${peak.toFixed(0)} MB at the peak`,
  );
}

for (const kind of ['live', 'peak'] as const) {
  const growth = stages[STAGES - 1][kind] - stages[1][kind];
  console.log(`Growth since the second stage, ${kind}: ${growth.toFixed(1)} MB`);
  if (growth > MOST_GROWTH_MB[kind]) process.exitCode = 1;
}
