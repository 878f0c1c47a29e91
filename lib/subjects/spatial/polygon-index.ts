import { isObject, readOptions } from '../../runtime/index.js';
import type { AnglesOption, AsyncOptions, BackendOption, HasAsync } from '../../runtime/index.js';
import {
  areStraight,
  featureSearch,
  FirstMatches,
  readGeometry,
  readQueries,
  ringTable,
} from '../navigation/index.js';
import type { AnyPoints, EdgesOption, GeoJson, Geometry, OnePoint } from '../navigation/index.js';
import { Defaults, defineQuery, type Query } from './define-query.js';
import { MatchList } from './match-list.js';

export interface PolygonOptions extends AnglesOption, BackendOption, EdgesOption<'great-circle'> {}

type Found<Points> = [Points] extends [OnePoint] ? number : Int32Array;
type FindOptions = AnglesOption & BackendOption;

/** A feature's index is its position in the collection. A missing point is in none. */
export interface PolygonIndex {
  /**
   * The index of the first feature that contains each point, or −1.
   *
   * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
   * @usage `(points: AnyPoints, options?) => number | Int32Array`
   * @example
   * const zones = indexPolygons({ lat: [0, 0, 10, 10], lon: [0, 10, 10, 0] });
   * [...zones.find({ lat: [5, 20], lon: [5, 5] })]; // [0, -1]
   */
  readonly find: (<Points extends AnyPoints>(
    points: Points,
    options?: FindOptions,
  ) => Found<Points>) &
    HasAsync<
      <Points extends AnyPoints>(
        points: Points,
        options?: FindOptions & AsyncOptions,
      ) => Promise<Found<Points>>
    >;
  /**
   * Every feature that contains each point, a row for each match: by query, and then by index.
   *
   * @throws RangeError if there are more than 2²⁵ rows.
   * @usage `(points: AnyPoints, options?) => { query: Int32Array, index: Int32Array }`
   * @example
   * const zones = indexPolygons({ lat: [0, 0, 10, 10], lon: [0, 10, 10, 0] });
   * [...zones.findAll({ lat: [20, 5], lon: [5, 5] }).query]; // [1]
   */
  readonly findAll: Query<AnyPoints, FindOptions, { query: Int32Array; index: Int32Array }>;
  /** The bytes of memory that it holds. */
  readonly byteLength: number;
}

const FIND_OPTIONS = ['angles', 'backend'];

const isFeatureList = (given: unknown): boolean =>
  Array.isArray(given) &&
  (given.length === 0 ||
    (isObject(given[0]) && ('geometry' in given[0] || 'coordinates' in given[0])));

/**
 * An index of polygons, which keeps its own copy of them: GeoJSON, an array of features, or one
 * ring. Edges are straight in longitude and latitude, as in GeoJSON, unless `edges` is
 * 'great-circle'. A point on an edge that two polygons share is in just one of them.
 *
 * @throws TypeError for a geometry that is not a `Polygon` or a `MultiPolygon`.
 * @throws RangeError for a ring of fewer than three points, a missing vertex or one beyond a pole.
 * @example
 * const box = (west, east) => ({
 *   type: 'Polygon',
 *   coordinates: [[[west, 0], [east, 0], [east, 10], [west, 10]]],
 * });
 * const zones = indexPolygons([box(0, 10), box(5, 20)]);
 * [...zones.find({ lat: [5, 5, 5], lon: [7, 15, 25] })]; // [0, 1, -1]
 * [...zones.findAll({ lat: [5], lon: [7] }).index]; // [0, 1]
 */
export function indexPolygons(
  polygons: Geometry | readonly GeoJson[],
  options?: PolygonOptions,
): PolygonIndex {
  const names = [...FIND_OPTIONS, 'edges'];
  const {
    edges = 'straight',
    angles,
    backend,
  } = readOptions({ names, parameters: (all) => all }, options);
  const defaults = new Defaults(FIND_OPTIONS, { angles, backend });
  const { unit } = defaults;
  const isStraight = areStraight(edges, 'great-circle');
  const geoJson = isFeatureList(polygons)
    ? { type: 'FeatureCollection', features: polygons }
    : polygons;
  const table = ringTable(
    readGeometry('polygons', geoJson, 'Polygon', unit),
    isStraight,
    defaults.options,
  );
  return {
    find: defineQuery(defaults, FIND_OPTIONS, (points, given) => {
      const queries = readQueries(points, unit);
      return featureSearch(table, queries, given.backend, new FirstMatches(queries));
    }),
    findAll: defineQuery(defaults, FIND_OPTIONS, (points, given) => {
      const queries = readQueries(points, unit);
      const list = new MatchList(['query', 'index'], queries.lat.length);
      return featureSearch(table, queries, given.backend, list);
    }),
    byteLength: table.doubles.byteLength + table.shells.byteLength + table.features.byteLength,
  };
}
