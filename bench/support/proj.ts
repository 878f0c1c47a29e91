import { measure } from './measure.js';
import { compile, pipeDoubles } from './native.js';
import { interleave } from './positions.js';
import type { Runs } from './race.js';
import type { Table } from './report.js';

export const COUNT = 4096;

/** The same work for PROJ. Its angles are radians, which spares it a step. */
export interface ProjCase {
  readonly pipeline: string;
  readonly isInverse?: boolean;
  readonly input: readonly Float64Array[];
  /** One of our results, and where PROJ's stands in its triples: the two must agree. */
  readonly check: readonly [ours: Float64Array, at: number, tolerance: number];
}

export const toRadians = (degrees: Float64Array): Float64Array =>
  degrees.map((x) => x * (Math.PI / 180));

/** Nanoseconds a point, or NaN if PROJ is not installed. */
export function timeProj({
  pipeline,
  isInverse,
  input,
  check: [ours, at, tolerance],
}: ProjCase): number {
  const program = compile('proj.cc', 'proj', ['-lproj']);
  if (!program) return NaN;
  const [x, y, z = new Float64Array(COUNT)] = input;
  const output = pipeDoubles(
    program,
    interleave({ x, y, z }),
    isInverse ? [pipeline, 'inverse'] : [pipeline],
  );
  if (!ours.every((value, i) => Math.abs(value - output[3 * i + at]) <= tolerance))
    throw new Error(`PROJ's ${pipeline} does other work than ours`);
  return output[3 * COUNT];
}

export async function raceProj(what: string, runs: Runs, proj: ProjCase): Promise<Table> {
  const times = await measure(
    Object.entries(runs).map(([name, run]) => ({ name, run, items: COUNT })),
  );
  const rows = [...times.set('PROJ', timeProj(proj))]
    .filter(([, ns]) => ns > 0)
    .map(([name, ns]) => ({ name, ns }));
  return { title: `${what}, 4,096 points`, item: 'point', peers: ['PROJ', 'proj4'], rows };
}
