// An index's methods. The options that it was built with are the defaults of each.
import type { AngleUnit } from '../../math/index.js';
import {
  checkAngles,
  checkUnit,
  chooseEngine,
  isObject,
  outOfRange,
  readOptions,
  withPreparer,
} from '../../runtime/index.js';
import type { AsyncOptions, HasAsync, Options, Preparer } from '../../runtime/index.js';
import { runSearch, runSearchAsync, SPHERE, type Search } from '../navigation/index.js';

export const SPHERE_OPTIONS = [...SPHERE.names, 'unit', 'backend'];

export class Defaults {
  /** Those that were given. */
  private readonly given: (readonly [name: string, value: unknown])[];
  readonly options: Options;
  readonly unit: AngleUnit;

  constructor(names: readonly string[], options: unknown) {
    const read = readOptions({ names, parameters: (given) => given }, options);
    this.given = names.flatMap((name) =>
      read[name] === undefined ? [] : [[name, read[name]] as const],
    );
    this.options = Object.fromEntries(this.given);
    this.unit = SPHERE.parameters(this.options).unit;
    checkUnit(this.options.unit);
    if (this.options.backend !== undefined) chooseEngine(this.options.backend);
  }

  /** What is not an object is left for the query to refuse. */
  fill(options: unknown): unknown {
    if (options === undefined) return this.given.length > 0 ? this.options : options;
    if (this.given.length === 0 || !isObject(options)) return options;
    const filled = { ...options };
    for (const [name, value] of this.given) if (filled[name] === undefined) filled[name] = value;
    return filled;
  }

  /** Converting either side would move it, and results would no longer be exact. */
  checkAngles({ angles }: Options): void {
    if (checkAngles(angles) === this.unit) return;
    const own = this.options.angles ?? 'degrees';
    throw outOfRange('options.angles', `'${String(own)}', as the index was built`, angles);
  }

  /** For the declaration of a row function of one argument. */
  readonly adapt = (rows: Preparer): Preparer => ({
    arity: rows.arity,
    declaration: rows.declaration,
    call: (points, options) => rows.call(points, this.fill(options)),
    prepare: (args, isAsync) => rows.prepare([args[0], this.fill(args[1])], isAsync),
  });
}

/** A query that gives whole columns. `toAsync` takes it. */
export interface Query<Argument, Given, Result> extends HasAsync<
  (argument: Argument, options?: Given & AsyncOptions) => Promise<Result>
> {
  (argument: Argument, options?: Given): Result;
}

/** A function of one argument and options, with an asynchronous form, whose result is a search's. */
export function defineQuery<F>(
  defaults: Defaults,
  names: readonly string[],
  searchFor: (argument: unknown, options: Options) => Search<unknown>,
): F {
  const parameters = (options: Options): Options => (defaults.checkAngles(options), options);
  const [now, later] = [names, [...names, 'signal', 'threads']].map((all) => ({
    names: all,
    parameters,
  }));
  const call = (argument: unknown, options: unknown): unknown =>
    runSearch(searchFor(argument, readOptions(now, defaults.fill(options))));
  const prepare = ([argument, given]: readonly unknown[]): { result: unknown } => {
    const options = readOptions(later, defaults.fill(given));
    // toAsync has checked these.
    const { threads = 1, signal } = options as { threads?: number; signal?: AbortSignal };
    return { result: runSearchAsync(searchFor(argument, options), threads, signal) };
  };
  return withPreparer(call, () => ({ arity: 1, declaration: {}, call, prepare }));
}
