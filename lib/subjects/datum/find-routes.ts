// Searches EPSG's operations for the ways from one datum to another, and ranks them.
import { overlap, sizeOf, type Area } from './area.js';
import { accuracyOf, changesWithTime, reversed, startOf } from './operation.js';
import type { DatumRecord, Leg, Operation } from './operation.js';
import { legsBetween, neighboursOf } from './registry.js';

export interface Route {
  readonly legs: readonly Leg[];
  /** Where every step holds, within the area that was asked for. */
  readonly area: Area;
  /** Its share of that area. */
  readonly coverage: number;
  readonly accuracy: number | null;
}

type Test = (operation: Operation) => boolean;

const MOST_LEGS = 5;
const MOST_ROUTES = 500;
// Accuracy decides only among routes that cover nearly as much as the widest.
const NEARLY_AS_WIDE = 0.8;

const usesGrid = ({ legs }: Route): boolean => legs.some(({ operation }) => operation.files);
const allPass = ({ legs }: Route, test: Test): boolean =>
  legs.every(({ operation }) => test(operation));
const widest = (routes: readonly Route[]): number =>
  routes.reduce((most, { coverage }) => Math.max(most, coverage), 0);

let latest: Map<number, number> | undefined;

/** The fewest legs to `goal` from each datum's code, wherever they hold. */
function distancesTo(goal: number): Map<number, number> {
  if (latest?.get(goal) === 0) return latest;
  const distances = new Map([[goal, 0]]);
  distances.forEach((distance, code) => {
    for (const next of neighboursOf(code))
      if (!distances.has(next)) distances.set(next, distance + 1);
  });
  return (latest = distances);
}

function routesOfLength(
  from: number,
  length: number,
  within: Area,
  distances: Map<number, number>,
): Route[] {
  const routes: Route[] = [];
  const legs: Leg[] = [];
  function walk(code: number, area: Area): void {
    if (legs.length === length) {
      routes.push({
        legs: [...legs],
        area,
        coverage: sizeOf(area) / sizeOf(within),
        accuracy: accuracyOf(legs),
      });
      return;
    }
    const left = length - legs.length - 1;
    for (const next of neighboursOf(code)) {
      const distance = distances.get(next) ?? Infinity;
      if (
        distance > left ||
        (distance === 0 && left > 0) ||
        legs.some((earlier) => startOf(earlier).code === next)
      )
        continue;
      for (const leg of legsBetween(code, next)) {
        const shared = overlap(area, leg.operation.area);
        if (!shared || leg.operation.isSuperseded || routes.length >= MOST_ROUTES) continue;
        legs.push(leg);
        walk(next, shared);
        legs.pop();
      }
    }
  }
  walk(from, within);
  return routes;
}

/**
 * Every route up to the fewest legs that give a usable one. Those with one leg more count only if
 * they have a grid, or if no shorter one covers half of the area.
 */
export function findRoutes(
  from: DatumRecord,
  to: DatumRecord,
  within: Area,
  isUsable: Test,
): Route[] {
  // The search fans out less from the end with fewer neighbours.
  if (neighboursOf(from.code).length > neighboursOf(to.code).length)
    return findRoutes(to, from, within, isUsable).map((route) => ({
      ...route,
      legs: reversed(route.legs),
    }));
  const distances = distancesTo(to.code);
  const routes: Route[] = [];
  for (
    let length = (from.code && distances.get(from.code)) || Infinity;
    length <= MOST_LEGS;
    length++
  ) {
    const usable = routes.filter((route) => allPass(route, isUsable));
    const longer = routesOfLength(from.code, length, within, distances);
    routes.push(...(widest(usable) > 0.5 ? longer.filter(usesGrid) : longer));
    if (usable.length > 0) break;
  }
  return routes;
}

const moves = ({ legs }: Route): boolean =>
  legs.some(
    ({ operation: { similarity, offset, files } }) =>
      offset ?? files ?? similarity?.values.some(Boolean),
  );

/** Best first. Of two that are alike, one that moves nothing is first, as in PROJ, and then the newer. */
export function rankRoutes(routes: readonly Route[]): Route[] {
  const wide = NEARLY_AS_WIDE * widest(routes);
  const age = ({ legs }: Route): number =>
    -legs.reduce((sum, { operation }) => sum + (operation.code ?? 0), 0);
  return [...routes].sort(
    (a, b) =>
      Math.min(b.coverage, wide) - Math.min(a.coverage, wide) ||
      (a.accuracy ?? Number.MAX_VALUE) - (b.accuracy ?? Number.MAX_VALUE) ||
      a.legs.length - b.legs.length ||
      b.coverage - a.coverage ||
      +moves(a) - +moves(b) ||
      age(a) - age(b),
  );
}

/** Without an epoch, a route that changes with time is the last resort. */
export function bestRoute(
  routes: readonly Route[],
  isUsable: Test,
  hasEpoch: boolean,
): Route | undefined {
  let choice = routes.filter((route) => allPass(route, isUsable));
  const prefer = (wanted: (route: Route) => boolean): void => {
    if (choice.some(wanted)) choice = choice.filter(wanted);
  };
  // Where nothing covers most of the area, a grid that was given shows which part is meant.
  if (widest(choice) <= 0.5) prefer(usesGrid);
  const wide = NEARLY_AS_WIDE * widest(choice);
  prefer(({ coverage }) => coverage >= wide);
  if (!hasEpoch) prefer((route) => allPass(route, (operation) => !changesWithTime(operation)));
  return rankRoutes(choice)[0];
}
