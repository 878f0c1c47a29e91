import { defineRows, type Options, type RowFunction } from '../../runtime/index.js';
import { LAT_LON, type LatLon } from '../geodetic/index.js';
import { NEAREST_ON_PATH, pathTable, readGeometry, SPHERE } from '../navigation/index.js';
import type { Geometry, SphereOptions } from '../navigation/index.js';
import { Defaults, SPHERE_OPTIONS } from './define-query.js';

export interface PathIndex {
  /**
   * The nearest point of the path to each query, as `greatCircle.nearestOnPath`. Of legs equally
   * near, `leg` is the first.
   *
   * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
   * @example
   * indexPath({ lat: [0, 0, 0], lon: [0, 2, 4] }).nearest({ lat: 1, lon: 3 }).leg; // 1
   */
  readonly nearest: RowFunction<
    [points: LatLon],
    (LatLon & { distance: number; alongTrack: number; leg: number }) | null,
    SphereOptions
  >;
  /** The bytes of memory that it holds. */
  readonly byteLength: number;
}

/**
 * An index of a path's legs, which keeps its own copy of them. It has no nearest point if a point
 * of the path is missing, or a leg joins antipodes. The options are the defaults of every query.
 *
 * @throws RangeError for a path with no points, or a latitude beyond a pole.
 * @example
 * const airway = indexPath({ lat: [0, 0, 0], lon: [0, 2, 4] });
 * airway.nearest({ lat: 1, lon: 3 });
 * // { lat: 0, lon: 3, distance: 111195.08, alongTrack: 333585.24, leg: 1 }
 */
export function indexPath(path: Geometry, options?: SphereOptions): PathIndex {
  const defaults = new Defaults(SPHERE_OPTIONS, options);
  const { unit } = defaults;
  const table = pathTable(readGeometry('path', path, 'LineString', unit), unit);
  return {
    nearest: defineRows({
      arguments: [{ points: LAT_LON }],
      options: {
        names: SPHERE.names,
        parameters(given: Options) {
          defaults.checkAngles(given);
          return { ...SPHERE.parameters(given), ...table };
        },
      },
      ...NEAREST_ON_PATH,
      adapt: defaults.adapt,
    }) as PathIndex['nearest'],
    byteLength: table.doubles.byteLength,
  };
}
