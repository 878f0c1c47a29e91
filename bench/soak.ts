// npm run soak: ten million small calls and ten thousand asynchronous ones, watching memory.
import { ecefToGeodetic, ecefToGeodeticAsync } from 'pelorus';
import { randomPositions } from './support/positions.js';

const STAGES = 10;
const MOST_GROWTH_MB = 10;

const small = randomPositions(16).ecef;
const large = randomPositions(40_000).ecef;
const out = ecefToGeodetic(small);
const resident: number[] = [];

for (let stage = 1; stage <= STAGES; stage++) {
  for (let call = 0; call < 1e6; call++) ecefToGeodetic(small, call % 100 ? { out } : undefined);
  for (let call = 0; call < 1e3; call++) await ecefToGeodeticAsync(large, { threads: 2 });
  globalThis.gc?.();
  await new Promise((resolve) => setTimeout(resolve, 100));
  resident.push(process.memoryUsage.rss() / 2 ** 20);
  console.log(
    `${stage} million small and ${stage},000 async calls: ${resident[stage - 1].toFixed(0)} MB`,
  );
}

// The allocator's high-water mark wanders, so compare the low points of the two halves.
const growth = Math.min(...resident.slice(STAGES / 2)) - Math.min(...resident.slice(1, STAGES / 2));
console.log(`Growth: ${growth.toFixed(1)} MB`);
if (growth > MOST_GROWTH_MB) process.exitCode = 1;
