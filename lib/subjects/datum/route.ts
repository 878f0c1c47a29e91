// The one route that `shiftDatum` takes between two datums.
import {
  checkRecord,
  outOfRange,
  rangeError,
  refuseUnknown,
  wrongType,
} from '../../runtime/index.js';
import { commonArea } from './area.js';
import { bestRoute, findRoutes } from './find-routes.js';
import { accuracyOf, endOf, reversed } from './operation.js';
import type { DatumRecord, Leg, Operation } from './operation.js';
import { datumByCode, datumByName, geodeticSystem, legsFrom, operationByCode } from './registry.js';

/** By EPSG's code for the datum. Between these, routes are fixed: see `FIXED_OPERATIONS`. */
const GLOBAL_NAMES = {
  ITRF2020: 1322,
  ITRF2014: 1165,
  ITRF2008: 1061,
  ITRF2000: 6656,
  WGS84: 6326,
  'WGS84(G2296)': 1383,
  'WGS84(G2139)': 1309,
};
const FIXED_NAMES = {
  ...GLOBAL_NAMES,
  WGS72: 6322,
  ETRF2020: 1382,
  ETRF2014: 1206,
  ETRF2000: 1186,
  'NAD83(2011)': 1116,
  GDA2020: 1168,
  GDA94: 6283,
  OSGB36: 6277,
  Amersfoort: 6289,
  ED50: 6230,
  'ED50(North Sea)': 6230,
};

/** A newer EPSG dataset must not move what programs have stored, so the routes keep to these. */
const FIXED_OPERATIONS = [
  1238, 1314, 4833, 6276, 7790, 7807, 7941, 8048, 8049, 8366, 8405, 8970, 9682, 9757, 9991, 9992,
  9994, 10334, 10573, 10574, 10586, 10587, 10608,
];
const FROM_ED50: Readonly<Record<string, number>> = { ED50: 1133, 'ED50(North Sea)': 1311 };

/** Pairs that EPSG joins more closely than those operations do. */
const SEARCHED_PAIRS =
  /^((Amersfoort|OSGB36) ETRF\d+|ETRF\d+ (Amersfoort|OSGB36)|WGS84\(G\d+\) WGS84\(G\d+\))$/;

/** One of these, or any other name or EPSG code of a datum or of a geographic system on it. */
export type Datum = keyof typeof FIXED_NAMES | (string & {}) | number;

export interface DatumPair {
  /** The source datum: a name such as 'WGS84', or an EPSG code. */
  from: Datum;
  /** The target datum. */
  to: Datum;
}

export interface DatumRoute {
  /** EPSG's code for each operation, in order. Some may be taken backwards. */
  steps: number[];
  /** The sum of their published accuracies, in metres, within the area that each was made for. */
  accuracy: number;
}

export interface NamedRoute {
  readonly from: DatumRecord;
  readonly to: DatumRecord;
  readonly legs: readonly Leg[];
}

const isFixed = (name: unknown): name is keyof typeof FIXED_NAMES =>
  typeof name === 'string' && Object.hasOwn(FIXED_NAMES, name);

export function checkDatum(name: string, given: unknown): DatumRecord {
  const expected = "a datum's name, such as 'ETRS89' or 'OSGB36', or its EPSG code";
  if (typeof given !== 'string' && typeof given !== 'number')
    throw wrongType(name, expected, given);
  const text = String(given).slice(0, 200);
  const code = Number(/^(?:EPSG:)?(\d+)$/i.exec(text)?.[1]);
  const datum = isFixed(given)
    ? datumByCode(FIXED_NAMES[given])
    : code
      ? (geodeticSystem(code)?.datum ?? datumByCode(code))
      : datumByName(text);
  if (!datum) throw outOfRange(name, expected, given);
  if (datum.primeMeridian !== 0)
    throw outOfRange(name, 'a datum on the Greenwich meridian; pelorus/crs has the others', given);
  return datum;
}

/** The most accurate of those with fewest steps that pass only through global frames. */
function fixedLegs(from: keyof typeof FIXED_NAMES, to: keyof typeof FIXED_NAMES): readonly Leg[] {
  if (from === to) return [];
  const [leaving, arriving] = [FROM_ED50[from], FROM_ED50[to]].map(
    (code) => code && { operation: operationByCode(code) as Operation, backwards: false },
  );
  if (leaving) return [leaving, ...fixedLegs('WGS84', to)];
  if (arriving) return [...fixedLegs(from, 'WGS84'), ...reversed([arriving])];
  const hubs = Object.values(GLOBAL_NAMES);
  const isTaken = ({ operation }: Leg): boolean =>
    FIXED_OPERATIONS.includes(operation.code ?? 0) || operation.code === GLOBAL_NAMES.WGS84;
  // Ties go to the lower code, and among WGS84's members to the newer.
  const placeOf = (leg: Leg): number =>
    10 * (leg.operation.code ?? 0) + hubs.indexOf(endOf(leg).code);
  let routes: { end: DatumRecord; legs: Leg[] }[] = [{ end: checkDatum('from', from), legs: [] }];
  for (;;) {
    const arrived = routes
      .filter(({ end }) => end.code === FIXED_NAMES[to])
      .map(({ legs }) => legs);
    if (arrived.length > 0)
      return arrived.sort((a, b) => (accuracyOf(a) ?? 0) - (accuracyOf(b) ?? 0))[0];
    routes = routes.flatMap(({ end, legs }) =>
      legsFrom(end)
        .filter((leg) => isTaken(leg) && [...hubs, FIXED_NAMES[to]].includes(endOf(leg).code))
        .sort((a, b) => placeOf(a) - placeOf(b))
        .map((leg) => ({ end: endOf(leg), legs: [...legs, leg] })),
    );
  }
}

/** With no epoch to go by, a route that needs none comes first. The way back retraces the way there. */
function searchedLegs(from: DatumRecord, to: DatumRecord): readonly Leg[] {
  if (from === to) return [];
  if (from.code > to.code) return reversed(searchedLegs(to, from));
  const isAffine = ({ similarity, files, offset }: Operation): boolean =>
    Boolean(similarity) || !(files || offset);
  const area = commonArea(from.area, to.area);
  const route = bestRoute(findRoutes(from, to, area, isAffine), isAffine, false);
  if (route) return route.legs;
  throw rangeError(
    `EPSG has no Helmert transformation between ${from.name} and ${to.name}. pelorus/crs lists any that need a grid`,
    'NO_ROUTE',
  );
}

const MOST_KEPT = 1000;
const known = new Map<string, readonly Leg[]>();

export function namedRoute(
  prefix: string,
  { from: first, to: second }: Record<string, unknown>,
): NamedRoute {
  const [from, to] = [checkDatum(`${prefix}from`, first), checkDatum(`${prefix}to`, second)];
  const fixed = isFixed(first) && isFixed(second) && !SEARCHED_PAIRS.test(`${first} ${second}`);
  const key = fixed ? `${first} ${second}` : `${from.code} ${to.code}`;
  if (known.size >= MOST_KEPT) known.clear();
  if (!known.has(key))
    known.set(
      key,
      !fixed
        ? searchedLegs(from, to)
        : first > second
          ? reversed(fixedLegs(second, first))
          : fixedLegs(first, second),
    );
  return { from, to, legs: known.get(key) as readonly Leg[] };
}

/**
 * The operations that `shiftDatum` applies between two datums, and how well they are known.
 *
 * @throws RangeError for an unknown datum, or two with no Helmert transformation between them.
 * @example
 * datumRoute({ from: 'WGS84', to: 'OSGB36' }); // { steps: [1314], accuracy: 2 }
 * datumRoute({ from: 'ITRF2020', to: 'GDA2020' }); // { steps: [9991, 8049], accuracy: 0.031 }
 */
export function datumRoute(datums: DatumPair): DatumRoute {
  const given = checkRecord('the datums', datums);
  refuseUnknown('each name', given, ['from', 'to', 'epoch']);
  const { legs } = namedRoute('', given);
  return {
    steps: legs.map(({ operation }) => operation.code as number),
    accuracy: accuracyOf(legs) ?? NaN,
  };
}
