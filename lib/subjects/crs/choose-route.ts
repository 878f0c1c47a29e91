// Which operations join the datums of two systems.
import { rangeError } from '../../runtime/index.js';
import {
  accuracyOf,
  bestRoute,
  commonArea,
  endOf,
  findRoutes,
  legsFrom,
  nameKey,
  operationByCode,
  overlap,
  rankRoutes,
  reversed,
  stepsOfOperation,
} from '../datum/index.js';
import type { Area, DatumRecord, Leg, Operation, ShiftGrid } from '../datum/index.js';
import type { Crs } from './definitions/model.js';
import { fileKey } from './load-grid.js';
import { areAlike } from './pipeline.js';

export interface Wishes {
  readonly area: Area | undefined;
  readonly route: readonly number[] | undefined;
  readonly grids: ReadonlyMap<string, ShiftGrid>;
  readonly hasEpoch: boolean;
  readonly assumeSameDatum: boolean;
}

export interface Choice {
  readonly legs: readonly Leg[];
  readonly accuracy: number | null;
  readonly area: Area | undefined;
  readonly missingGrids: string[];
}

// PROJ's mark for a grid that may be left out.
const isOptional = ([name]: readonly string[]): boolean => name.startsWith('@');
const plainName = (name: string): string => name.replace(/^@/, '');

const givenOf = (names: readonly string[], grids: Wishes['grids']): ShiftGrid[] =>
  names.flatMap((name) => grids.get(fileKey(plainName(name))) ?? []).slice(0, 1);

export const gridsOf = ({ files = [] }: Operation, grids: Wishes['grids']): ShiftGrid[] =>
  files.flatMap((names) => givenOf(names, grids));

/** Optional files are missed only if all are. */
export function missingFiles(legs: readonly Leg[], grids: Wishes['grids']): string[] {
  return legs.flatMap(({ operation: { files = [] } }) => {
    const absent = files.filter((names) => givenOf(names, grids).length === 0);
    return absent
      .filter((names) => absent.length === files.length || !isOptional(names))
      .map(([name]) => plainName(name));
  });
}

const noRoute = (message: string): RangeError => rangeError(message, 'NO_ROUTE');
const nameOf = ({ name }: DatumRecord): string => name || 'an unnamed datum';

/** EPSG's datums 6001 to 6055 are only ellipsoids. */
const isNamed = ({ code, name }: DatumRecord): boolean =>
  name !== '' && !(code > 6000 && code < 6100);

const areSame = (a: DatumRecord, b: DatumRecord): boolean =>
  a === b ||
  (a.code === b.code &&
    a.name !== '' &&
    nameKey(a.name) === nameKey(b.name) &&
    areAlike(a.ellipsoid, b.ellipsoid));

function haveSameBound({ bound: a }: Crs, { bound: b }: Crs): boolean {
  const shiftOf = ({ similarity, files, to }: Operation): string =>
    JSON.stringify([
      similarity?.values,
      similarity?.pivot?.filter(Boolean).join() ?? '',
      files,
      to.code,
    ]);
  return Boolean(
    a && b && shiftOf(a) === shiftOf(b) && areAlike(a.from.ellipsoid, b.from.ellipsoid),
  );
}

/** In either order, each taken whichever way leads on. */
function namedLegs(codes: readonly number[], from: DatumRecord, to: DatumRecord): Leg[] {
  const steps = codes.flatMap(stepsOfOperation);
  const lacking = steps.find((code) => !operationByCode(code));
  if (lacking !== undefined)
    throw rangeError(
      `EPSG:${lacking} is not a supported transformation. listRoutes gives those`,
      'UNSUPPORTED',
    );
  function walk(datum: DatumRecord, [code, ...rest]: readonly number[]): Leg[] | undefined {
    if (code === undefined) return datum === to ? [] : undefined;
    // An ensemble has one code for the link to each of its members.
    for (const leg of legsFrom(datum).filter(({ operation }) => operation.code === code)) {
      const onward = walk(endOf(leg), rest);
      if (onward) return [leg, ...onward];
    }
    return undefined;
  }
  const legs = walk(from, steps) ?? walk(from, [...steps].reverse());
  if (legs) return legs;
  throw noRoute(
    `The route ${codes.join(', ')} does not lead from ${nameOf(from)} to ${nameOf(to)}. listRoutes gives those that do`,
  );
}

/** What the definitions' own shifts do at each end, and the datums that are left to join. */
export function endsOf(
  from: Crs,
  to: Crs,
): { before: Leg[]; after: Leg[]; start: DatumRecord; end: DatumRecord } | undefined {
  if (areSame(from.datum, to.datum) || haveSameBound(from, to)) return undefined;
  const [before, after] = [from, to].map(({ bound }) =>
    bound ? [{ operation: bound, backwards: false }] : [],
  );
  return {
    before,
    after: reversed(after),
    start: from.bound?.to ?? from.datum,
    end: to.bound?.to ?? to.datum,
  };
}

/** Where the positions are taken to lie. */
export const areaBetween = (from: Crs, to: Crs, asked: Area | undefined): Area =>
  asked ?? commonArea(from.area, to.area);

function choose(
  from: Crs,
  to: Crs,
  { area, route, grids, hasEpoch, assumeSameDatum }: Wishes,
): Choice {
  const within = areaBetween(from, to, area);
  const choiceOf = (legs: readonly Leg[], missingGrids: string[] = []): Choice => ({
    legs,
    missingGrids,
    accuracy: accuracyOf(legs),
    area: legs.reduce<Area | undefined>(
      (sofar, { operation }) => sofar && overlap(sofar, operation.area),
      within,
    ),
  });
  const unshifted: Choice = { ...choiceOf([]), accuracy: null };
  if (route) return choiceOf(namedLegs(route, from.datum, to.datum));
  const ends = endsOf(from, to);
  if (!ends) return choiceOf([]);
  const { before, after, start, end } = ends;
  if (!isNamed(start) || !isNamed(end)) return unshifted;
  if (areSame(start, end)) return choiceOf([...before, ...after]);

  const isUsable = (operation: Operation): boolean =>
    !operation.files || gridsOf(operation, grids).length > 0;
  const routes = findRoutes(start, end, within, isUsable);
  const best = bestRoute(routes, isUsable, hasEpoch);
  const better = rankRoutes(routes).filter(
    (route) =>
      !best ||
      ((route.accuracy ?? Infinity) < (best.accuracy ?? Infinity) &&
        bestRoute([best, route], () => true, hasEpoch) === route),
  );
  const missingGrids = [...new Set(better.flatMap(({ legs }) => missingFiles(legs, grids)))];
  if (best) return choiceOf([...before, ...best.legs, ...after], missingGrids);
  if (assumeSameDatum) return { ...unshifted, missingGrids };
  const remedy =
    missingGrids.length > 0
      ? `Give the grid ${missingGrids[0]}`
      : 'Add a towgs84 shift to the definition';
  throw noRoute(
    `No known route leads from the datum ${nameOf(start)} to ${nameOf(end)}${area ? ' in that area' : ' where both systems hold'}. ${remedy}, or set assumeSameDatum, which can be hundreds of metres off`,
  );
}

export function chooseRoute(from: Crs, to: Crs, wishes: Wishes): Choice {
  const choice = choose(from, to, wishes);
  const missing = missingFiles(choice.legs, wishes.grids);
  if (missing.length > 0)
    throw noRoute(
      `The route needs the grid ${missing.slice(0, 5).join(' and ')}. Read it with loadGrid, and give it in grids`,
    );
  return choice;
}
