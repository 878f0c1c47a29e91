import { isColumn } from '../check/columns.js';
import { checkChoice, checkRecord, refuseUnknown, wrongType } from '../check/errors.js';
import { METRES, readOptions } from '../check/options.js';
import type { AnglesOption, OptionSet, UnitOption } from '../check/options.js';
import { isObject } from './record-access.js';
import { RecordTable } from './record-table.js';
import { TABLE } from './shapes.js';
import type { FieldSource, Records, RecordsOf, Uninferred } from './shapes.js';

type KeysOf<Item> = Item extends readonly unknown[]
  ? string | number
  : Item extends unknown
    ? keyof Item
    : never;

/** Any key, if the item's type does not list them. */
type KnownKeys<Item> = [KeysOf<Item>] extends [never] ? string : KeysOf<Item>;

/** A key that is written out must be the item's. */
type Checked<Key, Item> = string extends Key
  ? Key
  : Key extends KnownKeys<Item>
    ? Key
    : KnownKeys<Item>;

type Getter<Item> = (item: Item, index: number) => unknown;

/** A key of the item or a function of it, alone or with the unit that the items have it in. */
export type RecordField<Item, Key> =
  | Checked<Key, Item>
  | Getter<Item>
  | { key?: Checked<Key, Item> | Getter<Item>; unit?: UnitOption['unit'] | AnglesOption['angles'] };

export interface RecordsOptions {
  /** With 'missing', an absent key or a value that is not a number gives NaN. By default it throws. */
  invalid?: 'throw' | 'missing';
}

const UNITS = [...Object.keys(METRES), 'degrees', 'radians'];

const RECORDS_OPTIONS: OptionSet<RecordsOptions, Records['invalid']> = {
  names: ['invalid'],
  parameters: ({ invalid = 'throw' }) =>
    checkChoice('options.invalid', invalid, ['throw', 'missing']),
};

function sourceOf(field: string, given: unknown): FieldSource {
  const name = `fields.${field}`;
  const source = isObject(given) && !isColumn(given) ? given : { key: given ?? null };
  refuseUnknown(`each name in ${name}`, source, ['key', 'unit']);
  const { key = field, unit } = source;
  if (typeof key !== 'string' && typeof key !== 'function' && !Number.isInteger(key))
    throw wrongType(name, 'the name of a key, a function or { key, unit }', key);
  return {
    key: key as string,
    unit: unit === undefined ? unit : checkChoice(`${name}.unit`, unit, UNITS),
  };
}

/**
 * Wraps an array of objects, for use as an argument. The result is an array of new objects, or a
 * `Float64Array` where it is one number. A `null` item or field is missing, and gives NaN. `fields`
 * says where the items hold a field that they call something else, and in what unit.
 *
 * @throws TypeError if `list` is not an array. The function that reads it throws for an absent key
 * or a value that is not a number, unless `invalid` is 'missing'.
 * @usage `(list: object[], fields?, options?) => Records`
 * @example
 * geodeticToEcef(records([{ lat: 0, lon: 0, geoAltitude: 100 }], { height: 'geoAltitude' }));
 * // [{ x: 6378237, y: 0, z: 0 }]
 * const aircraft = [{ lat: 0, lon: 0, alt_geom: 1000 }, { alt_geom: 'ground' }];
 * const feed = records(aircraft, { height: { key: 'alt_geom', unit: 'ft' } }, { invalid: 'missing' });
 * geodeticToEcef(feed).map(({ x }) => x); // [6378441.8, NaN]
 */
export function records<
  Item extends object,
  Field extends string = never,
  Key extends string | number = never,
>(
  list: readonly (Item | null | undefined)[],
  fields?: { readonly [Name in Field]: RecordField<Uninferred<Item>, Key> },
  options?: RecordsOptions,
): string extends KnownKeys<Item> | Field ? Records : RecordsOf<KnownKeys<Item> | Field>;
export function records(list: unknown, fields?: unknown, options?: unknown): Records {
  if (!Array.isArray(list)) throw wrongType('list', 'an array of objects', list);
  if (isColumn(fields)) throw wrongType('fields', "an object such as { height: 'alt' }", fields);
  const sources: Record<string, FieldSource> = {};
  for (const [field, given] of fields === undefined
    ? []
    : Object.entries(checkRecord('fields', fields)))
    sources[field] = sourceOf(field, given);
  return { [TABLE]: RecordTable, list, sources, invalid: readOptions(RECORDS_OPTIONS, options) };
}
