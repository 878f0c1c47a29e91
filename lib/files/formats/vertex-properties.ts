// Properties that hold a value for each position of a feature, as togeojson writes times.
import { isJsonObject, toNumber } from '../text/exact-json.js';
import { quote, type ReadSettings } from '../text/settings.js';
import { tickOf } from '../text/time-reader.js';
import { parseTime } from '../text/times.js';

const PER_VERTEX = /^(?:coordTimes|times|heartRates|coordinateProperties)$/;
const TIMES = /^(?:coordTimes|times|timestamps|coordinateProperties)$/;
// A shorter array may be as long as its line by chance, as a colour or a box is.
const TELLING_LENGTH = 16;
// An array that fits no line is given once, where repeating it would square the cost.
const MOST_REPEATED = 100;

export interface VertexProperties {
  /** `shared`, with the position's own element in place of each such array. */
  valuesAt(vertex: number, shared: readonly unknown[]): unknown[];
  /** Milliseconds since 1970, or NaN. */
  timeAt(vertex: number): number;
}

type Element = (vertex: number) => unknown;

function timeOf(value: unknown): number {
  const count = toNumber(value);
  return typeof value === 'string' ? parseTime(value) : count * (tickOf(count) ?? NaN);
}

/** Undefined if a feature of `count` positions has no such property. */
export function vertexProperties(
  names: readonly string[],
  values: readonly unknown[],
  count: number,
  { warn }: ReadSettings,
): VertexProperties | undefined {
  function elementOf(name: string, value: unknown): Element | undefined {
    if (isJsonObject(value)) {
      const members = Object.entries(value).map(
        ([key, member]) => [key, member, elementOf(name, member)] as const,
      );
      if (!members.some(([, , element]) => element)) return undefined;
      return (vertex) =>
        Object.fromEntries(
          members.map(([key, all, element]) => [key, element ? element(vertex) : all]),
        );
    }
    if (!Array.isArray(value)) return undefined;
    // It nests as the geometry's parts do.
    const flat = value.length === count ? value : value.flat(2);
    if (flat.length === count && (count >= TELLING_LENGTH || PER_VERTEX.test(name)))
      return (vertex) => flat[vertex];
    if (Math.min(flat.length, count) <= MOST_REPEATED) return undefined;
    warn(
      `${quote(name)} has ${flat.length} values for ${count} positions, so only the first row has them.`,
    );
    return (vertex) => (vertex === 0 ? value : null);
  }

  const elements = names.map((name, i) => elementOf(name, values[i]));
  if (!elements.some(Boolean)) return undefined;
  const times = elements.find((element, i) => element && TIMES.test(names[i]));
  return {
    valuesAt: (vertex, shared) => shared.map((all, i) => (elements[i] ? elements[i](vertex) : all)),
    timeAt(vertex) {
      const value = times?.(vertex);
      return timeOf(isJsonObject(value) ? value.times : value);
    },
  };
}
