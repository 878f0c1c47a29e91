// npm run soak: ten million small calls and forty thousand asynchronous ones, watching resident
// memory. Nothing forces a collection, since nothing does in a server.
import { ecefToGeodetic, ecefToGeodeticAsync } from 'pelorus';
import { randomPositions } from './support/positions.js';

const STAGES = 10;
const MOST_MB = 150;
const MOST_GROWTH_MB = 10;

const small = randomPositions(16);
const large = randomPositions(32_768);
// Resident memory wanders with the allocator's mood, so it is its peak that must level off.
const peaks: number[] = [];

for (let stage = 1; stage <= STAGES; stage++) {
  for (let call = 0; call < 1e6; call++)
    ecefToGeodetic(small.ecef, call % 100 ? { out: small.geodetic } : undefined);
  for (let call = 0; call < 2000; call++)
    await ecefToGeodeticAsync(large.ecef, { out: large.geodetic });
  await Promise.all(
    Array.from({ length: 2000 }, () => ecefToGeodeticAsync(small.ecef, { threads: 1024 })),
  );
  peaks.push(process.resourceUsage().maxRSS / 2 ** 10);
  console.log(`Stage ${stage}: ${peaks[stage - 1].toFixed(0)} MB resident at the peak`);
}

const growth = peaks[STAGES - 1] - peaks[STAGES / 2 - 1];
console.log(`Growth in the second half: ${growth.toFixed(1)} MB`);
if (growth > MOST_GROWTH_MB || peaks[STAGES - 1] > MOST_MB) process.exitCode = 1;
