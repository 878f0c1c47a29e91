// ecefToGeodetic on each back end, over the same 4,096 positions.
import { backends, ecefToGeodetic, geodeticToEcef, type Backend } from 'pelorus';

const COUNT = 4096;
const ROUNDS = 12;
// A browser's clock may tick only once a millisecond.
const ROUND_MILLISECONDS = 30;

const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Nanoseconds a point in each one's best round. */
export async function race(): Promise<Map<Backend, number>> {
  const column = (at: (i: number) => number): Float64Array =>
    Float64Array.from({ length: COUNT }, (_, i) => at(i));
  // Scattered over the globe in no order, by steps that never repeat.
  const out = {
    lat: column((i) => (Math.asin(((i * Math.SQRT2) % 2) - 1) * 180) / Math.PI),
    lon: column((i) => (i * 137.508) % 360),
    height: column((i) => i),
  };
  const ecef = geodeticToEcef(out);
  const best = new Map<Backend, number>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const backend of backends()) {
      await nextTurn();
      const start = performance.now();
      let points = 0;
      for (; performance.now() - start < ROUND_MILLISECONDS; points += COUNT)
        ecefToGeodetic(ecef, { backend, out });
      const ns = (1e6 * (performance.now() - start)) / points;
      best.set(backend, Math.min(ns, best.get(backend) ?? Infinity));
    }
  }
  return best;
}
