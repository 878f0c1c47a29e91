import { invertNear, mapSteps } from '../map-steps.js';
import type { MapDefinition, MapSteps, Pair } from '../map-steps.js';
import { checkOffPoles, parallelRadius, RADIAN, sinCosOf } from '../spheres.js';

/** A plane at `height` over a town. */
export function colombiaUrban(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat0, height = 0 } = definition;
  const { a, f } = ellipsoid;
  const e2 = f * (2 - f);
  const normalRadius = (lat: number): number => a / Math.sqrt(1 - e2 * sinCosOf(lat)[0] ** 2);
  const meridianRadius = (lat: number): number => ((1 - e2) * normalRadius(lat) ** 3) / a ** 2;
  const [nu0, rho0] = [normalRadius(lat0), meridianRadius(lat0)];
  const bend = Math.tan(checkOffPoles(lat0) * RADIAN) / (2 * rho0 * nu0);
  function project(lat: number, lon: number): Pair {
    const east = parallelRadius(ellipsoid, lat) * lon * RADIAN;
    const north = rho0 * ((lat - lat0) * RADIAN + bend * east * east);
    return [(1 + height / nu0) * east, (1 + height / meridianRadius((lat + lat0) / 2)) * north];
  }
  return mapSteps(definition, {
    project,
    unproject: (x, y) => invertNear(project, x, y, [lat0, 0]),
  });
}
