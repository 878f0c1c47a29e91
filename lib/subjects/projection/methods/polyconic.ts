import { invertNear, mapSteps } from '../map-steps.js';
import type { MapDefinition, MapSteps, Pair } from '../map-steps.js';
import { meridianFrom, parallelRadius, RADIAN, sinCosOf } from '../spheres.js';

/** The American polyconic. */
export function polyconic(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat0 } = definition;
  const meridian = meridianFrom(ellipsoid, lat0);
  // Each parallel is an arc of its true length, so its chord follows from half its turn.
  function project(lat: number, lon: number): Pair {
    const half = (lon * RADIAN * sinCosOf(lat)[0]) / 2;
    const chord =
      parallelRadius(ellipsoid, lat) * lon * RADIAN * (half === 0 ? 1 : Math.sin(half) / half);
    return [chord * Math.cos(half), meridian.distance(lat) + chord * Math.sin(half)];
  }
  const start = (y: number): number => Math.max(-80, Math.min(meridian.latitude(y), 80));
  return mapSteps(definition, {
    project,
    unproject: (x, y) => invertNear(project, x, y, [start(y), 0]),
  });
}
