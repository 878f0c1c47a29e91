import benny from 'benny';

export interface Case {
  readonly name: string;
  /** How many points, rotations or values one run handles. */
  readonly items: number;
  readonly run: () => unknown;
}

const ROUNDS = 6;

/**
 * Nanoseconds an item for each case. Noise only ever adds time, so this is the fastest sample of
 * several rounds, and each round visits every case so that a slow spell cannot favour one.
 */
export async function measure(
  cases: readonly Case[],
  rounds = ROUNDS,
): Promise<Map<string, number>> {
  const options = { minTime: 0.01, maxTime: 0.06, minSamples: 2, delay: 0.001 };
  const best = new Map<string, number>();
  const log = console.log;
  // benny announces each suite, with no setting to stop it.
  console.log = () => undefined;
  try {
    for (let round = 0; round < rounds; round++) {
      const { results } = await benny.suite(
        '',
        ...cases.map(({ name, run }) => benny.add(name, () => void run(), options)),
      );
      results.forEach(({ name, details }, i) => {
        best.set(name, Math.min(best.get(name) ?? Infinity, (details.min * 1e9) / cases[i].items));
      });
    }
  } finally {
    console.log = log;
  }
  return best;
}
