import { asGiven, defineReduction } from '../../../runtime/index.js';
import type { AnglesOption, BackendOption } from '../../../runtime/index.js';
import { geometry, type Geometry } from '../paths/read-geometry.js';
import { featureSearch, FirstMatches } from '../search/features.js';
import { runSearch } from '../search/matches.js';
import { readQueries, type AnyPoints, type OnePoint } from '../search/queries.js';
import { ringTable } from '../search/ring-table.js';
import { onSurface, SPHERE } from '../surface.js';
import { areStraight, type EdgesOption } from './rings.js';

// Fewer points than this are tested against every edge sooner than the edges are indexed.
const FEWEST_INDEXED = 32;

/**
 * Whether a point is in a polygon; for many points, 1 or 0 for each. Its edges are great circles,
 * unless `edges` is 'straight'. A missing point is outside. A point within rounding of an edge may
 * fall on either side.
 *
 * @throws RangeError for a ring of fewer than three points, a missing vertex or one beyond ±90°.
 * @example
 * greatCircle.contains({ lat: [80, 80, 80], lon: [0, 120, -120] }, { lat: 89, lon: 180 }); // true
 */
export const contains = defineReduction({
  arguments: { polygon: geometry('Polygon'), points: asGiven },
  options: { ...onSurface(SPHERE), names: ['angles', 'backend', 'edges'] },
  reduce({ polygon, points }, { unit, options }) {
    const isStraight = areStraight(options.edges, 'great-circle');
    const queries = readQueries(points, unit);
    const table = ringTable(polygon, isStraight, options, queries.lat.length < FEWEST_INDEXED);
    const found = runSearch(
      featureSearch(table, queries, options.backend, new FirstMatches(queries)),
    );
    return typeof found === 'number'
      ? found >= 0
      : new Uint8Array(found.map((index) => +(index >= 0)));
  },
}) as <Points extends AnyPoints>(
  polygon: Geometry,
  points: Points,
  options?: AnglesOption & BackendOption & EdgesOption<'great-circle'>,
) => [Points] extends [OnePoint] ? boolean : Uint8Array;
