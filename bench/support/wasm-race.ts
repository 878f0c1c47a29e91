// The race that suites/wasm.ts runs in Node and, bundled, in Chromium.
import 'pelorus/wasm';
import projector from 'ecef-projector';
import { ecefToGeodetic } from 'pelorus';
import { randomPositions } from './positions.js';
import type { Row } from './report.js';

const ROUNDS = 60;
// A browser's clock ticks every tenth of a millisecond.
const ROUND_MILLISECONDS = 10;
const POINTS_A_LOOK = 4096;

/** Nanoseconds a point in each one's best round, since noise only ever adds time. */
export function race(count: number): Row[] {
  const { ecef, geodetic: out } = randomPositions(count);
  const runs = {
    'pelorus, wasm': () => ecefToGeodetic(ecef, { out, backend: 'wasm' }),
    'pelorus, typescript': () => ecefToGeodetic(ecef, { out, backend: 'typescript' }),
    'ecef-projector'(): void {
      for (let i = 0; i < count; i++) {
        const point = projector.unproject(ecef.x[i], ecef.y[i], ecef.z[i]);
        out.lat[i] = point[0];
        out.lon[i] = point[1];
        out.height[i] = point[2];
      }
    },
  };
  const rows = Object.keys(runs).map((name) => ({ name, ns: Infinity }));
  for (let round = 0; round < ROUNDS; round++) {
    Object.values(runs).forEach((run, i) => {
      const start = performance.now();
      let points = 0;
      while (performance.now() - start < ROUND_MILLISECONDS)
        for (const end = points + POINTS_A_LOOK; points < end; points += count) run();
      rows[i].ns = Math.min(rows[i].ns, (1e6 * (performance.now() - start)) / points);
    });
  }
  return rows;
}
