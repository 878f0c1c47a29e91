import { checkInteger, checkNumber, defineRows } from '../../runtime/index.js';
import type { Options, RowFunction } from '../../runtime/index.js';
import { LAT_LON, type LatLon } from '../geodetic/index.js';
import {
  countSurely,
  NEAREST,
  NEIGHBORS,
  pointQuery,
  pointsIn,
  pointTable,
  readGeometry,
  readQueries,
  type AnyPoints,
  type Geometry,
  type PointQuery,
  type Queries,
  type Search,
  type SphereOptions,
} from '../navigation/index.js';
import { Defaults, defineQuery, SPHERE_OPTIONS, type Query } from './define-query.js';
import { MatchList, MOST_MATCHES } from './match-list.js';

export interface WithinOption {
  /** The greatest distance of a match, in `unit` like the distances found. By default there is none. */
  within?: number;
}

export interface NeighborOptions extends SphereOptions, WithinOption {
  /** The most matches for each query. By default there is no limit. */
  limit?: number;
}

/** Distances are those of `greatCircle.distance`. Of points equally near, the first comes first. */
export interface PointIndex {
  /**
   * The nearest point to each query. With none `within`, it is null, or NaN in columns.
   *
   * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
   * @example
   * const index = indexPoints({ lat: [0, 0, 0], lon: [0, 1, 5] }, { unit: 'km' });
   * index.nearest({ lat: 0, lon: 4 }); // { index: 2, distance: 111.195 }
   */
  readonly nearest: RowFunction<
    [points: LatLon],
    { index: number; distance: number } | null,
    SphereOptions & WithinOption
  >;
  /**
   * The points near each query, a row for each match: by query, and then nearest first.
   *
   * @throws RangeError if there are more than 2²⁵ rows.
   * @usage `(points: AnyPoints, options?) => { query: Int32Array, index: Int32Array, distance: Float64Array }`
   * @example
   * const index = indexPoints({ lat: [0, 0, 0], lon: [0, 1, 5] }, { unit: 'km' });
   * [...index.neighbors({ lat: [0], lon: [4] }, { limit: 2 }).index]; // [2, 1]
   */
  readonly neighbors: Query<
    AnyPoints,
    NeighborOptions,
    { query: Int32Array; index: Int32Array; distance: Float64Array }
  >;
  /**
   * Every pair of points that are at most a distance apart: by `first`, and then by `second`, which
   * is the greater.
   *
   * @throws RangeError if there are more than 2²⁵ rows.
   * @usage `(distance: number, options?) => { first: Int32Array, second: Int32Array, distance: Float64Array }`
   * @example
   * const index = indexPoints({ lat: [0, 0, 0], lon: [0, 1, 5] }, { unit: 'km' });
   * const { first, second } = index.pairs(200);
   * [...first, ...second]; // [0, 1]
   */
  readonly pairs: Query<
    number,
    SphereOptions,
    { first: Int32Array; second: Int32Array; distance: Float64Array }
  >;
  /** The bytes of memory that it holds. */
  readonly byteLength: number;
}

const checkWithin = (name: string, within: unknown): number =>
  checkNumber(name, within, 0, Infinity, 'a distance of at least 0');

const withinOf = ({ within = Infinity }: Options): number => checkWithin('options.within', within);

const limitOf = ({ limit = Infinity }: Options): number =>
  limit === Infinity
    ? limit
    : checkInteger('options.limit', limit, 1, Infinity, 'a whole number of at least 1');

function searchOf(parameters: PointQuery, queries: Queries, backend: unknown): Search<object> {
  const { isPairs, points } = parameters;
  // Among pairs, each point would count itself, and each pair would be counted twice.
  const foresee = (): number =>
    isPairs
      ? (countSurely(parameters, queries, 2 * MOST_MATCHES + points) - points) / 2
      : countSurely(parameters, queries, MOST_MATCHES);
  const keys = isPairs ? ['first', 'second', 'distance'] : ['query', 'index', 'distance'];
  const collector = new MatchList(keys, queries.lat.length, foresee);
  return { kernel: NEIGHBORS, parameters, wraps: false, queries, backend, collector };
}

/**
 * An index of points, which keeps its own copy of them. A missing point keeps its index and matches
 * nothing. The options are the defaults of every query.
 *
 * @throws RangeError for a latitude beyond a pole, or an infinite longitude.
 * @example
 * const airports = indexPoints({ lat: [0, 0, 0], lon: [170, 179.5, -179.5] }, { unit: 'km' });
 * airports.nearest({ lat: 0, lon: -178.5 }); // { index: 2, distance: 111.195 }
 * [...airports.neighbors({ lat: [0], lon: [179.9] }, { within: 100 }).index]; // [1, 2]
 * [...airports.pairs(200).second]; // [2]
 */
export function indexPoints(points: Geometry, options?: SphereOptions): PointIndex {
  const defaults = new Defaults(SPHERE_OPTIONS, options);
  const { unit } = defaults;
  const table = pointTable(readGeometry('points', points, 'Point', unit), unit);
  return {
    nearest: defineRows({
      arguments: [{ points: LAT_LON }],
      options: {
        names: ['angles', 'radius', 'unit', 'within'],
        parameters(given: Options) {
          defaults.checkAngles(given);
          return pointQuery(table, given, withinOf(given), 1);
        },
      },
      ...NEAREST,
      adapt: defaults.adapt,
    }) as PointIndex['nearest'],
    neighbors: defineQuery(defaults, [...SPHERE_OPTIONS, 'within', 'limit'], (queries, given) => {
      const parameters = pointQuery(table, given, withinOf(given), limitOf(given));
      return searchOf(parameters, readQueries(queries, unit), given.backend);
    }),
    pairs: defineQuery(defaults, SPHERE_OPTIONS, (within, given) => {
      const parameters = pointQuery(table, given, checkWithin('within', within), Infinity, 1);
      return searchOf(parameters, { ...pointsIn(table), isOne: false }, given.backend);
    }),
    byteLength: table.doubles.byteLength,
  };
}
