// The parts of PROJJSON that any object may have: names, codes, units and measures.
import { isObject } from '../../../runtime/index.js';
import { badDefinition, quoted } from './model.js';

export type JsonObject = Readonly<Record<string, unknown>>;

export function objectAt(parent: JsonObject, key: string): JsonObject {
  if (isObject(parent[key])) return parent[key];
  throw badDefinition(`The definition has no ${key} where it needs one`);
}

export function listAt(parent: JsonObject, key: string): JsonObject[] {
  const list = parent[key] ?? [];
  if (Array.isArray(list) && list.length <= 100 && Array.from(list).every(isObject)) return list;
  throw badDefinition(`The definition's ${key} must be a short list of objects`);
}

export const textAt = (parent: JsonObject, key: string): string =>
  typeof parent[key] === 'string' ? parent[key].slice(0, 1000) : '';

export function epsgCodeOf(object: JsonObject): number | undefined {
  const id = [object.id, ...listAt(object, 'ids')]
    .filter(isObject)
    .find(({ authority }) => authority === 'EPSG');
  const code = typeof id?.code === 'string' ? Number(id.code) : id?.code;
  return Number.isInteger(code) ? (code as number) : undefined;
}

export const DEGREE = Math.PI / 180;
const NAMED_UNITS: Readonly<Record<string, number>> = { metre: 1, degree: DEGREE, unity: 1 };

/** In metres, radians or unity. */
export function factorOf(unit: unknown): number | undefined {
  if (unit === undefined) return undefined;
  const factor = isObject(unit)
    ? unit.conversion_factor
    : typeof unit === 'string'
      ? NAMED_UNITS[unit]
      : undefined;
  if (typeof factor === 'number' && factor > 0 && factor < Infinity) return factor;
  throw badDefinition('A unit in the definition has no size');
}

/** How many of the unit `wanted`. A value with no unit of its own is in `usual`. */
export function measureOf(name: string, given: unknown, wanted: number, usual = wanted): number {
  const { value, unit }: JsonObject = isObject(given) ? given : { value: given };
  if (typeof value !== 'number' || !Number.isFinite(value))
    throw badDefinition(`The definition's ${quoted(name)} must be a number`);
  const ratio = (factorOf(unit) ?? usual) / wanted;
  // A degree or a grad is written to ten digits or more.
  return value * ([1, 0.9].find((exact) => Math.abs(ratio - exact) < 1e-8) ?? ratio);
}
