// Drives a kernel that finds any number of matches for each query, as native/kernels/search/matches.h
// describes: a block of queries at a time, with more room whenever one query's matches do not fit.
import type { AngleUnit } from '../../../math/index.js';
import {
  chooseEngine,
  fieldOf,
  LATITUDE,
  operandsIn,
  plainUnits,
  runWhole,
  runWholeAsync,
  withScratch,
} from '../../../runtime/index.js';
import type { Kernel, Operands, Twin } from '../../../runtime/index.js';
import { SEARCH_SIZES } from './parameters.js';
import { eastOfSeam, type Queries } from './queries.js';

export const NO_ROOM = -1;

const [FEWEST_ROWS, GROWTH] = [4, 4];
// About a millisecond of work.
const ASYNC_ROWS = 1024;

/** Puts one query's matches from the `first` on, and gives their number or `NO_ROOM`. */
interface Finder<P> {
  find(
    given: P,
    queries: Operands,
    row: number,
    matches: Float64Array,
    first: number,
    room: number,
  ): number;
}

export const matchesTwin = <P>(finder: new () => Finder<P>): Twin<P> =>
  withScratch({ finder }, (scratch, queries, [ends, matches], count, given) => {
    const room = count * SEARCH_SIZES.room;
    for (let row = 0, end = 0; row < count; row++) {
      const found = Number.isNaN(queries[0][row])
        ? 0
        : scratch.finder.find(given, queries, row, matches, end, room - end);
      ends[row] = found === NO_ROOM ? NO_ROOM : (end += found);
      if (found === NO_ROOM) return;
    }
  });

export interface Collector<Result> {
  /** The matches of `rows` queries from `first`. Blocks come in any order, and may be written over. */
  take(first: number, rows: number, ends: Float64Array, matches: Float64Array): void;
  result(): Result;
}

export interface Search<Result> {
  /** It takes `parameters`. */
  readonly kernel: Kernel<never>;
  readonly parameters: { readonly unit: AngleUnit };
  /** Whether the kernel wants longitudes from −180 up to 180. */
  readonly wraps: boolean;
  readonly queries: Queries;
  readonly backend: unknown;
  readonly collector: Collector<Result>;
}

interface Block {
  readonly inputs: Operands;
  readonly outputs: Operands;
}

function newBlock(rows: number): Block {
  const widths = [1, 1, 1, 1, 2 * SEARCH_SIZES.room];
  const inputs = operandsIn(new Float64Array(rows * (4 + widths[4])), 0, rows, widths);
  return { outputs: inputs.splice(3), inputs };
}

// Scratch for searches that run no other code between loading a block and unloading it.
const keptBlocks = new Map<number, Block>();

function keptBlock(rows: number): Block {
  const block = keptBlocks.get(rows) ?? newBlock(rows);
  if (rows <= SEARCH_SIZES.rows) keptBlocks.set(rows, block);
  return block;
}

/** How far a search has come through some of its queries. */
class Cursor {
  rows = FEWEST_ROWS;
  private block: Block;
  /** How many queries to put in the next block. */
  private asked: number;

  constructor(
    private readonly search: Search<unknown>,
    private next: number,
    private readonly end: number,
    private readonly most: number,
    private readonly blockOf: typeof newBlock,
  ) {
    this.asked = Math.min(most, end - next);
    while (this.rows < this.asked) this.rows *= GROWTH;
    this.block = blockOf(this.rows);
  }

  get isDone(): boolean {
    return this.next === this.end;
  }

  /** A row with no valid query is NaN. */
  load(): Block {
    const { queries, wraps } = this.search;
    const { unit } = this.search.parameters;
    const [lat, lon, numbers] = this.block.inputs;
    const count = this.asked;
    for (let row = 0, i = this.next; row < count; row++, i++) {
      const isOrdinary = Math.abs(queries.lat[i]) <= unit.quarterTurn;
      lat[row] = isOrdinary ? queries.lat[i] : roundedPole(queries.lat[i], unit);
      lon[row] = wraps ? eastOfSeam(queries.lon[i], unit) : queries.lon[i];
      if (!Number.isFinite(lon[row])) lat[row] = NaN;
      numbers[row] = i;
    }
    for (let row = count; row < lat.length; row++) lat[row] = NaN;
    return this.block;
  }

  unload(): void {
    const [ends, matches] = this.block.outputs;
    let done = 0;
    while (done < this.asked && ends[done] !== NO_ROOM) done++;
    if (done === 0) this.block = this.blockOf((this.rows *= GROWTH));
    else this.search.collector.take(this.next, done, ends, matches);
    this.next += done;
    // Little more than there was room for, since a block that overflows is partly done again.
    this.asked = Math.min(done + (done >> 2) + 1, this.most, this.rows, this.end - this.next);
  }
}

/** The pole, for a latitude that only rounding has put beyond it. Otherwise NaN. */
function roundedPole(lat: number, { quarterTurn }: AngleUnit): number {
  if (Number.isNaN(lat)) return lat;
  const { highest } = fieldOf({ name: 'lat', quantity: LATITUDE }, plainUnits(quarterTurn));
  return Math.abs(lat) <= highest ? Math.sign(lat) * quarterTurn : NaN;
}

export function runSearch<Result>(search: Search<Result>): Result {
  const { kernel, parameters, queries, backend } = search;
  const engine = queries.isOne && backend === undefined ? undefined : chooseEngine(backend);
  const cursor = new Cursor(search, 0, queries.lat.length, SEARCH_SIZES.rows, keptBlock);
  while (!cursor.isDone) {
    const { inputs, outputs } = cursor.load();
    if (engine && !queries.isOne)
      runWhole(kernel, engine, inputs, outputs, cursor.rows, parameters as never);
    else kernel.twin(inputs, outputs, cursor.rows, parameters as never);
    cursor.unload();
  }
  return search.collector.result();
}

export async function runSearchAsync<Result>(
  given: Search<Result>,
  threads: number,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const { kernel, parameters, queries, backend } = given;
  if (queries.isOne) return runSearch(given);
  const engine = chooseEngine(backend);
  // Copies, since the caller's could be detached between blocks.
  const search = {
    ...given,
    queries: { ...queries, lat: queries.lat.slice(), lon: queries.lon.slice() },
  };
  const count = queries.lat.length;
  const parts = Math.min(threads, Math.ceil(count / ASYNC_ROWS));
  const edge = (part: number): number => Math.round((count * part) / parts);
  const work = async (_: unknown, part: number): Promise<void> => {
    const cursor = new Cursor(search, edge(part), edge(part + 1), ASYNC_ROWS, newBlock);
    while (!cursor.isDone) {
      const { inputs, outputs } = cursor.load();
      await runWholeAsync(kernel, engine, inputs, outputs, cursor.rows, parameters as never);
      signal?.throwIfAborted();
      cursor.unload();
    }
  };
  await Promise.all(Array.from({ length: parts }, work));
  return search.collector.result();
}
