import { backends, type Backend } from 'pelorus';
import { measure } from './measure.js';
import type { Table } from './report.js';

export type Runs = Record<string, () => unknown>;

/** All but `scalar`, which few processors get. */
export function onEachBackend(runs: (backend: Backend) => Runs): Runs {
  return Object.fromEntries(
    backends()
      .filter((backend) => backend !== 'scalar')
      .flatMap((backend) =>
        Object.entries(runs(backend)).map(([name, run]) => [`${name}, ${backend}`, run]),
      ),
  );
}

/** Each run handles `items` items. The last is the peer. */
export async function race(title: string, item: string, items: number, runs: Runs): Promise<Table> {
  const times = await measure(Object.entries(runs).map(([name, run]) => ({ name, run, items })));
  const rows = [...times].map(([name, ns]) => ({ name, ns }));
  return { title, item, peers: Object.keys(runs).slice(-1), rows };
}
