// What a traffic server would otherwise use, each at its best: on columns, with nothing converted.
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import Flatbush from 'flatbush';
import { around } from 'geokdbush';
import KDBush from 'kdbush';
import type { Columns, LatLon } from 'pelorus';

export type Points = Columns<LatLon>;
export type Area =
  | { type: 'Polygon'; coordinates: number[][][] }
  | { type: 'MultiPolygon'; coordinates: number[][][][] };

export function kdbushOf({ lat, lon }: Points): KDBush {
  const tree = new KDBush(lat.length);
  for (let i = 0; i < lat.length; i++) tree.add(lon[i], lat[i]);
  return tree.finish();
}

export const nearestByGeokdbush = (tree: KDBush, { lat, lon }: Points): Float64Array =>
  lat.map((_, i) => around(tree, lon[i], lat[i], 1)[0]);

/** The number of pairs. */
export function pairsByGeokdbush(points: Points, metres: number): number {
  const tree = kdbushOf(points);
  let count = 0;
  for (let i = 0; i < points.lat.length; i++) {
    // Its Earth is 6,371 km.
    const near = around(
      tree,
      points.lon[i],
      points.lat[i],
      Infinity,
      (metres * 6371) / 6_371_008.8,
    );
    for (const j of near) count += +(j > i);
  }
  return count;
}

/** A box for each polygon, and Turf for those that hold a point. It gives the number of matches. */
export function flatbushWithTurf(areas: readonly Area[]): (points: Points) => number {
  const polygons = areas
    .flatMap((area) => (area.type === 'Polygon' ? [area.coordinates] : area.coordinates))
    .map((coordinates) => ({ type: 'Polygon' as const, coordinates }));
  const boxes = new Flatbush(polygons.length);
  for (const { coordinates } of polygons) {
    const [xs, ys] = [0, 1].map((axis) => coordinates[0].map((position) => position[axis]));
    boxes.add(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }
  boxes.finish();
  return ({ lat, lon }) => {
    let count = 0;
    for (let i = 0; i < lat.length; i++) {
      for (const j of boxes.search(lon[i], lat[i], lon[i], lat[i]))
        count += +booleanPointInPolygon([lon[i], lat[i]], polygons[j]);
    }
    return count;
  };
}
