/** Seeded doubles in [0, 1), from Park and Miller's generator: enough to scatter test points. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function uniformColumn(
  length: number,
  low: number,
  high: number,
  random: () => number,
): Float64Array {
  return new Float64Array(length).map(() => low + (high - low) * random());
}
