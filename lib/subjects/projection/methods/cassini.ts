// In degrees from the central meridian. The series that defines the method soon folds beyond it.
import { invertNear, mapSteps } from '../map-steps.js';
import type { MapDefinition, MapSteps, Pair } from '../map-steps.js';
import { angleOf, meridianFrom, parallelRadius, RADIAN, sinCosOf } from '../spheres.js';

const WIDEST = 30;

/** Cassini-Soldner. On a sphere it is exact, and covers the world. */
export function cassini(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat0 } = definition;
  const { a, f } = ellipsoid;
  const e2 = f * (2 - f);
  if (f === 0) {
    return mapSteps(definition, {
      project(lat, lon) {
        const [[sin, cos], [sinLon, cosLon]] = [sinCosOf(lat), sinCosOf(lon)];
        return [a * Math.asin(cos * sinLon), a * RADIAN * (angleOf(sin, cos * cosLon) - lat0)];
      },
      unproject(x, y) {
        const [[sinOff, cosOff], [sin, cos]] = [
          sinCosOf(x / a / RADIAN),
          sinCosOf(y / a / RADIAN + lat0),
        ];
        return Math.abs(x / a) > Math.PI / 2
          ? null
          : [
              angleOf(sin * cosOff, Math.hypot(sinOff, cos * cosOff)),
              angleOf(sinOff, cos * cosOff),
            ];
      },
    });
  }
  const meridian = meridianFrom(ellipsoid, lat0);
  function project(lat: number, lon: number): Pair | null {
    if (Math.abs(lon) > WIDEST) return null;
    const [sin, cos] = sinCosOf(lat);
    const [east, l2] = [parallelRadius(ellipsoid, lat) * lon * RADIAN, (lon * RADIAN) ** 2];
    const [s2, c2] = [sin * sin, cos * cos];
    const bulge = (e2 / (1 - e2)) * c2 * c2;
    return [
      east * (1 - l2 * s2 * (1 / 6 + (l2 * (8 * c2 - s2 + 8 * bulge)) / 120)),
      meridian.distance(lat) +
        east * sin * lon * RADIAN * (1 / 2 + (l2 * (5 * c2 - s2 + 6 * bulge)) / 24),
    ];
  }
  return mapSteps(definition, {
    project,
    unproject: (x, y) => invertNear(project, x, y, [meridian.latitude(y), 0]),
  });
}
