// What the keys of JSON say: which are a row's columns, and which array holds the rows.
import { isJsonObject, type JsonObject } from '../text/exact-json.js';
import { list, quote, TableError, type ReadSettings } from '../text/settings.js';
import { choicesFor } from './columns/by-name.js';
import { parseName, type Name } from './columns/names.js';
import { rolesFor, type Job } from './evidence.js';

const DEEPEST_KEY = 3;
const MOST_KEYS = 4096;
// An array's first items may lack a position, as an aircraft does until it sends one.
const ITEMS_TO_JUDGE_BY = 1000;

/** The keys of some rows, and those of the objects within them, in the order in which they come. */
export class KeySet {
  /** For each of `names`, the keys that lead to it. */
  readonly paths: string[][] = [];
  readonly names: Name[] = [];
  private readonly known = new Set<string>();

  /** Returns how many were new. */
  add(keys: readonly string[], values: readonly unknown[], outer: readonly string[] = []): number {
    const before = this.names.length;
    for (let i = 0; i < keys.length && this.names.length < MOST_KEYS; i++) {
      const value = values[i];
      const text = outer.length > 0 ? [...outer, keys[i]].join('.') : keys[i];
      if (isJsonObject(value) && outer.length < DEEPEST_KEY) {
        this.add(Object.keys(value), Object.values(value), [...outer, keys[i]]);
      } else if (!this.known.has(text)) {
        this.known.add(text);
        this.paths.push([...outer, keys[i]]);
        this.names.push({ ...parseName(text), isNested: outer.length > 0 });
      }
    }
    return this.names.length - before;
  }

  /** Whether some of them could hold a position, with or without those that lie deeper. */
  namePosition(job: Job, settings: ReadSettings, withNested = true): boolean {
    const names = this.names.filter(({ isNested }) => withNested || !isNested);
    return rolesFor(job, settings).some((roles) => choicesFor(names, roles, settings).length > 0);
  }
}

function arraysIn(object: JsonObject, outer: string[] = []): [path: string[], items: unknown[]][] {
  return Object.entries(object).flatMap(([key, value]): [string[], unknown[]][] => {
    if (Array.isArray(value)) return [[[...outer, key], value]];
    return isJsonObject(value) && outer.length < DEEPEST_KEY
      ? arraysIn(value, [...outer, key])
      : [];
  });
}

/** As a session's `findRows`. */
export function findRows(
  object: JsonObject,
  job: Job,
  settings: ReadSettings,
): string[] | undefined {
  const { rows, columns, nameOfSetting } = settings;
  if (rows) return Object.hasOwn(object, rows) ? [rows] : rows.split('.');
  const havePositions = (items: readonly unknown[], withNested: boolean): boolean => {
    const keys = new KeySet();
    for (const item of items.slice(0, ITEMS_TO_JUDGE_BY))
      if (isJsonObject(item)) keys.add(Object.keys(item), Object.values(item));
    return keys.namePosition(job, settings, withNested);
  };
  const arrays = arraysIn(object);
  if (arrays.length === 0) return undefined;
  const scalars = Object.entries(object).filter(
    ([, value]) => !Array.isArray(value) || typeof value[0] !== 'object',
  );
  const isNumbered = Object.values(columns).some((choice) => typeof choice === 'number');
  if (!isNumbered && havePositions([Object.fromEntries(scalars)], false)) return undefined;

  const named = arrays.filter(([, items]) => havePositions(items, true));
  const rivals =
    named.length > 0 || !isNumbered ? named : arrays.filter(([, [first]]) => Array.isArray(first));
  if (rivals.length < 2) return rivals.at(0)?.[0];
  const shown = list(rivals.slice(0, 8).map(([path]) => quote(path.join('.'))));
  throw new TableError(`The rows could be in ${shown}: choose with ${nameOfSetting('rows')}`);
}
